package org.qalyx.methods.distributions;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;

/** Reads a symmetric matrix from a table, into the order of the given names. An empty cell takes its mirror's value. */
record MatrixFile(Arguments arguments, String key, List<String> names) {
    double[][] read() {
        DataTable table = arguments.table(key);
        List<String> all = table.columns();
        boolean labelled =
                all.size() > 1 && !table.isNumeric(all.get(0)) && all.size() > Math.min(names.size(), table.rows());
        List<String> headings = labelled ? all.subList(1, all.size()) : all;
        List<String> columnNames = recognised(headings);
        boolean namedColumns = !Collections.disjoint(columnNames, names) || !(labelled || areNumbered(headings));
        // An axis without names follows the other one; with no names at all, the order is that of the means.
        List<String> rows = labelled ? recognised(table.texts(all.get(0))) : namedColumns ? columnNames : names;
        if (table.rows() != names.size() || headings.size() != names.size()) {
            throw wrongSize(
                    table.rows(),
                    headings.size(),
                    labelled || !Collections.disjoint(columnNames, names) ? rows : names);
        }
        int[] rowOf = positions(rows, labelled ? "row" : "column");
        int[] columnOf = positions(namedColumns ? columnNames : rows, "column");
        double[][] matrix = new double[names.size()][names.size()];
        for (int j = 0; j < names.size(); j++) {
            double[] column = numbersOrGaps(table, headings.get(columnOf[j]));
            for (int i = 0; i < names.size(); i++) {
                matrix[i][j] = column[rowOf[i]];
            }
        }
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                if (Double.isNaN(matrix[i][j])) {
                    matrix[i][j] = matrix[j][i];
                }
                if (Double.isNaN(matrix[i][j])) {
                    throw table.fault(
                            rowOf[i],
                            headings.get(columnOf[j]),
                            "The " + key + " of '" + names.get(i) + "' with '" + names.get(j) + "' is missing.",
                            "Fill the diagonal and one whole side of it. Write 0 where there is no " + key + ".");
                }
            }
        }
        return matrix;
    }

    private List<String> recognised(List<String> written) {
        return written.stream().map(name -> ComponentNames.among(names, name)).toList();
    }

    /** Headings such as V1, V2 name nothing. Any others might be the same terms, spelt otherwise and in another order. */
    private static boolean areNumbered(List<String> headings) {
        String first = headings.isEmpty() ? "" : headings.get(0);
        return first.contains("1")
                && IntStream.range(0, headings.size())
                        .allMatch(i -> headings.get(i).equals(first.replace("1", Integer.toString(i + 1))));
    }

    private static double[] numbersOrGaps(DataTable table, String heading) {
        List<String> cells = table.texts(heading);
        int[] filled = IntStream.range(0, cells.size())
                .filter(row -> !cells.get(row).isEmpty())
                .toArray();
        double[] numbers = table.select(filled).numbers(heading);
        double[] column = new double[cells.size()];
        Arrays.fill(column, Double.NaN);
        for (int i = 0; i < filled.length; i++) {
            column[filled[i]] = numbers[i];
        }
        return column;
    }

    private int[] positions(List<String> found, String axis) {
        for (String name : names) {
            if (!found.contains(name)) {
                throw fault(
                        "finds no " + axis + " named '" + name + "' in "
                                + arguments.table(key).name() + ".",
                        "Use the same names in 'mean' and in the file. " + Wording.suggest(name, found));
            }
        }
        return names.stream().mapToInt(found::indexOf).toArray();
    }

    private InputException wrongSize(int rows, int columns, List<String> found) {
        return fault(
                "has " + names.size() + " means, but a " + key + " matrix of " + rows + " by " + columns + "."
                        + firstOnlyIn("'mean'", names, found) + firstOnlyIn("the file", found, names),
                "Give one row and one column for each mean. The file needs one row of headings, and may have a first column of names.");
    }

    private static String firstOnlyIn(String place, List<String> these, List<String> others) {
        return these.stream()
                .filter(name -> !others.contains(name))
                .findFirst()
                .map(name -> " '" + name + "' is only in " + place + ".")
                .orElse("");
    }

    private InputException fault(String cause, String remedy) {
        return MultivariateNormalFamily.SETS.fault(arguments, key, cause, remedy);
    }
}
