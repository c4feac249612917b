package org.qalyx.core.numerics;

/**
 * The logarithm by table look-up (Tang 1990): with c the argument rounded to nine bits, log(c (1 + r)) is log(c), from a
 * table, plus a short polynomial in r. The argument is x + shift, where a shift of 1 gives log1p without losing the
 * digits of x. Scalar and array forms share every arithmetic expression, so their bits agree.
 */
final class LogKernel {
    private static final int STEPS = 256;

    // Every high part is a multiple of 2^-42, so that sums of them are exact.
    private static final double LOG_TWO_HIGH = 0x1.62e42fefa3800p-1;
    private static final double LOG_TWO_LOW = 0x1.ef35793c76730p-45;
    private static final double[] HIGH = new double[STEPS];
    private static final double[] LOW = new double[STEPS];

    /** The bits of 1 / c plus those of c, which are the same for every exponent. */
    private static final long[] INVERSES = new long[STEPS];

    static {
        Wide log = new Wide(0, 0);
        for (int j = 0; j < STEPS; j++) {
            double centre = 1 + (double) j / STEPS;
            INVERSES[j] = Double.doubleToRawLongBits(1 / centre) + Double.doubleToRawLongBits(centre);
            HIGH[j] = Math.rint(log.high() * 0x1p42) * 0x1p-42;
            LOW[j] = log.high() - HIGH[j] + log.low();
            // log((n + 1) / n) = 2 atanh(1 / (2n + 1))
            Wide step = Wide.quotient(2, 2 * (STEPS + j) + 1);
            double w = step.high() * step.high() / 4;
            double rest = step.high() * w * (1.0 / 3 + w * (1.0 / 5 + w * (1.0 / 7 + w / 9)));
            log = log.plus(step.high()).plus(step.low() + rest);
        }
    }

    private LogKernel() {}

    /** Tells whether a number is positive and far enough from the ends of the range to have a normal inverse. */
    static boolean isOrdinary(double x) {
        return x > 0x1p-1000 && x < 0x1p1000;
    }

    static double log(double x, double shift) {
        if (!isOrdinary(x + shift) || x == 0) {
            return special(x, shift);
        }
        long centre = centre(x + shift);
        return finish(high(centre), low(centre), remainder(x, shift, centre));
    }

    static void log(double[] x, double shift, double[] into, int count) {
        if (!Scratch.pays(count)) {
            for (int i = 0; i < count; i++) {
                into[i] = log(x[i], shift);
            }
            return;
        }
        double[][] scratch = Scratch.of(count);
        double[] highs = scratch[0];
        double[] lows = scratch[1];
        for (int i = 0; i < count; i++) {
            double value = x[i];
            if (isOrdinary(value + shift) && value != 0) {
                long centre = centre(value + shift);
                highs[i] = high(centre);
                lows[i] = low(centre);
                into[i] = remainder(value, shift, centre);
            } else {
                highs[i] = special(value, shift);
                lows[i] = 0;
                into[i] = 0;
            }
        }
        finish(highs, lows, into, count);
    }

    /** Raises an ordinary base to a finite power. The logarithm carries extra bits, as the exponent magnifies its error. */
    static double pow(double base, double exponent) {
        long centre = centre(base);
        double c = Double.longBitsToDouble(centre);
        double r = remainder(base, 0, centre);
        double rHead = Wide.head(r);
        double rTail = (base - c - rHead * c) * inverse(centre);
        double high = high(centre);
        double sum = high + rHead;
        double square = r * r;
        double rest = high - sum + rHead + (rTail + low(centre) - (bend(r) - square * square * square * r * (1.0 / 7)));
        double logHead = Wide.head(sum + rest);
        double exponentHead = Wide.head(exponent);
        double product = exponentHead * logHead;
        if (!(Math.abs(product) < ExpKernel.ORDINARY)) {
            return StrictMath.pow(base, exponent);
        }
        return ExpKernel.exp(product, (exponent - exponentHead) * logHead + exponent * (sum - logHead + rest));
    }

    private static void finish(double[] highs, double[] lows, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = finish(highs[i], lows[i], into[i]);
        }
    }

    /** With the last two arguments 0, this returns the first unchanged, even a negative zero. */
    private static double finish(double high, double low, double r) {
        return high - (bend(r) - low - r);
    }

    /** Returns r - log(1 + r) for r within half a step. */
    private static double bend(double r) {
        double square = r * r;
        return square * (0.5 - r * (1.0 / 3) + square * (0.25 - r * 0.2 + square * (1.0 / 6)));
    }

    private static double special(double x, double shift) {
        if (x == 0) {
            return shift == 0 ? Double.NEGATIVE_INFINITY : x;
        }
        return StrictMath.log(x + shift);
    }

    private static long centre(double x) {
        return (Double.doubleToRawLongBits(x) + (1L << 43)) & -(1L << 44);
    }

    private static double remainder(double x, double shift, long centre) {
        return (x - (Double.longBitsToDouble(centre) - shift)) * inverse(centre);
    }

    private static double inverse(long centre) {
        return Double.longBitsToDouble(INVERSES[index(centre)] - centre);
    }

    private static double high(long centre) {
        return exponent(centre) * LOG_TWO_HIGH + HIGH[index(centre)];
    }

    private static double low(long centre) {
        return exponent(centre) * LOG_TWO_LOW + LOW[index(centre)];
    }

    private static int index(long centre) {
        return (int) (centre >>> 44) & (STEPS - 1);
    }

    private static int exponent(long centre) {
        return (int) (centre >>> 52) - Double.MAX_EXPONENT;
    }
}
