package org.qalyx.methods.temporal;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.TemporalUncertainty;
import org.qalyx.core.numerics.Portable;

/** Doubt that widens with the distance from the evidence: x exp(slope u^power). */
@Component(property = "name=drift")
public final class Drift implements TemporalUncertainty {
    @Override
    public Signature signature() {
        return Signature.of(
                "Draws a slope at which it drifts away, on the log scale.",
                Argument.of(Argument.Kind.DISTRIBUTION, "slope", "the change of the logarithm in the first year"),
                Argument.positive("power", "the power of the time since the evidence")
                        .orElse(1));
    }

    @Override
    public Map<String, Distribution> declare(Evidence evidence, Arguments arguments) {
        return Map.of("slope", arguments.distribution("slope"));
    }

    @Override
    public Trajectory realise(Trajectory soFar, Evidence evidence, Arguments arguments, Map<String, double[]> values) {
        double slope = Declared.number(values, "slope");
        double power = arguments.number("power");
        return slope == 0
                ? soFar
                : time -> soFar.at(time) * Portable.exp(slope * Portable.pow(evidence.elapsed(time), power));
    }
}
