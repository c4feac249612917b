package org.qalyx.core.curves;

import java.util.function.DoubleUnaryOperator;

/** Finds where a rising function crosses zero, by false position with the Illinois correction. */
final class Roots {
    private static final int MOST_STEPS = 200;

    private Roots() {}

    static double rising(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        double below = function.applyAsDouble(low);
        double above = function.applyAsDouble(high);
        if (below >= 0 || above <= 0) {
            return below >= 0 ? low : high;
        }
        int lastSide = 0;
        for (int step = 0; step < MOST_STEPS && high - low > 1e-13 * high; step++) {
            double guess = low - below * (high - low) / (above - below);
            guess = guess > low && guess < high ? guess : (low + high) / 2;
            double value = function.applyAsDouble(guess);
            if (Math.abs(value) < 1e-14) {
                return guess;
            }
            if (value < 0) {
                above /= lastSide < 0 ? 2 : 1;
                low = guess;
                below = value;
            } else {
                below /= lastSide > 0 ? 2 : 1;
                high = guess;
                above = value;
            }
            lastSide = value < 0 ? -1 : 1;
        }
        return high;
    }
}
