package org.qalyx.examples.suddenloss;

import java.util.Map;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Univariate;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.TemporalUncertainty;

/** An effect that may be lost at any moment: {@code {method: sudden-loss, to: 1, mean_duration: 4 years}}. */
@Component(property = "name=sudden-loss")
public final class SuddenLoss implements TemporalUncertainty {
    private static final String DURATION = "duration";

    private record Exponential(double mean) implements Univariate {
        @Override
        public double quantile(double p) {
            return -mean * StrictMath.log1p(-p);
        }

        @Override
        public double sd() {
            return mean;
        }
    }

    @Override
    public Signature signature() {
        return Signature.of(
                "Jumps to another value or curve at an exponentially distributed time after the evidence.",
                Argument.of(Argument.Kind.TRAJECTORY, "to", "what it jumps to: a formula or a curve"),
                Argument.positive("mean_duration", "the mean time from the end of the evidence to the jump"));
    }

    @Override
    public Map<String, Distribution> declare(Evidence evidence, Arguments arguments) {
        return Map.of(DURATION, new Exponential(arguments.number("mean_duration")));
    }

    @Override
    public Trajectory realise(Trajectory soFar, Evidence evidence, Arguments arguments, Map<String, double[]> values) {
        Trajectory to = arguments.trajectory("to");
        double duration = Objects.requireNonNull(values.get(DURATION))[0];
        // No draw is negative, but a pinned value can be.
        if (duration < 0) {
            throw arguments.source().fault("The duration of 'sudden-loss' is negative.", "Pin it at 0 or more.");
        }
        Trajectory jumping = time -> (evidence.hasPassed(duration, time) ? to : soFar).at(time);
        return jumping.withBreaks(evidence.end() + duration);
    }
}
