package org.qalyx.api.engine;

import java.util.stream.IntStream;

/**
 * The cycles of a model, numbered from 1.
 *
 * @param cycleLength in years
 */
public record Timeline(double cycleLength, int cycles) {
    private static final double DAYS_A_YEAR = 365.25;

    /** Returns the years that a number of cycles lasts, with the same bits as that span written with its unit. */
    public double time(double cyclesPassed) {
        double months = cycleLength * 12;
        if (isWhole(months)) {
            return cyclesPassed * Math.rint(months) / 12;
        }
        double days = cycleLength * DAYS_A_YEAR;
        if (isWhole(days)) {
            return cyclesPassed * Math.rint(days) / DAYS_A_YEAR;
        }
        double perYear = 1 / cycleLength;
        if (isWhole(perYear)) {
            return cyclesPassed / Math.rint(perYear);
        }
        double years = cyclesPassed * cycleLength;
        return isWhole(years) ? Math.rint(years) : years;
    }

    /** Returns time zero and the end of each cycle. */
    public double[] times() {
        return IntStream.rangeClosed(0, cycles).mapToDouble(this::time).toArray();
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-12 * value;
    }
}
