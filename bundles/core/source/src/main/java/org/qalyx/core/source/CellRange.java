package org.qalyx.core.source;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qalyx.api.Setting;

/** A block of cells. Rows and columns count from 1, and both ends are inside. */
record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    static final int OPEN = Integer.MAX_VALUE;
    static final CellRange ALL = new CellRange(1, OPEN, 1, OPEN);
    private static final String CORNER = "\\$?([A-Z]{1,3})?\\$?([1-9][0-9]{0,8})?";
    private static final Pattern FORM = Pattern.compile(CORNER + ":" + CORNER);
    private static final int LETTERS = 26;

    /** Reads A3:D20, or with parts left open A3:D, B:D or 3:20. */
    static CellRange parse(String text, Setting at) {
        Matcher form = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (form.matches() && form.end() > 1) {
            CellRange range = new CellRange(
                    form.start(2) < 0 ? 1 : Integer.parseInt(form.group(2)),
                    form.start(4) < 0 ? OPEN : Integer.parseInt(form.group(4)),
                    form.start(1) < 0 ? 1 : column(form.group(1)),
                    form.start(3) < 0 ? OPEN : column(form.group(3)));
            if (range.firstRow <= range.lastRow && range.firstColumn <= range.lastColumn) {
                return range;
            }
        }
        throw at.fault(
                "'" + text + "' is not a range of cells.",
                "Give the top left and the bottom right cell, as in A3:D20, or only rows, as in 3:20.");
    }

    static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1);
    }
}
