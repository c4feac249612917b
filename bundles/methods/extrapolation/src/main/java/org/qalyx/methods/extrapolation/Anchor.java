package org.qalyx.methods.extrapolation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.core.numerics.Portable;

/** Scales a hazard by the constant that takes the curve through a stated survival, such as a registry's. */
@Component(property = "name=anchor")
public final class Anchor implements Extrapolation {
    /** An anchor at the survival already reached needs no hazard, even if rounding puts it a hair higher. */
    private static final double ROUNDING = 1e-12;

    @Override
    public Signature signature() {
        return Signature.of(
                "Scales a curve's hazard so that survival has a stated value at a later time.",
                Argument.positive("time", "the model time of the anchor, after the evidence"),
                Argument.number("survival", "survival at that time").within(Argument.Domain.PROBABILITY));
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        double time = arguments.number("time");
        double end = evidence.end();
        if (!evidence.isCurve()) {
            throw arguments.fault(
                    "method",
                    "'anchor' sets survival at time " + Wording.time(time) + ", but this input is not a curve.",
                    "For a variable, use 'interpolate'.");
        }
        if (time <= end) {
            throw arguments.fault(
                    "time",
                    "'anchor' is at time " + Wording.time(time) + ", within the evidence, which ends at time "
                            + Wording.time(end) + ".",
                    "Give a later time, counted from the start of the model.");
        }
        double factor = factor(soFar, evidence, arguments);
        return times(soFar, factor);
    }

    private static double factor(Trajectory soFar, Evidence evidence, Arguments arguments) {
        double observed = evidence.integral(soFar, 0, evidence.end());
        double needed = -Portable.log(arguments.number("survival")) - observed;
        if (arguments.number("survival") == 0) {
            throw unreachable(arguments, "no finite hazard leaves nobody", "Give a survival above 0.");
        }
        if (needed < -ROUNDING) {
            throw unreachable(
                    arguments,
                    "survival is already " + Wording.number(Portable.exp(-observed))
                            + " when the evidence ends at time " + Wording.time(evidence.end()),
                    "Give a lower survival; if the curve is uncertain, it must be lower in every draw.");
        }
        if (needed <= ROUNDING) {
            return 0;
        }
        // A curve that falls in steps has them spread evenly once it is scaled, so a scaled hazard is what to measure.
        double available = evidence.integral(times(soFar, Math.PI), evidence.end(), arguments.number("time")) / Math.PI;
        if (!(available > 0 && Double.isFinite(available))) {
            throw unreachable(
                    arguments,
                    "the hazard after the evidence adds up to " + Wording.number(available),
                    "Give it a hazard first, as in [{method: hold, window: 1 year}, {method: anchor, ...}].");
        }
        return needed / available;
    }

    private static InputException unreachable(Arguments arguments, String reason, String remedy) {
        return arguments.fault(
                "survival",
                "'anchor' cannot reach a survival of " + Wording.number(arguments.number("survival")) + " at time "
                        + Wording.time(arguments.number("time")) + ": " + reason + ".",
                remedy);
    }

    private static Trajectory times(Trajectory hazard, double factor) {
        return new Trajectory() {
            @Override
            public double at(double time) {
                return factor == 0 ? 0 : factor * hazard.at(time);
            }

            @Override
            public double nextBreak(double after) {
                return hazard.nextBreak(after);
            }
        };
    }
}
