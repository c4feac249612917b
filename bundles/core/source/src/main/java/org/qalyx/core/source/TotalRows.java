package org.qalyx.core.source;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;

/** Refuses a row of totals, which would otherwise count as one more patient, study or draw. */
final class TotalRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summe|gesamt|insgesamt)(?: ?[:(].*)?");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)(?:overall|pooled|combined|summary|mean|average|median|all (?:ages|studies|patients)|mittelwert|moyenne)(?: (?:effect|estimate|result))?(?: ?[:(].*)?");
    private static final int LAST_ROWS = 5;
    private static final int FEWEST_SUMMED = 4;
    private static final int FEWEST_AVERAGED = 20;
    private static final double ROUNDING = 1e-6;

    private TotalRows() {}

    /** Checks a table, given the numbers in the file of its header and its rows. */
    static void refuse(DataTable table, TableBuilder builder, DecimalMark decimal, int[] rows) {
        List<TextColumn> columns = builder.cells();
        int last = table.rows() - 1;
        for (int row = 1; row <= last; row++) {
            for (int column = 0; column < columns.size(); column++) {
                Cell label = columns.get(column).get(row);
                if (isLabel(label, row > last - LAST_ROWS)
                        && !table.has(label.text())
                        && isOneOff(columns.get(column), label, table.rows())) {
                    throw fault(
                            table,
                            row,
                            builder.heading(column),
                            "This row is labelled " + label.quoted() + ", so it seems to sum up others.",
                            rows);
                }
                if (!label.isEmpty() && row <= last - LAST_ROWS) {
                    break;
                }
            }
        }
        if (last >= FEWEST_SUMMED
                && (sumsUp(columns, last, decimal, 1)
                        || (last >= FEWEST_AVERAGED && sumsUp(columns, last, decimal, last)))) {
            throw fault(
                    table,
                    last,
                    table.columns().get(0),
                    "The numbers in this row are the sums or the means of those above it.",
                    rows);
        }
    }

    private static boolean isLabel(Cell cell, boolean nearEnd) {
        String text = cell.text();
        return !text.isEmpty()
                && Character.isLetter(text.charAt(0))
                && (TOTAL.matcher(text).matches()
                        || (nearEnd && SUMMARY.matcher(text).matches()));
    }

    /** A label that recurs is a category, such as total beside partial. */
    private static boolean isOneOff(TextColumn column, Cell label, int rows) {
        long uses = IntStream.range(0, rows)
                .filter(row -> column.get(row).equals(label))
                .count();
        return uses == 1 || label.text().toLowerCase(Locale.ROOT).startsWith("sub");
    }

    /** One column might add up by chance, so it takes two, or one beside an empty cell. */
    private static boolean sumsUp(List<TextColumn> columns, int last, DecimalMark decimal, int divisor) {
        int signs = 0;
        boolean gap = false;
        for (TextColumn column : columns) {
            double stated = value(column.get(last), decimal);
            gap |= column.get(last).isEmpty() && !column.get(last - 1).isEmpty();
            if (Double.isNaN(stated) || stated == 0 || stated == value(column.get(last - 1), decimal)) {
                continue;
            }
            double sum = 0;
            for (int row = 0; row < last; row++) {
                sum += column.get(row).isEmpty() ? 0 : value(column.get(row), decimal);
            }
            if (!(Math.abs(sum / divisor - stated) <= ROUNDING * Math.abs(stated))) {
                return false;
            }
            signs++;
        }
        return signs >= (gap ? 1 : 2);
    }

    private static double value(Cell cell, DecimalMark decimal) {
        return CellNumbers.parse(decimal.plain(cell));
    }

    private static InputException fault(DataTable table, int row, String column, String cause, int[] rows) {
        return table.fault(
                row,
                column,
                cause,
                "Delete it, or end the table above it with " + TableOptions.advice("range", rows[0] + ":" + rows[row])
                        + ". If it is data, give the range " + rows[0] + ":" + rows[rows.length - 1] + ".");
    }
}
