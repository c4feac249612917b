package org.qalyx.methods.survival;

import org.qalyx.api.Arguments;
import org.qalyx.api.Wording;

/** Look-ups in, and checks of, lists of rising numbers. */
final class Steps {
    private Steps() {}

    /** Counts the values at or below x. */
    static int countUpTo(double[] rising, double x) {
        return count(rising, x, true);
    }

    /** Counts the values below x. */
    static int countBelow(double[] rising, double x) {
        return count(rising, x, false);
    }

    static double firstAbove(double[] rising, double x) {
        int index = countUpTo(rising, x);
        return index < rising.length ? rising[index] : Double.POSITIVE_INFINITY;
    }

    /** Returns an argument that must be a list of strictly rising numbers. */
    static double[] rising(Arguments arguments, String name) {
        double[] values = arguments.numbers(name);
        for (int i = 1; i < values.length; i++) {
            if (!(values[i] > values[i - 1])) {
                throw arguments.fault(
                        name,
                        "The " + name + " must rise, but " + Wording.number(values[i]) + " follows "
                                + Wording.number(values[i - 1]) + ".",
                        "List each once, from lowest to highest.");
            }
        }
        return values;
    }

    /** Refuses an argument that is stated although the data determine it. */
    static void refuseStated(Arguments given, String name) {
        if (given.has(name)) {
            throw given.fault(
                    name,
                    "'" + name + "' is stated, but this curve is estimated from data.",
                    "Remove either '" + name + "' or the data.");
        }
    }

    private static int count(double[] rising, double x, boolean inclusive) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (inclusive ? rising[middle] <= x : rising[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
