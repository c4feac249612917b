package org.qalyx.methods.extrapolation;

import org.qalyx.api.Arguments;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;

/** The value from which a method sets out. */
final class LastObserved {
    private LastObserved() {}

    /** Refuses an unbounded hazard, which would otherwise end every life at once. */
    static double of(Trajectory soFar, Evidence evidence, Arguments arguments, String method) {
        double value = soFar.at(evidence.justBefore());
        if (!Double.isFinite(value)) {
            if (evidence.isCurve() && evidence.integral(soFar, 0, evidence.end()) == Double.POSITIVE_INFINITY) {
                // Nobody is left, so any hazard will do.
                return 0;
            }
            throw arguments
                    .source()
                    .fault(
                            "'" + method + "' starts from the value at time " + Wording.time(evidence.end())
                                    + ", which is " + Wording.number(value) + ".",
                            "End the evidence at a time when the value is finite.");
        }
        return value;
    }
}
