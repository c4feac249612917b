package org.qalyx.methods.extrapolation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;

/** Keeps a trajectory within limits, such as a hazard above the general population's. */
@Component(property = "name=bound")
public final class Bound implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of(
                "Keeps it within limits.",
                Argument.of(Argument.Kind.TRAJECTORY, "min", "the floor: a formula or a curve")
                        .optional(),
                Argument.of(Argument.Kind.TRAJECTORY, "max", "the ceiling: a formula or a curve")
                        .optional());
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        if (!arguments.has("min") && !arguments.has("max")) {
            throw arguments.fault("min", "'bound' has no limit.", "Give 'min', 'max' or both.");
        }
        Trajectory floor = limit(arguments, "min", Double.NEGATIVE_INFINITY);
        Trajectory ceiling = limit(arguments, "max", Double.POSITIVE_INFINITY);
        return time -> {
            double low = floor.at(time);
            double high = ceiling.at(time);
            if (low > high) {
                throw arguments.fault(
                        "min",
                        "At time " + Wording.time(time) + ", 'bound' has its 'min' of " + Wording.number(low)
                                + " above its 'max' of " + Wording.number(high) + ".",
                        "Correct the limits.");
            }
            return Math.max(low, Math.min(high, soFar.at(time)));
        };
    }

    private static Trajectory limit(Arguments arguments, String name, double none) {
        return arguments.has(name) ? arguments.trajectory(name) : Trajectory.constant(none);
    }
}
