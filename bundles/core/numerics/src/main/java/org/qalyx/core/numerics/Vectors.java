package org.qalyx.core.numerics;

/**
 * Arithmetic on the first {@code n} lanes of columns, in loops simple enough for the JIT to vectorise.
 *
 * <p>A single lane goes round the loops. The JIT vectorises a loop only as far as it has seen it run, and what it sees
 * first is the base case: one lane, for thousands of cycles.
 */
public final class Vectors {
    private Vectors() {}

    public static boolean anyPositive(double[] x, int n) {
        for (int i = 0; i < n; i++) {
            if (x[i] > 0) {
                return true;
            }
        }
        return false;
    }

    public static void add(double[] x, double[] into, int n) {
        if (n == 1) {
            into[0] += x[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] += x[i];
        }
    }

    public static void add(double[] x, double[] y, double[] into, int n) {
        if (n == 1) {
            into[0] = x[0] + y[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = x[i] + y[i];
        }
    }

    public static void subtract(double[] x, double[] y, double[] into, int n) {
        if (n == 1) {
            into[0] = x[0] - y[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = x[i] - y[i];
        }
    }

    public static void subtractBoth(double[] x, double[] y, double[] z, double[] into, int n) {
        if (n == 1) {
            into[0] = x[0] - y[0] - z[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = x[i] - y[i] - z[i];
        }
    }

    public static void scale(double factor, double[] x, double[] into, int n) {
        if (n == 1) {
            into[0] = factor * x[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = factor * x[i];
        }
    }

    public static void addScaled(double factor, double[] x, double[] into, int n) {
        if (n == 1) {
            into[0] += factor * x[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] += factor * x[i];
        }
    }

    public static void multiply(double[] x, double[] y, double[] into, int n) {
        if (n == 1) {
            into[0] = x[0] * y[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = x[i] * y[i];
        }
    }

    public static void multiply(double factor, double[] x, double[] y, double[] into, int n) {
        if (n == 1) {
            into[0] = factor * x[0] * y[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = factor * x[i] * y[i];
        }
    }

    public static void addProduct(double factor, double[] x, double[] y, double[] into, int n) {
        if (n == 1) {
            into[0] += factor * x[0] * y[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] += factor * x[i] * y[i];
        }
    }

    public static void divide(double[] x, double[] y, double[] into, int n) {
        if (n == 1) {
            into[0] = x[0] / y[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = x[i] / y[i];
        }
    }

    public static void multiplyDifference(double[] x, double[] y, double[] z, double[] into, int n) {
        if (n == 1) {
            into[0] = (x[0] - y[0]) * z[0];
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = (x[i] - y[i]) * z[i];
        }
    }

    public static void multiplyByRest(double[] x, double[] shares, double[] into, int n) {
        if (n == 1) {
            into[0] = x[0] * (1 - shares[0]);
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = x[i] * (1 - shares[i]);
        }
    }

    public static void multiplyByRest(double[] x, double[] shares, double[] more, double[] into, int n) {
        if (n == 1) {
            into[0] = x[0] * (1 - shares[0] - more[0]);
            return;
        }
        for (int i = 0; i < n; i++) {
            into[i] = x[i] * (1 - shares[i] - more[i]);
        }
    }
}
