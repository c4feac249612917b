package org.qalyx.core.workbook;

/**
 * How a cell looks. A style never changes a cell's value.
 *
 * @param format an Excel number format, such as {@code #,##0.00}
 */
public record Style(Look look, String format) {
    public static final Style PLAIN = new Style(Look.PLAIN, "General");
    public static final Style TITLE = PLAIN.with(Look.TITLE);
    public static final Style HEADING = PLAIN.with(Look.HEADING);
    public static final Style BOLD = PLAIN.with(Look.BOLD);
    public static final Style NOTE = PLAIN.with(Look.NOTE);
    public static final Style WRAPPED = PLAIN.with(Look.WRAPPED);
    public static final Style INPUT = PLAIN.with(Look.INPUT);
    public static final Style FIXED = PLAIN.with(Look.FIXED);
    public static final Style MONEY = PLAIN.withFormat("#,##0.00");
    public static final Style NUMBER = PLAIN.withFormat("#,##0.0000");
    public static final Style PROBABILITY = PLAIN.withFormat("0.0000");
    public static final Style COUNT = PLAIN.withFormat("#,##0");
    public static final Style SCIENTIFIC = PLAIN.withFormat("0.000E+00");

    /** Font, fill and alignment. */
    public enum Look {
        PLAIN,
        TITLE,
        HEADING,
        /** The heading of a column of numbers, set to the right as they are. */
        NUMBER_HEADING,
        BOLD,
        NOTE,
        WRAPPED,
        /** A cell that the reader may change. */
        INPUT,
        /** A value that stands where a formula might be expected. */
        FIXED,
        LINK
    }

    public Style with(Look other) {
        return new Style(other, format);
    }

    public Style withFormat(String other) {
        return new Style(look, other);
    }
}
