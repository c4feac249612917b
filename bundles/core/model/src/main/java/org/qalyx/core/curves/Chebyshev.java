package org.qalyx.core.curves;

import java.util.stream.IntStream;

/** Interpolation of degree 8 on [-1, 1] at the Chebyshev-Lobatto points, and its integral. */
final class Chebyshev {
    static final int POINTS = 9;

    private static final int DEGREE = POINTS - 1;
    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(k -> StrictMath.cos(Math.PI * k / DEGREE))
            .toArray();

    private Chebyshev() {}

    /** Returns the points, rising from -1 to 1. */
    static double point(int index) {
        return -COSINES[index];
    }

    /** Returns the coefficients of the series through the values at the points. */
    static double[] fit(double[] values) {
        double[] series = new double[POINTS];
        for (int k = 0; k <= DEGREE; k++) {
            double sum = (values[DEGREE] + values[0] * COSINES[k * DEGREE % COSINES.length]) / 2;
            for (int j = 1; j < DEGREE; j++) {
                sum += values[DEGREE - j] * COSINES[k * j % COSINES.length];
            }
            series[k] = sum * (k == 0 || k == DEGREE ? 1 : 2) / DEGREE;
        }
        return series;
    }

    /** Returns the size of the last terms, which bounds the error of a series that has converged. */
    static double tail(double[] series) {
        return Math.abs(series[DEGREE - 1]) + Math.abs(series[DEGREE]);
    }

    /** Returns the series of the integral from -1, times a scale. */
    static double[] integrate(double[] series, double scale) {
        double[] integral = new double[POINTS + 1];
        for (int k = 1; k <= POINTS; k++) {
            double before = k == 1 ? 2 * series[0] : series[k - 1];
            double after = k + 1 < POINTS ? series[k + 1] : 0;
            integral[k] = scale * (before - after) / (2 * k);
            integral[0] -= k % 2 == 0 ? integral[k] : -integral[k];
        }
        return integral;
    }

    /** Sums a series by Clenshaw's recurrence. */
    static double value(double[] series, double x) {
        double later = 0;
        double latest = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double term = 2 * x * later + (series[k] - latest);
            latest = later;
            later = term;
        }
        return x * later - latest + series[0];
    }
}
