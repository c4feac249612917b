package org.qalyx.core.numerics;

/**
 * The exponential by table look-up (Tang 1989): with x = k log(2) / 256 + r, exp(x) is 2^(k / 256), from a table, times
 * a short polynomial in r. Scalar and array forms share every arithmetic expression, so their bits agree.
 */
final class ExpKernel {
    /** Within this size no result overflows or is subnormal. */
    static final double ORDINARY = 700;

    /** Below this the result is 0, as survival often is for most of a lifetime model. */
    private static final double VANISHING = -746;

    private static final int STEPS = 256;
    private static final double STEPS_PER_UNIT = 0x1.71547652b82fep+8;

    // The high part ends in zeros, so that its product with k is exact.
    private static final double STEP_HIGH = 0x1.62e42fef80000p-9;
    private static final double STEP_LOW = 0x1.1cf79abc9e3b4p-44;

    /** Adding this rounds a number to a whole one, which then stands in the last bits of the sum. */
    private static final double ROUNDER = 0x1.8p52;

    // The bits of 2^(j / 256), less those that j brings along in scale(); and by what share each is too large.
    private static final long[] POWERS = new long[STEPS];
    private static final double[] EXCESS = new double[STEPS];

    static {
        Wide ratio = new Wide(0x1.00b1afa5abcbfp+0, -0x1.4f6b2a7609f71p-55);
        Wide power = new Wide(1, 0);
        for (int j = 0; j < STEPS; j++) {
            POWERS[j] = Double.doubleToRawLongBits(power.high()) - ((long) j << 44);
            EXCESS[j] = 0 - power.low() / power.high();
            power = power.times(ratio);
        }
    }

    private ExpKernel() {}

    static double exp(double x) {
        if (!(Math.abs(x) < ORDINARY)) {
            return x < VANISHING ? 0 : StrictMath.exp(x);
        }
        double scale = scale(steps(x));
        return scale + scale * growth(remainder(x));
    }

    /** Returns exp(x + correction) to little more than half an ulp, for an ordinary x and a correction below 1e-4. */
    static double exp(double x, double correction) {
        long steps = steps(x);
        double scale = scale(steps);
        return scale + scale * (growth(remainder(x) + correction) - excess(steps));
    }

    static double expm1(double x) {
        if (!(Math.abs(x) < ORDINARY)) {
            return StrictMath.exp(x) - 1;
        }
        long steps = steps(x);
        return lessOne(scale(steps), growth(remainder(x)) - excess(steps));
    }

    static void exp(double[] x, double[] into, int count) {
        if (!Scratch.pays(count)) {
            for (int i = 0; i < count; i++) {
                into[i] = exp(x[i]);
            }
            return;
        }
        double[][] scratch = Scratch.of(count);
        int from = 0;
        while (from < count) {
            int to = lookUp(x, scratch[0], from, count);
            // As fewer loops, these would be too long to be vectorised reliably.
            remainders(x, into, from, to);
            curvatures(into, scratch[2], from, to);
            finishExp(scratch[0], scratch[2], into, from, to);
            if (to < count) {
                into[to] = exp(x[to]);
            }
            from = to + 1;
        }
    }

    static void expm1(double[] x, double[] into, int count) {
        if (!Scratch.pays(count)) {
            for (int i = 0; i < count; i++) {
                into[i] = expm1(x[i]);
            }
            return;
        }
        double[][] scratch = Scratch.of(count);
        int from = 0;
        while (from < count) {
            int to = lookUp(x, scratch[0], scratch[1], from, count);
            remainders(x, into, from, to);
            curvatures(into, scratch[2], from, to);
            finishExpm1(scratch[0], scratch[1], scratch[2], into, from, to);
            if (to < count) {
                into[to] = expm1(x[to]);
            }
            from = to + 1;
        }
    }

    /** Returns the index of the first argument that is not ordinary, where it stops. */
    private static int lookUp(double[] x, double[] scales, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(x[i]) < ORDINARY)) {
                return i;
            }
            scales[i] = scale(steps(x[i]));
        }
        return to;
    }

    private static int lookUp(double[] x, double[] scales, double[] excesses, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(x[i]) < ORDINARY)) {
                return i;
            }
            long steps = steps(x[i]);
            scales[i] = scale(steps);
            excesses[i] = excess(steps);
        }
        return to;
    }

    /** Turns the remainders in {@code into} into results. */
    private static void finishExp(double[] scales, double[] curvatures, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            double scale = scales[i];
            into[i] = scale + scale * growth(into[i], curvatures[i]);
        }
    }

    private static void remainders(double[] x, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            into[i] = remainder(x[i]);
        }
    }

    private static void curvatures(double[] remainders, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            into[i] = curvature(remainders[i]);
        }
    }

    /** Turns the remainders in {@code into} into results. */
    private static void finishExpm1(
            double[] scales, double[] excesses, double[] curvatures, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            into[i] = lessOne(scales[i], growth(into[i], curvatures[i]) - excesses[i]);
        }
    }

    private static long steps(double x) {
        return Double.doubleToRawLongBits(x * STEPS_PER_UNIT + ROUNDER);
    }

    private static double scale(long steps) {
        return Double.longBitsToDouble(POWERS[(int) steps & (STEPS - 1)] + (steps << 44));
    }

    private static double excess(long steps) {
        return EXCESS[(int) steps & (STEPS - 1)];
    }

    private static double remainder(double x) {
        double k = x * STEPS_PER_UNIT + ROUNDER - ROUNDER;
        return x - k * STEP_HIGH - k * STEP_LOW;
    }

    /** Returns exp(r) - 1 for r within half a step. */
    private static double growth(double r) {
        return growth(r, curvature(r));
    }

    /** The double negation keeps the sign of a zero. */
    private static double growth(double r, double curvature) {
        return r - (0 - r * r * curvature);
    }

    /** Returns (exp(r) - 1 - r) / r^2. JDK 17 vectorises these differences where it fails with the same sums. */
    private static double curvature(double r) {
        return 0.5 - r * (-1.0 / 6) - r * r * (-1.0 / 24 - r * (1.0 / 120));
    }

    /** Returns scale (1 + growth) - 1 with one rounding that matters, so that it never falls on its way to -1. */
    private static double lessOne(double scale, double growth) {
        double gap = 1 - scale;
        return scale * growth - (1 - gap - scale) - gap;
    }
}
