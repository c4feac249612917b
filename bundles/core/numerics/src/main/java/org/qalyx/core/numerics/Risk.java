package org.qalyx.core.numerics;

/**
 * The probability 1 - exp(-x) that a rise x in a cumulative hazard brings the event, within 2 ulps of {@link StrictMath}.
 * Over one cycle most rises are small, and a polynomial then does without the table that keeps exp from being vectorised.
 * All forms give the same bits, and may write over their input.
 */
public final class Risk {
    /** Up to this rise, the first term that the polynomial leaves out is a fifth of an ulp. */
    public static final double SMALL = 0.125;

    private Risk() {}

    public static double of(double rise) {
        return isSmall(rise) ? series(rise) : 0 - Portable.expm1(-rise);
    }

    public static void of(double[] rises, double[] into, int count) {
        if (!Scratch.pays(count)) {
            for (int i = 0; i < count; i++) {
                into[i] = of(rises[i]);
            }
        } else if (Ranges.allWithin(rises, count, 0, SMALL)) {
            ofSmall(rises, into, count);
        } else {
            ofMixed(rises, into, count);
        }
    }

    /** Does without a check, for rises that are known to lie from 0 to {@link #SMALL}. */
    public static void ofSmall(double[] rises, double[] into, int count) {
        // As in Vectors, a single lane must not teach the JIT that this loop is short.
        if (count == 1) {
            into[0] = series(rises[0]);
            return;
        }
        for (int i = 0; i < count; i++) {
            into[i] = series(rises[i]);
        }
    }

    private static void ofMixed(double[] rises, double[] into, int count) {
        double[] falls = Scratch.of(count)[3];
        Vectors.scale(-1, rises, falls, count);
        Portable.expm1(falls, falls, count);
        for (int i = 0; i < count; i++) {
            into[i] = isSmall(rises[i]) ? series(rises[i]) : 0 - falls[i];
        }
    }

    private static boolean isSmall(double rise) {
        return rise >= 0 && rise <= SMALL;
    }

    private static double series(double x) {
        double high = 1.0 / 720 - x * (1.0 / 5040 - x * (1.0 / 40320 - x * (1.0 / 362880 - x * (1.0 / 3628800))));
        return x - x * x * (0.5 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * high))));
    }
}
