package org.qalyx.frontends.excel.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Table;
import org.qalyx.core.workbook.Addresses;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;

/**
 * As much of a table as one sheet holds.
 *
 * @param shown which of the table's columns are on this sheet
 */
record TableSheet(
        String name, String title, List<Table.Column> columns, List<Integer> shown, List<List<@Nullable Object>> rows) {
    private static final int FIRST_ROW = 3;
    static final int MOST_ROWS = Addresses.ROWS - FIRST_ROW;
    private static final int CELLS_IN_MEMORY = 50_000;
    private static final int ROWS_MEASURED = 500;
    private static final int WIDEST = 60;

    /** Splits a table that is too long or too wide. Every part repeats the headings and the first column. */
    static List<TableSheet> split(Table table, int rowsOnSheet) {
        List<TableSheet> parts = new ArrayList<>();
        List<Table.Column> columns = table.columns();
        int length = table.rows().size();
        int width = columns.size();
        for (int left = 1; left < Math.max(2, width); left += Addresses.COLUMNS - 1) {
            int right = Math.min(width, left + Addresses.COLUMNS - 1);
            List<Integer> shown = IntStream.concat(IntStream.range(0, Math.min(1, width)), IntStream.range(left, right))
                    .boxed()
                    .toList();
            for (int top = 0; top < Math.max(1, length); top += rowsOnSheet) {
                int bottom = Math.min(length, top + rowsOnSheet);
                String title = table.title()
                        + (length > rowsOnSheet ? " (rows " + (top + 1) + " to " + bottom + " of " + length + ")" : "")
                        + (width > Addresses.COLUMNS
                                ? " (columns 1 and " + (left + 1) + " to " + right + " of " + width + ")"
                                : "");
                parts.add(new TableSheet(
                        name(table), title, columns, shown, table.rows().subList(top, bottom)));
            }
        }
        return parts;
    }

    /** A title too long for a tab gives way to the id, which is cut less often. */
    private static String name(Table table) {
        String id = table.id().replace('_', ' ');
        boolean fits = !table.title().isEmpty() && table.title().length() <= 31;
        return fits || id.isEmpty() ? table.title() : id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1);
    }

    void write(SheetWriter sheet, String section) throws IOException {
        sheet.text(0, 0, title, Style.TITLE);
        sheet.text(1, 0, section, Style.NOTE);
        sheet.freeze(FIRST_ROW, 1);
        for (int place = 0; place < shown.size(); place++) {
            Table.Column column = columns.get(shown.get(place));
            boolean text = column.format() == Table.Format.TEXT;
            sheet.text(
                    FIRST_ROW - 1,
                    place,
                    column.heading(),
                    text ? Style.HEADING : Style.PLAIN.with(Style.Look.NUMBER_HEADING));
            sheet.width(place, width(shown.get(place)));
        }
        List<Boolean> whole = shown.stream().map(this::isWhole).toList();
        int batch = Math.max(1, CELLS_IN_MEMORY / Math.max(1, shown.size()));
        for (int row = 0; row < rows.size(); row++) {
            for (int place = 0; place < shown.size(); place++) {
                Object cell = rows.get(row).get(shown.get(place));
                if (cell instanceof Number number) {
                    double value = number.doubleValue();
                    sheet.number(
                            FIRST_ROW + row,
                            place,
                            value,
                            style(columns.get(shown.get(place)).format(), value, whole.get(place)));
                } else if (cell != null) {
                    String text = cell.toString();
                    sheet.text(FIRST_ROW + row, place, text, text.length() > WIDEST ? Style.WRAPPED : Style.PLAIN);
                }
            }
            if ((row + 1) % batch == 0 || row + 1 == rows.size()) {
                sheet.flush();
            }
        }
    }

    /** No number but zero may look like zero. */
    private static Style style(Table.Format format, double value, boolean wholeColumn) {
        double size = Math.abs(value);
        if (size >= 1e15
                || (size > 0
                        && size < (format == Table.Format.MONEY || format == Table.Format.COUNT ? 0.005 : 0.001))) {
            return Style.SCIENTIFIC;
        }
        return switch (format) {
            case TEXT -> Style.PLAIN;
            case MONEY -> Style.MONEY;
            case PROBABILITY -> Style.PROBABILITY;
            case COUNT -> value == Math.rint(value) ? Style.COUNT : Style.MONEY;
            default -> wholeColumn ? Style.COUNT : Style.NUMBER;
        };
    }

    private boolean isWhole(int column) {
        return rows.stream()
                .allMatch(row -> !(row.get(column) instanceof Number number)
                        || number.doubleValue() == Math.rint(number.doubleValue()));
    }

    /** Excel shows #### for a number that does not fit, so every number is measured. */
    private int width(int column) {
        int width = Math.max(11, Math.min(22, columns.get(column).heading().length()));
        for (int row = 0; row < rows.size(); row++) {
            Object cell = rows.get(row).get(column);
            if (cell instanceof Number number) {
                width = Math.max(
                        width,
                        Long.toString((long) Math.abs(number.doubleValue())).length() * 4 / 3 + 6);
            } else if (cell != null && row < ROWS_MEASURED) {
                width = Math.max(width, cell.toString().length());
            }
        }
        return Math.min(WIDEST, width) + 2;
    }
}
