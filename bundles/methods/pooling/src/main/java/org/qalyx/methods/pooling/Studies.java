package org.qalyx.methods.pooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** The chosen rows of a table of studies, with the quality weight of each. */
final class Studies {
    private final Arguments arguments;
    private final DataTable table;

    Studies(Arguments arguments, String tableArgument) {
        this.arguments = arguments;
        DataTable rows = arguments.table(tableArgument);
        if (rows.rows() == 0) {
            throw arguments.fault(tableArgument, "'" + rows.name() + "' has no studies.", "Add a row for each.");
        }
        if (arguments.has("where")) {
            for (Map.Entry<String, List<String>> condition :
                    arguments.namedTexts("where").entrySet()) {
                rows = narrow(rows, condition.getKey(), condition.getValue());
            }
        }
        table = rows;
    }

    /** Returns the table's argument, a plug-in's own, and those that choose and weight the rows. */
    static Argument[] arguments(String tableArgument, Argument... own) {
        List<Argument> all = new ArrayList<>();
        all.add(Argument.of(Argument.Kind.TABLE, tableArgument, "the table of studies"));
        all.addAll(List.of(own));
        all.add(Argument.of(Argument.Kind.NAMED_TEXTS, "where", "the rows to use, such as {arm: control}")
                .optional());
        all.add(column("quality", "quality weights, from 0 to 1").optional());
        all.add(Argument.of(
                        Argument.Kind.TEXTS,
                        "pertinence",
                        "columns of scores from 0 to 1; the lowest multiplies the quality weight")
                .optional());
        return all.toArray(Argument[]::new);
    }

    static Argument column(String name, String content) {
        return Argument.of(Argument.Kind.TEXT, name, "the column of " + content);
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private DataTable narrow(DataTable rows, String column, List<String> wanted) {
        List<String> cells = rows.texts(column);
        if (wanted.isEmpty()) {
            throw arguments.fault("where", "No value is given for '" + column + "'.", "Give one, or a list.");
        }
        Set<String> present = new LinkedHashSet<>(cells);
        for (String value : wanted) {
            if (!present.contains(value)) {
                throw arguments.fault(
                        "where",
                        "No chosen row of '" + rows.name() + "' has '" + value + "' in the column '" + column + "'.",
                        Wording.suggest(value, present));
            }
        }
        return rows.select(IntStream.range(0, cells.size())
                .filter(row -> wanted.contains(cells.get(row)))
                .toArray());
    }

    DataTable table() {
        return table;
    }

    int count() {
        return table.rows();
    }

    /** Returns which of the arguments was given; exactly one must be. */
    String oneOf(String... names) {
        List<String> given = Stream.of(names).filter(arguments::has).toList();
        if (given.size() != 1) {
            throw arguments
                    .source()
                    .fault(
                            "Exactly one of '" + String.join("', '", names) + "' is needed.",
                            given.isEmpty() ? "Add one." : "Keep only one.");
        }
        return given.get(0);
    }

    /** Reads a column whose numbers must lie within limits. */
    double[] within(String column, double least, double most, String what) {
        double[] values = table.numbers(column);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < least || values[row] > most) {
                throw table.fault(
                        row,
                        column,
                        what + " cannot be " + Wording.number(values[row]) + ".",
                        most == Double.POSITIVE_INFINITY
                                ? "Give " + Wording.number(least) + " or more."
                                : "Give a number from " + Wording.number(least) + " to " + Wording.number(most) + ".");
            }
        }
        return values;
    }

    double[] nonNegative(String column, String what) {
        return within(column, 0, Double.POSITIVE_INFINITY, what);
    }

    double[] positive(String column, String what) {
        double[] values = table.numbers(column);
        for (int row = 0; row < values.length; row++) {
            if (values[row] <= 0) {
                throw table.fault(
                        row,
                        column,
                        what + " cannot be " + Wording.number(values[row]) + ".",
                        "Give a number above 0.");
            }
        }
        return values;
    }

    double[] patients() {
        return positive(arguments.text("n"), "The number of patients");
    }

    /** Returns each row's quality times its lowest pertinence score. */
    double[] quality() {
        double[] weights = new double[count()];
        Arrays.fill(weights, 1);
        for (String column : arguments.has("pertinence") ? arguments.texts("pertinence") : List.<String>of()) {
            double[] scores = within(column, 0, 1, "A pertinence score");
            Arrays.setAll(weights, row -> Math.min(weights[row], scores[row]));
            requireTotal(weights, column);
        }
        if (arguments.has("quality")) {
            double[] scores = within(arguments.text("quality"), 0, 1, "A quality weight");
            Arrays.setAll(weights, row -> weights[row] * scores[row]);
            requireTotal(weights, arguments.text("quality"));
        }
        return weights;
    }

    /** Multiplies the sizes or weights from a column by the quality weights. */
    double[] adjusted(double[] sizes, String column) {
        double[] adjusted = quality();
        Arrays.setAll(adjusted, row -> adjusted[row] * sizes[row]);
        requireTotal(adjusted, column);
        return adjusted;
    }

    private void requireTotal(double[] weights, String column) {
        double total = sum(weights);
        if (total == 0) {
            throw table.fault(
                    -1,
                    column,
                    "The weights of the chosen studies add up to 0.",
                    "Give at least one study a weight above 0.");
        }
        if (!Double.isFinite(total)) {
            throw table.fault(-1, column, "These numbers are too large to add up.", "Check their units.");
        }
    }

    /** Reports what each study counts for, and returns the total. */
    double report(Result report, String heading, double[] weights) {
        double total = sum(weights);
        double[] quality = quality();
        List<String> names = table.has("study")
                ? table.texts("study")
                : IntStream.rangeClosed(1, count()).mapToObj(Integer::toString).toList();
        Table shown = new Table("studies", "Studies in " + table.name())
                .column("Study", Table.Format.TEXT)
                .column("Quality weight", Table.Format.NUMBER)
                .column(heading, Table.Format.NUMBER)
                .column("Share", Table.Format.PROBABILITY);
        for (int row = 0; row < count(); row++) {
            shown.row(names.get(row), quality[row], weights[row], weights[row] / total);
        }
        report.put("studies", count()).put("weights", weights).add(shown);
        return total;
    }
}
