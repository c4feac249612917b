package org.qalyx.core.numerics;

import java.util.Arrays;

/** Checks whole columns without a branch for each value, so that the JIT can use vector instructions. */
public final class Ranges {
    /** Bounds are kept this small so that no difference overflows. */
    private static final double WIDEST = 1e300;

    private static final double[] ZEROS = new double[1024];

    private Ranges() {}

    /** Tells whether the first {@code count} values all lie between two bounds inclusive, and within 1e300 of zero. */
    public static boolean allWithin(double[] values, int count, double lowest, double highest) {
        double low = lowest < -WIDEST ? -WIDEST : lowest;
        double high = highest > WIDEST ? WIDEST : highest;
        if (Scratch.pays(count) && count <= ZEROS.length) {
            double[] excesses = Scratch.of(count)[0];
            findExcesses(values, count, low, high, excesses);
            return Arrays.equals(excesses, 0, count, ZEROS, 0, count);
        }
        for (int i = 0; i < count; i++) {
            if (!(values[i] >= low && values[i] <= high)) {
                return false;
            }
        }
        return true;
    }

    /** A difference always has the right sign, so an excess is exactly zero for a value in range and for no other. */
    private static void findExcesses(double[] values, int count, double low, double high, double[] into) {
        for (int i = 0; i < count; i++) {
            double above = values[i] - low;
            double below = high - values[i];
            into[i] = (Math.abs(above) - above) + (Math.abs(below) - below);
        }
    }
}
