package org.qalyx.core.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the number in a table's cell. This is the one place that knows how numbers may be written there. */
final class CellNumbers {
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++))(?:[eE]([+-]?[0-9]{1,9}))?( ?%)?");

    private CellNumbers() {}

    /** Returns the number, or NaN if the cell holds no finite one. */
    static double parse(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return Double.NaN;
        }
        String decimal = cell;
        if (number.start(3) >= 0) {
            // Moving the point makes 3.5% the very same number as 0.035, which dividing by 100 does not.
            int exponent = number.start(2) < 0 ? 0 : Integer.parseInt(number.group(2));
            decimal = number.group(1) + "e" + (exponent - 2);
        }
        double value = Double.parseDouble(decimal);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
