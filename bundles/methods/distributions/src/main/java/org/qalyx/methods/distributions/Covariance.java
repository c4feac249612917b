package org.qalyx.methods.distributions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;
import org.qalyx.core.numerics.Cholesky;

/** Reads and checks the covariance of named components, given as such or as standard errors with correlations. */
record Covariance(Arguments arguments, List<String> names) {
    /** Two mirrored entries may differ by this much as correlations, which allows for rounding on export. */
    private static final double ROUNDING = 1e-6;
    /** The search for the components at fault factors the matrix once for each. */
    private static final int MOST_SEARCHED = 200;

    Cholesky factor() {
        double[][] matrix = arguments.isTable(key()) ? new MatrixFile(arguments, key(), names).read() : inline();
        Faults faults = new Faults();
        for (int i = 0; i < matrix.length; i++) {
            if (isCorrelation() && Math.abs(matrix[i][i] - 1) > ROUNDING) {
                faults.add(fault(
                        "has " + Wording.number(matrix[i][i]) + " as the correlation of '" + names.get(i)
                                + "' with itself.",
                        "The diagonal of a correlation matrix holds ones."));
            } else if (matrix[i][i] < 0) {
                faults.add(fault(
                        "has a negative variance, " + Wording.number(matrix[i][i]) + ", for '" + names.get(i) + "'.",
                        "The diagonal holds the squares of the standard errors."));
            }
        }
        faults.check(() -> requireSymmetry(matrix));
        faults.throwIfAny();
        Cholesky factor = definite(matrix);
        return isCorrelation() ? definite(scaled(matrix)) : factor;
    }

    private boolean isCorrelation() {
        return arguments.has("correlation");
    }

    private String key() {
        return isCorrelation() ? "correlation" : "covariance";
    }

    private double[][] inline() {
        double[][] matrix = arguments.matrix(key());
        int columns = matrix.length == 0 ? 0 : matrix[0].length;
        if (matrix.length != names.size() || columns != names.size()) {
            throw fault(
                    "has " + names.size() + " means, but a " + key() + " matrix of " + matrix.length + " by " + columns
                            + ".",
                    "Give one row and one column for each mean.");
        }
        return matrix;
    }

    private double[][] scaled(double[][] correlations) {
        Map<String, Double> given = arguments.namedNumbers("se");
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw arguments.fault(
                        "se", "'" + name + "' has a standard error but no mean.", Wording.suggest(name, names));
            }
        }
        double[] se = new double[names.size()];
        for (int i = 0; i < se.length; i++) {
            se[i] = given.getOrDefault(names.get(i), Double.NaN);
            if (!(se[i] >= 0)) {
                throw arguments.fault(
                        "se",
                        "'" + names.get(i) + "' needs a standard error of 0 or more.",
                        "Give one for each name in 'mean'.");
            }
        }
        double[][] matrix = new double[se.length][se.length];
        for (int i = 0; i < se.length; i++) {
            for (int j = 0; j < se.length; j++) {
                matrix[i][j] = correlations[i][j] * se[i] * se[j];
            }
        }
        return matrix;
    }

    private void requireSymmetry(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(matrix[i][j] - matrix[j][i])
                        > ROUNDING * Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j]))) {
                    throw fault(
                            "has a " + key() + " matrix that is not symmetric: it has " + Wording.number(matrix[j][i])
                                    + " in row '" + names.get(j) + "', column '" + names.get(i) + "', but "
                                    + Wording.number(matrix[i][j]) + " in row '" + names.get(i) + "', column '"
                                    + names.get(j) + "'.",
                            "Make them equal. To give one triangle in a file, leave the other cells empty, not 0.");
                }
            }
        }
    }

    private Cholesky definite(double[][] matrix) {
        Cholesky factor = new Cholesky(matrix);
        OptionalInt failed = factor.failedRow();
        if (failed.isPresent()) {
            throw fault(
                    "has a " + key() + " matrix that is not positive definite: " + conflict(matrix, failed.getAsInt()),
                    "Copy the matrix again with all its digits, and check that it holds only " + key() + "s.");
        }
        return factor;
    }

    private String conflict(double[][] matrix, int row) {
        for (int j = 0; j < row; j++) {
            if (fails(matrix, List.of(j, row))) {
                return "the entry for '" + names.get(j) + "' and '" + names.get(row) + "' is "
                        + Wording.number(matrix[row][j]) + ", but its size must be below "
                        + Wording.number(Math.sqrt(matrix[j][j] * matrix[row][row]))
                        + (isCorrelation() ? "." : ", the product of their standard errors.");
            }
        }
        List<Integer> involved = IntStream.rangeClosed(0, row).boxed().toList();
        for (int j = 0; j < row && row <= MOST_SEARCHED; j++) {
            List<Integer> fewer = new ArrayList<>(involved);
            fewer.remove(Integer.valueOf(j));
            if (fails(matrix, fewer)) {
                involved = fewer;
            }
        }
        return "the entries among "
                + involved.stream().map(i -> "'" + names.get(i) + "'").collect(Collectors.joining(", "))
                + " cannot all hold together.";
    }

    private static boolean fails(double[][] matrix, List<Integer> kept) {
        double[][] part = kept.stream()
                .map(i -> kept.stream().mapToDouble(j -> matrix[i][j]).toArray())
                .toArray(double[][]::new);
        return new Cholesky(part).failedRow().isPresent();
    }

    private InputException fault(String cause, String remedy) {
        return MultivariateNormalFamily.SETS.fault(arguments, key(), cause, remedy);
    }
}
