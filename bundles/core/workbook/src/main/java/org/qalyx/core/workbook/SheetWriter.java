package org.qalyx.core.workbook;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** One sheet being written. Rows and columns count from 0. What Excel could not open is an {@link InputException}. */
public final class SheetWriter {
    /** The most characters that Excel accepts in a formula, after its equals sign. */
    public static final int FORMULA_LENGTH = 8191;

    private final WorkbookWriter book;
    private final Worksheet sheet;
    private int rows;
    private int flushedRows;
    private boolean ended;
    private boolean hasCachedValues;

    SheetWriter(WorkbookWriter book, Worksheet sheet) {
        this.book = book;
        this.sheet = sheet;
    }

    public String name() {
        return sheet.getName();
    }

    /** Returns what goes before an address in another sheet's formula, such as {@code 'Inputs'!}. */
    public String prefix() {
        return "'" + name() + "'!";
    }

    /** Writes text that is never run. A control character shows as [U+0007], and text too long says where it is cut. */
    public void text(int row, int column, String text, Style style) {
        // The text format keeps it text even when a reader edits the cell, but Excel shows long text in it as ####.
        boolean likeFormula = !text.isEmpty() && text.length() <= 255 && "=+-@".indexOf(text.charAt(0)) >= 0;
        prepare(row, column, likeFormula ? style.withFormat("@") : style);
        sheet.value(row, column, CellText.stored(text));
    }

    /** Writes a number in full. Excel has no infinity and no NaN, so these become the texts Infinity and NaN. */
    public void number(int row, int column, double value, Style style) {
        if (Double.isFinite(value)) {
            prepare(row, column, style);
            sheet.value(row, column, digits(value));
        } else {
            text(row, column, Double.toString(value), style);
        }
    }

    /** Writes a formula, in English and without its equals sign. It has no value until the workbook is opened. */
    public void formula(int row, int column, String formula, Style style) {
        formula(row, column, formula, Double.NaN, style);
    }

    /** Writes a formula with the value that a preview shows, if finite. Opening the workbook recalculates it. */
    public void formula(int row, int column, String formula, double cached, Style style) {
        prepare(row, column, style);
        if (formula.length() > FORMULA_LENGTH) {
            throw beyondExcel(
                    row,
                    column,
                    "a formula of " + formula.length() + " characters, and Excel allows " + FORMULA_LENGTH,
                    "Split the model's formula into several variables.");
        }
        boolean known = Double.isFinite(cached);
        hasCachedValues |= known;
        sheet.formula(
                row,
                column,
                formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
                        + (known ? Packing.CACHED + digits(cached) : ""));
    }

    /** Writes text that leads to the top of another sheet. */
    public void link(int row, int column, String text, SheetWriter target) {
        prepare(row, column, Style.PLAIN);
        sheet.hyperlink(row, column, HyperLink.internal(target.prefix() + "A1", target.name()));
        text(row, column, text, Style.PLAIN.with(Style.Look.LINK));
    }

    /** Names a cell for the whole workbook, and returns the nearest name that is allowed and free. */
    public String define(String wantedName, int row, int column) {
        return define(wantedName, row, column, row, column);
    }

    /** Names a block of cells, last row and column included. */
    public String define(String wantedName, int top, int left, int bottom, int right) {
        requireInGrid(bottom, right);
        String name = book.names().cell(wantedName);
        Range range = sheet.range(top, left, bottom, right);
        range.setFolderScope(true);
        range.setName(name);
        return name;
    }

    /** Sets a column's width in characters, before any flush. */
    public void width(int column, double characters) {
        requireInGrid(0, column);
        sheet.width(column, Math.min(characters, Worksheet.MAX_COL_WIDTH));
    }

    /** Keeps the first rows and columns in view. Call it before any flush. */
    public void freeze(int rows, int columns) {
        sheet.freezePane(columns, rows);
    }

    /** Streams out the rows so far, which can then not change. It ends any other sheet that was flushed before. */
    public void flush() throws IOException {
        book.stream(this);
        sheet.flush();
        flushedRows = rows;
    }

    void end() throws IOException {
        if (!ended) {
            ended = true;
            sheet.finish();
        }
    }

    boolean hasCachedValues() {
        return hasCachedValues;
    }

    /** Double.toString gives other digits on other versions of Java. */
    private static BigDecimal digits(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? BigDecimal.valueOf((long) value)
                : new BigDecimal(NumberOutput.toString(value, true));
    }

    private void prepare(int row, int column, Style style) {
        requireInGrid(row, column);
        if (ended || row < flushedRows) {
            throw new IllegalStateException("Row " + (row + 1) + " of '" + name() + "' has been written out");
        }
        rows = Math.max(rows, row + 1);
        if (!style.equals(Style.PLAIN)) {
            StyleSetter setter = sheet.style(row, column);
            dress(style.format().equals("General") ? setter : setter.format(style.format()), style.look())
                    .set();
        }
    }

    private static StyleSetter dress(StyleSetter cell, Style.Look look) {
        return switch (look) {
            case PLAIN -> cell;
            case TITLE -> cell.bold().fontSize(14);
            case HEADING -> cell.bold().fillColor("DDE6F0").wrapText(true);
            case NUMBER_HEADING -> dress(cell, Style.Look.HEADING).horizontalAlignment("right");
            case BOLD -> cell.bold();
            case NOTE -> cell.italic().fontColor("595959");
            case WRAPPED -> cell.wrapText(true).verticalAlignment("top");
            case INPUT -> cell.fontColor("0000FF").fillColor("FFF9DB");
            case FIXED -> cell.italic().fillColor("E7E6E6");
            case LINK -> cell.underlined().fontColor("0563C1").verticalAlignment("top");
        };
    }

    private void requireInGrid(int row, int column) {
        if (row >= Addresses.ROWS || column >= Addresses.COLUMNS) {
            throw beyondExcel(
                    row,
                    column,
                    "a cell in row " + (row + 1) + " and column " + (column + 1) + ", and Excel ends at row "
                            + Addresses.ROWS + " and column " + Addresses.COLUMNS,
                    "Use fewer cycles, states or strategies.");
        }
    }

    private InputException beyondExcel(int row, int column, String need, String remedy) {
        return new InputException(
                new Location(book.fileName(), row + 1, column + 1),
                "The sheet '" + name() + "' needs " + need + ".",
                remedy);
    }
}
