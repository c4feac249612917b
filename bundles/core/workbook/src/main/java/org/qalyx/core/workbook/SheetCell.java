package org.qalyx.core.workbook;

/**
 * A cell that is not empty. Rows and columns count from 0.
 *
 * @param text the text, the number as the file stores it, TRUE or FALSE, the error's name, or the date
 */
public record SheetCell(int row, int column, Kind kind, String text) {
    /** What a cell holds. A formula counts as its stored result. */
    public enum Kind {
        TEXT,
        NUMBER,
        BOOLEAN,
        /** A number that is shown as a date or a time. */
        DATE,
        ERROR,
        /** A formula whose result was never stored. */
        UNCALCULATED
    }
}
