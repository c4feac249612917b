package org.qalyx.core.states.cohort;

/** Arithmetic on the first {@code n} lanes of columns, in loops simple enough for the JIT to vectorise. */
public final class Columns {
    private Columns() {}

    public static boolean anyPositive(double[] x, int n) {
        for (int i = 0; i < n; i++) {
            if (x[i] > 0) {
                return true;
            }
        }
        return false;
    }

    public static void add(double[] x, double[] into, int n) {
        for (int i = 0; i < n; i++) {
            into[i] += x[i];
        }
    }

    public static void subtract(double[] x, double[] y, double[] into, int n) {
        for (int i = 0; i < n; i++) {
            into[i] = x[i] - y[i];
        }
    }

    static void subtractBoth(double[] x, double[] y, double[] z, double[] into, int n) {
        for (int i = 0; i < n; i++) {
            into[i] = x[i] - y[i] - z[i];
        }
    }

    static void scale(double factor, double[] x, double[] into, int n) {
        for (int i = 0; i < n; i++) {
            into[i] = factor * x[i];
        }
    }

    static void multiply(double[] x, double[] y, double[] into, int n) {
        for (int i = 0; i < n; i++) {
            into[i] = x[i] * y[i];
        }
    }

    static void multiply(double factor, double[] x, double[] y, double[] into, int n) {
        for (int i = 0; i < n; i++) {
            into[i] = factor * x[i] * y[i];
        }
    }

    static void addProduct(double factor, double[] x, double[] y, double[] into, int n) {
        for (int i = 0; i < n; i++) {
            into[i] += factor * x[i] * y[i];
        }
    }
}
