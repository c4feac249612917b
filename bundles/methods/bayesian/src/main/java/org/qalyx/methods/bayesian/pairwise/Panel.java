package org.qalyx.methods.bayesian.pairwise;

import java.util.function.DoubleUnaryOperator;

/** A function on an interval, as its Chebyshev interpolant: Clenshaw-Curtis quadrature, and integrals to any point. */
final class Panel {
    static final int POINTS = 17;
    private static final int DEGREE = POINTS - 1;
    /** Row n turns values at the rising points into the coefficient of the polynomial of degree n. */
    private static final double[][] TRANSFORM = new double[POINTS][POINTS];

    private static final double[] WEIGHTS = new double[POINTS];

    static {
        for (int n = 0; n < POINTS; n++) {
            for (int j = 0; j < POINTS; j++) {
                double ends = (n % DEGREE == 0 ? 0.5 : 1) * (j % DEGREE == 0 ? 0.5 : 1);
                TRANSFORM[n][j] = ends * 2 / DEGREE * StrictMath.cos(Math.PI * n * (DEGREE - j) / DEGREE);
                WEIGHTS[j] += n % 2 == 0 ? TRANSFORM[n][j] * 2 / (1 - n * n) : 0;
            }
        }
    }

    private final double from;
    private final double to;
    private final double[] values = new double[POINTS];
    private final double[] series = new double[POINTS];

    Panel(double from, double to, DoubleUnaryOperator function) {
        this.from = from;
        this.to = to;
        for (int j = 0; j < POINTS; j++) {
            values[j] = function.applyAsDouble(point(j));
            for (int n = 0; n < POINTS; n++) {
                series[n] += TRANSFORM[n][j] * values[j];
            }
        }
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    double lastValue() {
        return values[DEGREE];
    }

    double point(int index) {
        return from + (to - from) * (1 - StrictMath.cos(Math.PI * index / DEGREE)) / 2;
    }

    /** Returns a point's part in the integral. */
    double mass(int index) {
        return WEIGHTS[index] * values[index] * (to - from) / 2;
    }

    /** Estimates the greatest error of the interpolant. */
    double error() {
        return Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]);
    }

    /** Returns the integral over the part of the interval that lies below a point. */
    double integralTo(double point) {
        double angle = StrictMath.acos(Math.max(-1, Math.min(1, 2 * (point - from) / (to - from) - 1)));
        double sum = 0;
        for (int n = 0; n < POINTS; n++) {
            sum += series[n] * (rise(n + 1, angle) - rise(Math.abs(n - 1), angle) * Integer.signum(n - 1)) / 2;
        }
        return sum * (to - from) / 2;
    }

    private static double rise(int degree, double angle) {
        return degree == 0 ? 0 : (StrictMath.cos(degree * angle) - (degree % 2 == 0 ? 1 : -1)) / degree;
    }
}
