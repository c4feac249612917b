package org.qalyx.core.numerics;

/**
 * Elementary functions whose results do not depend on the processor, the JDK or the JIT. Each array form gives the same
 * bits as its scalar form, and may write over its input.
 *
 * <p>They use only the basic operations of IEEE 754, which Java never fuses or reorders. Special values are those of
 * {@link StrictMath}. Other results are within 1 ulp of it for {@code exp}, and within 2 for the rest.
 */
public final class Portable {
    private Portable() {}

    public static double exp(double x) {
        return ExpKernel.exp(x);
    }

    public static double expm1(double x) {
        return ExpKernel.expm1(x);
    }

    public static double log(double x) {
        return LogKernel.log(x, 0);
    }

    public static double log1p(double x) {
        return LogKernel.log(x, 1);
    }

    /** Raises to a power. A result that a double can hold, such as 10^6, is exact. */
    public static double pow(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? 1 : base;
        }
        if (!LogKernel.isOrdinary(Math.abs(base)) || !(Math.abs(exponent) < 0x1p52)) {
            return StrictMath.pow(base, exponent);
        }
        if (base > 0) {
            return LogKernel.pow(base, exponent);
        }
        long whole = (long) exponent;
        if ((double) whole != exponent) {
            return Double.NaN;
        }
        return (whole % 2 == 0 ? 1 : -1) * LogKernel.pow(-base, exponent);
    }

    public static void exp(double[] x, double[] into, int count) {
        ExpKernel.exp(x, into, count);
    }

    public static void expm1(double[] x, double[] into, int count) {
        ExpKernel.expm1(x, into, count);
    }

    public static void log(double[] x, double[] into, int count) {
        LogKernel.log(x, 0, into, count);
    }

    public static void log1p(double[] x, double[] into, int count) {
        LogKernel.log(x, 1, into, count);
    }
}
