package org.qalyx.methods.reconstruction;

/** A step curve that starts at (0, 1) and never rises. Several points may share a time. */
record DigitisedCurve(double[] times, double[] survival) {
    /** How far a careful hand may miss in survival. */
    static final double SLIP = 0.03;

    /** The same in time, as a share of the curve's length. */
    static final double TIME_SLIP = 0.01;

    double end() {
        return times[times.length - 1];
    }

    double slack() {
        return TIME_SLIP * end();
    }

    /** Returns survival after any step at the time. */
    double at(double time) {
        return survival[Math.max(0, count(times, time, true) - 1)];
    }

    /** Counts the rising values that are below a limit, or equal to it if that is included. */
    static int count(double[] rising, double limit, boolean included) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] < limit || (included && rising[middle] == limit)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
