package org.qalyx.methods.extrapolation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.core.numerics.Mixing;

/** A mixture with an outside source, whose weight is any formula of time. */
@Component(property = "name=blend")
public final class Blend implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of(
                "Mixes it with another value or curve.",
                Argument.of(Argument.Kind.TRAJECTORY, "with", "the other source: a formula or a curve"),
                Argument.of(Argument.Kind.TRAJECTORY, "weight", "the other source's share: a formula from 0 to 1"));
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        Trajectory other = arguments.trajectory("with");
        Trajectory weights = arguments.trajectory("weight");
        return time -> {
            double weight = weights.at(time);
            if (!Argument.Domain.PROBABILITY.contains(weight)) {
                throw arguments.fault(
                        "weight",
                        "At time " + Wording.time(time) + ", 'blend' has a 'weight' of " + Wording.number(weight) + ".",
                        "Keep it from 0 to 1, as in min(1, (time - 5) / 10).");
            }
            return Mixing.LINEAR.mix(soFar, other, weight, time);
        };
    }
}
