package org.qalyx.frontends.excel.cells;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.formula.KeyedColumn;
import org.qalyx.core.workbook.Addresses;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;
import org.qalyx.core.workbook.WorkbookWriter;

/** The columns of tables that formulas read, side by side, as named ranges. */
final class TableSheet {
    private static final int FIRST_ROW = 3;

    private record Block(int column, int rows, String keys, String values) {}

    private record Shape(KeyedColumn column, String height) {}

    private record Area(String heights, String totals) {}

    private final WorkbookWriter book;
    private final Map<KeyedColumn, Block> blocks = new HashMap<>();
    private final Map<Shape, Area> areas = new HashMap<>();
    private @Nullable SheetWriter sheet;
    private int nextColumn;

    TableSheet(WorkbookWriter book) {
        this.book = book;
    }

    /** Where the table has no value, the formula gives #N/A. The key must be safe beside any operator. */
    String lookup(KeyedColumn column, String key) {
        Block block = block(column);
        String slack = Spelling.number(KeyedColumn.ROUNDING) + "*MAX(1,ABS(" + key + "))";
        String row = "MATCH(" + key + "+" + slack + "," + block.keys() + ",1)";
        String value = index(block.values(), row);
        String past = key + "-" + index(block.keys(), row);
        return switch (column.match()) {
            case BAND -> value;
            case EXACT -> "IF(" + past + "<=" + slack + "," + value + ",NA())";
            case LINEAR ->
                "IF(" + past + "<=" + slack + "," + value + ",IF(" + row + "=" + block.rows() + ",NA()," + value + "+("
                        + index(block.values(), row + "+1") + "-" + value + ")*(" + past + ")/("
                        + index(block.keys(), row + "+1") + "-" + index(block.keys(), row) + ")))";
        };
    }

    /** The distance into the last band is rounded, or a sliver of an infinite height would count. */
    String area(KeyedColumn column, UnaryOperator<String> height, String upTo) {
        Block block = block(column);
        Area area = areas.computeIfAbsent(
                new Shape(column, height.apply("A1")), absent -> writeArea(column, block, height));
        String row = "MATCH(" + upTo + "," + block.keys() + ",1)";
        return "(" + index(area.totals(), row) + "+" + index(area.heights(), row) + "*ROUND(" + upTo + "-"
                + index(block.keys(), row) + ",12))";
    }

    private static String index(String range, String row) {
        return "INDEX(" + range + "," + row + ")";
    }

    private Block block(KeyedColumn column) {
        return blocks.computeIfAbsent(column, absent -> {
            double[][] rows = column.rows();
            int left = open(column.name() + ": key", column.name());
            for (int row = 0; row < rows.length; row++) {
                sheet().number(FIRST_ROW + row, left, rows[row][0], Style.PLAIN);
                sheet().number(FIRST_ROW + row, left + 1, rows[row][1], Style.INPUT);
            }
            return new Block(
                    left,
                    rows.length,
                    range(column.name() + "_keys", left, rows.length),
                    range(column.name(), left + 1, rows.length));
        });
    }

    private Area writeArea(KeyedColumn column, Block block, UnaryOperator<String> height) {
        int left = open(column.name() + ": rate", column.name() + ": cumulative");
        for (int row = FIRST_ROW; row < FIRST_ROW + block.rows(); row++) {
            sheet().formula(row, left, height.apply(Addresses.cell(row, block.column() + 1)), Style.PLAIN);
            String total = row == FIRST_ROW
                    ? "0"
                    : Addresses.cell(row - 1, left + 1) + "+" + Addresses.cell(row - 1, left) + "*("
                            + Addresses.cell(row, block.column()) + "-" + Addresses.cell(row - 1, block.column()) + ")";
            sheet().formula(row, left + 1, total, Style.PLAIN);
        }
        return new Area(
                range(column.name() + "_rate", left, block.rows()),
                range(column.name() + "_cumulative", left + 1, block.rows()));
    }

    private String range(String name, int column, int rows) {
        return sheet().define(name, FIRST_ROW, column, FIRST_ROW + rows - 1, column);
    }

    /** Starts a pair of columns, and returns the first. */
    private int open(String first, String second) {
        int left = nextColumn;
        nextColumn += 3;
        sheet().text(FIRST_ROW - 1, left, first, Style.HEADING);
        sheet().text(FIRST_ROW - 1, left + 1, second, Style.HEADING);
        sheet().width(left, 20);
        sheet().width(left + 1, 20);
        return left;
    }

    private SheetWriter sheet() {
        if (sheet == null) {
            sheet = book.sheet("Tables");
            sheet.text(0, 0, "Tables", Style.TITLE);
            sheet.text(1, 0, "Each column that the model reads, beside its keys.", Style.NOTE);
            sheet.freeze(FIRST_ROW, 0);
        }
        return sheet;
    }
}
