package org.qalyx.methods.fitting;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Faults;
import org.qalyx.api.Wording;

/** What the texts in a column mean. */
final class Cells {
    private static final Set<String> MISSING = Set.of("", "NA", "N/A", "#N/A", "NaN", "NULL", ".");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final int MOST_FAULTS = 10;

    private Cells() {}

    static boolean isMissing(String cell) {
        return MISSING.contains(cell);
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** Gives 2 and 2.0 one spelling, and leaves other texts as they are. */
    static String canonical(String cell) {
        if (!isNumber(cell) || !Double.isFinite(Double.parseDouble(cell))) {
            return cell;
        }
        double value = Double.parseDouble(cell);
        return value == Math.rint(value) && Math.abs(value) < 1e18
                ? Long.toString((long) value)
                : Wording.number(value);
    }

    static List<String> canonical(DataTable table, String column) {
        Map<String, String> seen = new HashMap<>();
        return table.texts(column).stream()
                .map(cell -> seen.computeIfAbsent(cell, Cells::canonical))
                .toList();
    }

    /** Turns yes and no, in any letter case, into 1 and 0. */
    static String indicator(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true" -> "1";
            case "no", "n", "false" -> "0";
            default -> cell;
        };
    }

    /** Reports the first few rows that are at fault. */
    static void refuse(DataTable table, String column, IntPredicate bad, String cause, String remedy) {
        Faults faults = new Faults();
        IntStream.range(0, table.rows())
                .filter(bad)
                .limit(MOST_FAULTS)
                .forEach(row -> faults.add(table.fault(row, column, cause, remedy)));
        faults.throwIfAny();
    }
}
