package org.qalyx.methods.longterm.overtime;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The steps at which curves are reported: evenly spread, with the first and the last. */
record Thinning(int[] steps) {
    static Thinning of(int count, int most) {
        int points = Math.min(count, most);
        return new Thinning(IntStream.range(0, points)
                .map(point -> (int) ((long) point * (count - 1) / (points - 1)))
                .toArray());
    }

    double[] pick(double[] everyStep) {
        return Arrays.stream(steps).mapToDouble(step -> everyStep[step]).toArray();
    }
}
