package org.qalyx.core.formula;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;

/** A column of a table, with the rising keys by which it is looked up. */
public final class KeyedColumn {
    /** How a key finds its row. */
    public enum Match {
        BAND,
        EXACT,
        LINEAR
    }

    /** Keeps an age that is computed as 64.99999999999999 in the band that starts at 65. */
    public static final double ROUNDING = 1e-12;

    private final String name;
    private final double[] keys;
    private final double[] values;
    private final Match match;

    public KeyedColumn(String name, double[] keys, double[] values, Match match) {
        this.name = name;
        this.keys = keys;
        this.values = values;
        this.match = match;
    }

    public String name() {
        return name;
    }

    public Match match() {
        return match;
    }

    public double[][] rows() {
        return IntStream.range(0, keys.length)
                .mapToObj(row -> new double[] {keys[row], values[row]})
                .toArray(double[][]::new);
    }

    /** Returns NaN where the table has no value. */
    double at(double key) {
        int row = rowAtOrBelow(key);
        if (row < 0 || Double.isNaN(key)) {
            return Double.NaN;
        }
        if (match == Match.BAND || key - keys[row] <= slack(key)) {
            return values[row];
        }
        if (match == Match.EXACT || row == keys.length - 1) {
            return Double.NaN;
        }
        return values[row] + (values[row + 1] - values[row]) * (key - keys[row]) / (keys[row + 1] - keys[row]);
    }

    /** Returns the next key in the direction of travel, or NaN if there is none. */
    double nextKey(double key, boolean rising) {
        int row = rising ? rowAtOrBelow(key + Breaks.NEAREST) + 1 : rowAtOrBelow(key - Breaks.NEAREST);
        return row >= 0 && row < keys.length ? keys[row] : Double.NaN;
    }

    InputException missing(double key, Origin origin) {
        String span = " Its keys run from " + Wording.number(keys[0]) + " to " + Wording.number(keys[keys.length - 1]);
        return origin.fault(
                "The table '" + name + "' has no value for the key " + Wording.number(key) + "." + span + ".",
                match == Match.EXACT
                        ? "Add that row, or give the table 'match: band' or 'match: linear'."
                        : "Extend the table, or correct the key.");
    }

    private int rowAtOrBelow(double key) {
        int found = Arrays.binarySearch(keys, key + slack(key));
        return found >= 0 ? found : -found - 2;
    }

    private static double slack(double key) {
        return Double.isFinite(key) ? ROUNDING * Math.max(1, Math.abs(key)) : 0;
    }
}
