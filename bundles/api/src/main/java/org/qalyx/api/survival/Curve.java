package org.qalyx.api.survival;

import org.osgi.annotation.versioning.ConsumerType;

/** The time to an event, given by its cumulative hazard H = -log S. Only that one method is required. */
@ConsumerType
@FunctionalInterface
public interface Curve {
    /** Returns H at a time of 0 or more: 0 at time 0, never falling, perhaps bounded, infinite once none survive. */
    double cumulativeHazard(double time);

    /** Returns the hazard, just after any break. Where H rises in steps, it is each step's rise spread over the span
     * before it. The default differences H, to about eight digits. */
    default double hazard(double time) {
        double step = 1e-5 * (time > 0 ? time : 1e-3);
        double here = cumulativeHazard(time);
        double slope = 4 * (cumulativeHazard(time + step) - here) - (cumulativeHazard(time + 2 * step) - here);
        return here == Double.POSITIVE_INFINITY ? here : slope / (2 * step);
    }

    /** Returns the first time at which H reaches a level, or infinity if it never does. The default bisects. */
    default double timeAt(double level) {
        if (level <= 0) {
            return 0;
        }
        double low = 0;
        double high = 1;
        while (cumulativeHazard(high) < level) {
            if (high > 1e100) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            high *= Math.max(2, high / 64);
        }
        while (high - low > 1e-14 * high && high > Double.MIN_NORMAL) {
            double middle = (low + high) / 2;
            if (cumulativeHazard(middle) < level) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Returns the first time after the given one at which H or the hazard jumps, or infinity. */
    default double nextBreak(double after) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the time after which the curve is flat only for lack of data. The shell warns if a model goes further. */
    default double knownUntil() {
        return Double.POSITIVE_INFINITY;
    }

    /** Fills in H at each of the rising times, whose logarithms are at hand. Override this for speed. */
    default void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        for (int i = 0; i < times.length; i++) {
            into[i] = cumulativeHazard(times[i]);
        }
    }
}
