package org.qalyx.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A quantity as a pure function of time in years. At a jump it has the value that follows. */
@ConsumerType
@FunctionalInterface
public interface Trajectory {
    double at(double time);

    /**
     * Returns the first time after the given one at which the value jumps or bends, or infinity. Integration finds
     * lasting changes without this, but is faster with it, and needs it to see a brief spike.
     */
    default double nextBreak(double after) {
        return Double.POSITIVE_INFINITY;
    }

    static Trajectory constant(double value) {
        return time -> value;
    }
}
