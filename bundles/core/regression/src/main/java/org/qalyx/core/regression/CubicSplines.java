package org.qalyx.core.regression;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Cubic B-splines with knots at quantiles of a column, so that they follow its draws however skewed these are. */
final class CubicSplines {
    static final int ORDER = 4;

    private final double[] values;
    private final double[] knots;

    /** By draw, the last knot at or below its value. Every pass over the draws needs it, and the search is slow. */
    private final byte[] spans;

    /** Takes at most 100 intervals. */
    CubicSplines(double[] values, int intervals) {
        double[] sorted = Arrays.stream(Subsample.of(values.length, 2048))
                .mapToDouble(i -> values[i])
                .sorted()
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double[] inner = new double[intervals];
        int count = 0;
        double last = range.getMin();
        for (int k = 1; k < intervals; k++) {
            // Knots crowd a little into the tails, where a decision that is nearly sure changes.
            double even = (double) k / intervals;
            double knot = sorted[(int) (even * even * (3 - 2 * even) * sorted.length)];
            if (apart(last, knot) && apart(knot, range.getMax())) {
                inner[count++] = knot;
                last = knot;
            }
        }
        knots = new double[count + 2 * ORDER];
        Arrays.fill(knots, 0, ORDER, range.getMin());
        System.arraycopy(inner, 0, knots, ORDER, count);
        Arrays.fill(knots, ORDER + count, knots.length, range.getMax());
        this.values = values;
        spans = new byte[values.length];
        for (int draw = 0; draw < spans.length; draw++) {
            int found = Arrays.binarySearch(knots, ORDER, size(), values[draw]);
            spans[draw] = (byte) (found >= 0 ? found : -found - 2);
        }
    }

    int size() {
        return knots.length - ORDER;
    }

    /** Writes the four splines that are not zero in a draw, and returns the number of the first. */
    int evaluate(int draw, double[] into) {
        double x = values[draw];
        int span = spans[draw];
        into[0] = 1;
        for (int degree = 1; degree < ORDER; degree++) {
            double carried = 0;
            for (int k = 0; k < degree; k++) {
                double left = knots[span + k + 1 - degree];
                double rising = into[k] * ((x - left) / (knots[span + k + 1] - left));
                into[k] = carried + into[k] - rising;
                carried = rising;
            }
            into[degree] = carried;
        }
        return span - ORDER + 1;
    }

    /** Returns the penalty on changes of slope, each in units of the local spacing of knots. Lines go free. */
    double[][] penalty() {
        double[][] penalty = new double[size()][size()];
        for (int j = 1; j < size() - 1; j++) {
            double before = knots[j + 3] - knots[j];
            double after = knots[j + 4] - knots[j + 1];
            double[] bend = {after / (before + after), -1, before / (before + after)};
            for (int a = 0; a < bend.length; a++) {
                for (int b = 0; b < bend.length; b++) {
                    penalty[j - 1 + a][j - 1 + b] += bend[a] * bend[b];
                }
            }
        }
        return penalty;
    }

    private static boolean apart(double low, double high) {
        return high - low > 1e-12 * Math.max(Math.abs(low), Math.abs(high)) + Double.MIN_NORMAL;
    }
}
