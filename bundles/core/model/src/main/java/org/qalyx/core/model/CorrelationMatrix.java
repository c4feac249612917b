package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A symmetric matrix with a unit diagonal. Unlike a covariance matrix here, it may be singular. */
record CorrelationMatrix(double[][] entries) {
    private static final double NO_VARIANCE = 1e-12;
    private static final double NO_COVARIANCE = 1e-6;

    /** Returns the lower triangular factor, if the matrix is positive semi-definite. */
    Optional<double[][]> factor() {
        return factor(IntStream.range(0, entries.length).boxed().toList());
    }

    /** Returns rows whose correlations cannot hold together, and of which none can be spared. */
    List<Integer> conflict() {
        List<Integer> rows = IntStream.range(0, entries.length).boxed().toList();
        for (int row = entries.length - 1; row >= 0; row--) {
            List<Integer> fewer = new ArrayList<>(rows);
            fewer.remove(Integer.valueOf(row));
            rows = factor(fewer).isEmpty() ? fewer : rows;
        }
        return rows;
    }

    private Optional<double[][]> factor(List<Integer> rows) {
        double[][] lower = new double[rows.size()][rows.size()];
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = entries[rows.get(i)][rows.get(j)];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                if (i == j ? rest < -NO_VARIANCE : lower[j][j] == 0 && Math.abs(rest) > NO_COVARIANCE) {
                    return Optional.empty();
                }
                if (i == j) {
                    lower[i][i] = rest > NO_VARIANCE ? Math.sqrt(rest) : 0;
                } else if (lower[j][j] > 0) {
                    lower[i][j] = rest / lower[j][j];
                }
            }
        }
        return Optional.of(lower);
    }
}
