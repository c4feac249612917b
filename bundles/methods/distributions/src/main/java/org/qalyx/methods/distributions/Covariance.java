package org.qalyx.methods.distributions;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;
import org.qalyx.core.numerics.Cholesky;

/** Reads and checks the covariance matrix of named components. */
record Covariance(Arguments arguments, List<String> names) {
    private static final String KEY = "covariance";

    /** Two mirrored entries may differ by this much as correlations, which allows for rounding on export. */
    private static final double ASYMMETRY = 1e-6;

    Cholesky factor() {
        double[][] matrix = arguments.isTable(KEY) ? fromTable(arguments.table(KEY)) : arguments.matrix(KEY);
        requireSize(matrix.length, matrix.length == 0 ? 0 : matrix[0].length, "");
        Faults faults = new Faults();
        for (int i = 0; i < matrix.length; i++) {
            if (matrix[i][i] < 0) {
                faults.add(fault(
                        "has a negative variance, " + Wording.number(matrix[i][i]) + ", for '" + names.get(i) + "'.",
                        "The diagonal holds the squares of the standard errors."));
            }
        }
        faults.check(() -> requireSymmetry(matrix));
        faults.throwIfAny();
        Cholesky factor = new Cholesky(matrix);
        OptionalInt failed = factor.failedRow();
        if (failed.isPresent()) {
            throw fault(
                    "has a covariance matrix that is not positive definite: the covariances of '"
                            + names.get(failed.getAsInt())
                            + "' with the components before it are too large for their variances.",
                    "Copy the matrix again with all its digits, and check that it holds no correlations or standard errors.");
        }
        return factor;
    }

    private void requireSymmetry(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(matrix[i][j] - matrix[j][i])
                        > ASYMMETRY * Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j]))) {
                    throw fault(
                            "has a covariance matrix that is not symmetric: for '" + names.get(j) + "' and '"
                                    + names.get(i) + "' it has " + Wording.number(matrix[j][i])
                                    + " above the diagonal and " + Wording.number(matrix[i][j]) + " below.",
                            "Give the whole matrix, with covariances on both sides.");
                }
            }
        }
    }

    private double[][] fromTable(DataTable table) {
        List<String> all = table.columns();
        boolean labelled = all.size() > names.size() && !table.isNumeric(all.get(0));
        List<String> headings = labelled ? all.subList(1, all.size()) : all;
        requireSize(
                table.rows(),
                headings.size(),
                " The file needs one row of headings, and may have a first column of names.");
        // An axis without names follows the other one; with no names at all, the order is that of the means.
        List<String> rowNames = labelled ? table.texts(all.get(0)) : List.of();
        boolean namedColumns = !Collections.disjoint(headings, names);
        List<String> rows = labelled ? rowNames : namedColumns ? headings : names;
        List<String> columns = namedColumns ? headings : rows;
        int[] rowOf = positions(rows, table, labelled ? "row" : "column");
        int[] columnOf = positions(columns, table, "column");
        double[][] matrix = new double[names.size()][names.size()];
        for (int j = 0; j < names.size(); j++) {
            double[] column = table.numbers(headings.get(columnOf[j]));
            for (int i = 0; i < names.size(); i++) {
                matrix[i][j] = column[rowOf[i]];
            }
        }
        return matrix;
    }

    private int[] positions(List<String> found, DataTable table, String axis) {
        for (String name : names) {
            if (!found.contains(name)) {
                throw fault(
                        "finds no " + axis + " named '" + name + "' in " + table.name() + ".",
                        "Use the same names in 'mean' and in the file. " + Wording.suggest(name, found));
            }
        }
        return names.stream().mapToInt(found::indexOf).toArray();
    }

    private void requireSize(int rows, int columns, String advice) {
        if (rows != names.size() || columns != names.size()) {
            throw fault(
                    "has " + names.size() + " means, but a covariance matrix of " + rows + " by " + columns + ".",
                    "Give one row and one column for each mean." + advice);
        }
    }

    private InputException fault(String cause, String remedy) {
        return MultivariateNormalFamily.SETS.fault(arguments, KEY, cause, remedy);
    }
}
