package org.qalyx.methods.external;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;

/**
 * A table of draws, less any columns that only number its rows.
 *
 * @param rowNames the column that numbers the rows, if there is one
 */
record Sheet(DataTable table, List<String> columns, Optional<String> rowNames) {
    /** As R, readr and pandas head their row names, and as people head a count. */
    private static final Pattern UNNAMED = Pattern.compile("column_1|\\.\\.\\.1|Unnamed: 0");

    private static final Pattern COUNTER =
            Pattern.compile("(?i)x|id|row|index|draw|run|sim|simulation|iter|iteration|sample");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?");
    private static final Pattern FRACTION = Pattern.compile("[-+]?[0-9]*\\.[0-9]+([eE][-+]?[0-9]+)?");
    private static final int LONGEST_CHANCE_COUNT = 20;

    static Sheet of(Arguments arguments, String argument, Limits limits, Result notes) {
        DataTable table = arguments.table(argument);
        requireHeadings(table);
        if (table.rows() < 2) {
            throw arguments.fault(
                    argument,
                    "'" + table.name() + "' has " + (table.rows() == 0 ? "no draws." : "only one draw."),
                    "Give at least 2 rows, one for each draw; 1000 or more are usual.");
        }
        limits.require("draws", table.rows(), arguments.setting(argument));
        List<String> counters = table.columns().stream()
                .filter(column -> numbersRows(table, column))
                .toList();
        counters.forEach(
                column -> notes.say((column.equals("column_1") ? "The first column" : "The column '" + column + "'")
                        + " of " + table.name() + " only numbers the rows, and is set aside."));
        return new Sheet(
                table,
                table.columns().stream()
                        .filter(column -> !counters.contains(column))
                        .toList(),
                counters.stream().findFirst());
    }

    /** Reads parameters, and sets aside columns of text. A gap among numbers is a fault. */
    Map<String, double[]> parameters(List<String> names, Result notes) {
        Map<String, double[]> parameters = new LinkedHashMap<>();
        List<String> texts = new ArrayList<>();
        Faults faults = new Faults();
        for (String name : names) {
            if (table.texts(name).stream()
                    .noneMatch(cell -> NUMBER.matcher(cell).lookingAt())) {
                texts.add(name);
            } else {
                faults.check(() -> parameters.put(name, table.numbers(name)));
            }
        }
        faults.throwIfAny();
        if (!texts.isEmpty()) {
            notes.warn("Columns without numbers are set aside: " + Phrases.list(texts)
                    + ". To value a choice, code it as 1, 2, 3...");
        }
        return parameters;
    }

    double[][] numbers(List<String> names) {
        Faults faults = new Faults();
        List<double[]> read = new ArrayList<>();
        names.forEach(name -> faults.check(() -> read.add(table.numbers(name))));
        faults.throwIfAny();
        return read.toArray(double[][]::new);
    }

    InputException fault(String column, String cause, String remedy) {
        return table.fault(-1, column, cause, remedy);
    }

    InputException fault(String cause, String remedy) {
        return fault(table.columns().get(0), cause, remedy);
    }

    /** Without a header, the first draw would be lost unseen. Strategies may be headed 1, 2, 3. */
    private static void requireHeadings(DataTable table) {
        List<String> headings = table.columns();
        boolean numbers =
                headings.stream().allMatch(heading -> NUMBER.matcher(heading).matches());
        if (numbers && !counts(headings, 1) && !counts(headings, 0)) {
            throw table.fault(
                    -1,
                    headings.get(0),
                    "The first row holds numbers, where headings are needed.",
                    "Add a first row that names each column.");
        }
    }

    private static boolean numbersRows(DataTable table, String column) {
        List<String> cells = table.texts(column);
        if (UNNAMED.matcher(column).matches()) {
            // Row names keep their gaps when rows are dropped.
            return cells.stream().noneMatch(FRACTION.asMatchPredicate());
        }
        return (counts(cells, 1) || counts(cells, 0))
                && (cells.size() > LONGEST_CHANCE_COUNT
                        || COUNTER.matcher(column).matches());
    }

    private static boolean counts(List<String> cells, int from) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(from + i)));
    }
}
