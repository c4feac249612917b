package org.qalyx.core.workbook;

/** Addresses in A1 notation, and the size of Excel's grid. Rows and columns count from 0. */
public final class Addresses {
    public static final int ROWS = 1_048_576;
    public static final int COLUMNS = 16_384;

    private Addresses() {}

    /** Returns a column's letters, such as {@code AB}. */
    public static String column(int column) {
        return (column < 26 ? "" : column(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Returns an address such as {@code B3}. */
    public static String cell(int row, int column) {
        return column(column) + (row + 1);
    }

    /** Returns an address such as {@code $B$3}. */
    public static String absolute(int row, int column) {
        return "$" + column(column) + "$" + (row + 1);
    }
}
