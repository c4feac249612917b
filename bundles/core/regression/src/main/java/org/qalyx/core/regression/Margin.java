package org.qalyx.core.regression;

import java.util.stream.IntStream;

/** Functions of one predictor that have mean 0 and variance 1 over the draws, and are uncorrelated. */
interface Margin {
    int size();

    /** Returns 1 for a straight line or a contrast between levels, and 2, 3, ... for ever rougher curves. */
    int degree(int function);

    /** Writes the first {@code count} functions at a draw. */
    void evaluate(int draw, int count, double[] into);

    /** Returns how many functions have degree 1. They come first. */
    default int plain() {
        return (int) IntStream.range(0, size()).filter(k -> degree(k) == 1).count();
    }
}
