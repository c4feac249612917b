package org.qalyx.methods.extrapolation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;

/** Freezes a trajectory at its last observed value, or at its mean over the last stretch of the evidence. */
@Component(property = "name=hold")
public final class Hold implements Extrapolation {
    /** Years. Twelve months of evidence hold a window of one year, however each was rounded. */
    private static final double ROUNDING = 1e-11;

    @Override
    public Signature signature() {
        return Signature.of(
                "Stays at its last observed value.",
                Argument.positive("window", "holds the mean over this span before the evidence ends")
                        .optional());
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        if (!arguments.has("window")) {
            return Trajectory.constant(LastObserved.of(soFar, evidence, arguments, "hold"));
        }
        double window = arguments.number("window");
        double end = evidence.end();
        if (window > end + ROUNDING || end == 0) {
            throw arguments.fault(
                    "window",
                    "'hold' has a 'window' of " + Wording.number(window) + " years, but the evidence ends at time "
                            + Wording.time(end) + ".",
                    "Shorten the window to lie within the evidence.");
        }
        double from = Math.max(0, Math.min(end - window, evidence.justBefore()));
        return Trajectory.constant(evidence.integral(soFar, from, end) / (end - from));
    }
}
