package org.qalyx.core.regression;

import java.util.stream.IntStream;

/** A few of the draws, spread evenly. */
final class Subsample {
    private static final double GOLDEN_STEP = 0.6180339887498949;

    private Subsample() {}

    /** Takes one draw from each stretch, at a changing place: a fixed stride could fall in with a sampler's pattern. */
    static int[] of(int draws, int most) {
        if (draws <= most) {
            return IntStream.range(0, draws).toArray();
        }
        return IntStream.range(0, most)
                .map(k -> {
                    long from = (long) k * draws / most;
                    long to = (k + 1L) * draws / most;
                    return (int) (from + (long) ((k * GOLDEN_STEP) % 1 * (double) (to - from)));
                })
                .toArray();
    }
}
