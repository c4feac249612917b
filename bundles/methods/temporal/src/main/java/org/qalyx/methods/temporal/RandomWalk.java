package org.qalyx.methods.temporal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.TemporalUncertainty;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/** A multiplier whose logarithm takes an independent normal step at regular times, the first as the evidence ends. */
@Component(property = "name=random-walk")
public final class RandomWalk implements TemporalUncertainty {
    /** Each step is a column of every draw. This allows weekly steps for two lifetimes. */
    private static final int MOST_STEPS = 10_000;

    private static final double ROUNDING = 1e-9;

    @Override
    public Signature signature() {
        return Signature.of(
                "Wanders in random steps, on the log scale.",
                Argument.number("sd", "the standard deviation of one step of the logarithm")
                        .within(Argument.Domain.NON_NEGATIVE),
                Argument.positive("step", "the time between steps"),
                Argument.number("drift", "the mean of one step of the logarithm")
                        .orElse(0));
    }

    @Override
    public Map<String, Distribution> declare(Evidence evidence, Arguments arguments) {
        if (evidence.horizon() == 0) {
            throw arguments.fault(
                    "step", "'random-walk' takes steps up to the horizon, and the model has none.", "Add 'horizon'.");
        }
        double steps = Math.ceil((evidence.horizon() - evidence.end()) / arguments.number("step") - ROUNDING);
        if (steps > MOST_STEPS) {
            throw arguments.fault(
                    "step",
                    "'random-walk' would take " + Wording.number(steps) + " steps from time "
                            + Wording.time(evidence.end()) + " to the horizon, and the most is " + MOST_STEPS + ".",
                    "Take longer steps: 4 times the length needs twice the 'sd' and 4 times the 'drift'.");
        }
        int count = (int) Math.max(1, steps);
        return Map.of("increments", new Increments(count, arguments.number("drift"), arguments.number("sd")));
    }

    @Override
    public Trajectory realise(Trajectory soFar, Evidence evidence, Arguments arguments, Map<String, double[]> values) {
        double[] levels = Declared.components(values, "increments").clone();
        for (int i = 1; i < levels.length; i++) {
            levels[i] += levels[i - 1];
        }
        Portable.exp(levels, levels, levels.length);
        double step = arguments.number("step");
        return time -> {
            int taken = (int) Math.min(levels.length, Math.rint(evidence.elapsed(time) / step));
            return soFar.at(time) * levels[taken - 1];
        };
    }

    private record Increments(int dimension, double mean, double sd) implements Distribution {
        @Override
        public List<String> components() {
            return IntStream.rangeClosed(1, dimension)
                    .mapToObj(Integer::toString)
                    .toList();
        }

        @Override
        public double[] baseValues() {
            double[] means = new double[dimension];
            Arrays.fill(means, mean);
            return means;
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            for (int i = 0; i < dimension; i++) {
                into[i] = mean + sd * Normal.quantile(uniforms[i]);
            }
        }
    }
}
