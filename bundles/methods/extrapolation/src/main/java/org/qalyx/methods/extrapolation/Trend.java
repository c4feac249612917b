package org.qalyx.methods.extrapolation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.core.numerics.Portable;

/** Compound growth or decline: x (1 + rate)^u, stopping at a limit. */
@Component(property = "name=trend")
public final class Trend implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of(
                "Grows or shrinks at a compound yearly rate.",
                Argument.number("rate", "the change in a year, such as 5% or -2%"),
                Argument.number("limit", "where the trend stops; a value already past it stays where it is")
                        .optional());
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        double rate = arguments.number("rate");
        if (rate <= -1) {
            throw arguments.fault(
                    "rate",
                    "'trend' has a 'rate' of " + Wording.number(rate) + ", a fall of 100% or more in a year.",
                    "Give a rate above -1; write -5% or -0.05 for a fall of five per cent.");
        }
        double growth = Portable.log1p(rate);
        if (!arguments.has("limit")) {
            return time -> soFar.at(time) * Portable.exp(growth * evidence.elapsed(time));
        }
        double limit = arguments.number("limit");
        Trajectory limited = time -> {
            double value = soFar.at(time);
            double moved = value == 0 ? 0 : value * Portable.exp(growth * evidence.elapsed(time));
            return moved > value ? Math.max(value, Math.min(moved, limit)) : Math.min(value, Math.max(moved, limit));
        };
        if (arguments.has("step") || evidence.end() >= evidence.horizon()) {
            return limited;
        }
        // A steady value meets the limit here. Integration finds the bend of any other by itself.
        double arrival = Portable.log(limit / soFar.at(evidence.end())) / growth;
        return arrival > 0 ? limited.withBreaks(evidence.end() + arrival) : limited;
    }
}
