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

    /** Returns this trajectory with further breaks declared. */
    default Trajectory withBreaks(double... times) {
        Trajectory values = this;
        return new Trajectory() {
            @Override
            public double at(double time) {
                return values.at(time);
            }

            @Override
            public double nextBreak(double after) {
                double next = values.nextBreak(after);
                for (double time : times) {
                    next = time > after ? Math.min(next, time) : next;
                }
                return next;
            }
        };
    }

    static Trajectory constant(double value) {
        return time -> value;
    }
}
