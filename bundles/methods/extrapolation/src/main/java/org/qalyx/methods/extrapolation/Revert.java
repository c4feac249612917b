package org.qalyx.methods.extrapolation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.core.numerics.Mixing;

/** Stopping, waning, a cure point, or a switch to an outside curve: (1 - w) x + w to, with w rising from 0 to 1. */
@Component(property = "name=revert")
public final class Revert implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of(
                "Moves to another value or curve, at once or gradually.",
                Argument.of(Argument.Kind.TRAJECTORY, "to", "where it ends up: a formula or a curve"),
                Argument.number("after", "how long after the evidence the move begins")
                        .within(Argument.Domain.NON_NEGATIVE)
                        .orElse(0),
                Argument.number("over", "how long the move takes")
                        .within(Argument.Domain.NON_NEGATIVE)
                        .orElse(0),
                Argument.choice("scale", "whether values or their logarithms are mixed", "linear", "log")
                        .orElse("linear"));
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        Trajectory target = arguments.trajectory("to");
        double after = arguments.number("after");
        double over = arguments.number("over");
        Mixing mixing = Mixing.named(arguments.text("scale"));
        Trajectory reverting = time -> {
            double weight = !evidence.hasPassed(after, time)
                    ? 0
                    : over == 0 ? 1 : Math.max(0, Math.min(1, (evidence.elapsed(time) - after) / over));
            return mixing.mix(soFar, target, weight, time);
        };
        return reverting.withBreaks(evidence.end() + after, evidence.end() + after + over);
    }
}
