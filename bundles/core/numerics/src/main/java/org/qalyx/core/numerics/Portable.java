package org.qalyx.core.numerics;

/**
 * Elementary functions whose results do not depend on the processor, the JDK or the JIT. Each array form gives the same
 * bits as its scalar form, and may write over its input.
 */
public final class Portable {
    private Portable() {}

    public static double exp(double x) {
        return StrictMath.exp(x);
    }

    public static double expm1(double x) {
        return StrictMath.expm1(x);
    }

    public static double log(double x) {
        return StrictMath.log(x);
    }

    public static double log1p(double x) {
        return StrictMath.log1p(x);
    }

    public static double pow(double base, double exponent) {
        return StrictMath.pow(base, exponent);
    }

    public static void exp(double[] x, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = exp(x[i]);
        }
    }

    public static void expm1(double[] x, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = expm1(x[i]);
        }
    }

    public static void log(double[] x, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = log(x[i]);
        }
    }

    public static void log1p(double[] x, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = log1p(x[i]);
        }
    }
}
