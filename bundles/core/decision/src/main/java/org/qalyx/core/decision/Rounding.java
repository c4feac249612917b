package org.qalyx.core.decision;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Tells a real difference from one that rounding alone could have made. */
final class Rounding {
    /** Far above the error of summing a long model's cycles, and far below any difference that could matter. */
    static final double TOLERANCE = 1e-12;

    private Rounding() {}

    /** Returns the greatest error that rounding is taken to leave in a net benefit. */
    static double ofNetBenefit(double cost, double effect, double threshold) {
        return TOLERANCE * (Math.abs(threshold * effect) + Math.abs(cost));
    }

    /** Gives values that differ only by rounding one value, so that equality is transitive and ignores their order. */
    static double[] merged(double[] values) {
        Integer[] rising = IntStream.range(0, values.length).boxed().toArray(Integer[]::new);
        Arrays.sort(rising, Comparator.comparingDouble(i -> values[i]));
        double[] merged = new double[values.length];
        double anchor = values[rising[0]];
        for (int i : rising) {
            if (values[i] - anchor > TOLERANCE * Math.max(Math.abs(values[i]), Math.abs(anchor))) {
                anchor = values[i];
            }
            merged[i] = anchor;
        }
        return merged;
    }
}
