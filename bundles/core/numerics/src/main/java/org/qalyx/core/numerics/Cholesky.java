package org.qalyx.core.numerics;

import java.util.OptionalInt;

/** The lower triangular factor L of a covariance matrix V = L L'. Immutable. */
public final class Cholesky {
    /** A component with less than this share of its variance left over is a combination of the earlier ones. */
    private static final double LEAST_PIVOT = 1e-14;

    private final double[][] lower;
    private final int failedRow;

    /**
     * Factors a symmetric matrix, of which only the lower triangle is read. Unlike in Commons Math, the test of
     * definiteness does not depend on units, and a row and column of zeros, a constant component, is allowed.
     */
    public Cholesky(double[][] matrix) {
        lower = new double[matrix.length][];
        int row = 0;
        while (row < matrix.length && factorRow(matrix[row], row)) {
            row++;
        }
        failedRow = row < matrix.length ? row : -1;
    }

    /** Returns the first row at which the matrix stops being positive definite, if there is one. */
    public OptionalInt failedRow() {
        return failedRow < 0 ? OptionalInt.empty() : OptionalInt.of(failedRow);
    }

    /** Replaces z by L z, which gives independent standard normal values the covariance V. */
    public void correlate(double[] z) {
        if (failedRow >= 0) {
            throw new IllegalStateException("The matrix is not positive definite");
        }
        for (int i = lower.length - 1; i >= 0; i--) {
            z[i] = dot(lower[i], z, i + 1);
        }
    }

    private boolean factorRow(double[] given, int i) {
        double[] row = new double[i + 1];
        lower[i] = row;
        for (int j = 0; j < i; j++) {
            if (lower[j][j] > 0) {
                row[j] = (given[j] - dot(row, lower[j], j)) / lower[j][j];
            } else if (given[j] != 0) {
                return false;
            }
        }
        double pivot = given[i] - dot(row, row, i);
        row[i] = Math.sqrt(pivot);
        return given[i] == 0 ? pivot == 0 : given[i] > 0 && pivot > LEAST_PIVOT * given[i];
    }

    private static double dot(double[] first, double[] second, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }
}
