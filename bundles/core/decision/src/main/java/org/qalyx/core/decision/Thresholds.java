package org.qalyx.core.decision;

import java.util.List;
import java.util.stream.IntStream;

/** The thresholds of curves, where the user states none. */
public final class Thresholds {
    public static final int STEPS = 50;
    public static final int MOST = 10_000;

    private static final double WIDEST_WITHOUT_THRESHOLD = 100_000;

    private Thresholds() {}

    /** Spreads thresholds from 0 to well past the decision's own, which is 0 if there is none. */
    public static List<Double> around(double threshold) {
        double widest = threshold > 0 ? 2.5 * threshold : WIDEST_WITHOUT_THRESHOLD;
        return IntStream.rangeClosed(0, STEPS).mapToObj(i -> widest * i / STEPS).toList();
    }
}
