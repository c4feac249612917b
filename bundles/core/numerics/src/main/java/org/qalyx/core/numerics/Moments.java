package org.qalyx.core.numerics;

import java.util.OptionalDouble;

/** The running mean and spread of weighted values, by West's update, which loses no digits to a large mean. */
public final class Moments {
    private long count;
    private double weight;
    private double mean;
    private double squares;

    /** Adds the mean of {@code size} values. */
    public void add(double value, double size) {
        double step = value - mean;
        count++;
        weight += size;
        mean += step * (size / weight);
        squares += size * step * (value - mean);
    }

    /** Returns the standard error of the mean, if what was added is independent; one value gives none. */
    public OptionalDouble standardError() {
        return count < 2 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(squares / (count - 1) / weight));
    }
}
