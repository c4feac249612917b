package org.qalyx.methods.validation;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.analysis.Trace;

/** The share of people under one strategy who are in some states, or for survival in none of them. */
record Measure(String strategyName, int strategy, List<String> stateNames, List<Integer> states, boolean survival) {
    private static final double SAME_TIME = 1e-9;

    String label() {
        return (survival ? "not in " : "in ") + String.join(" or ", stateNames) + " under " + strategyName;
    }

    double atStep(Trace trace, int step, int draw) {
        double sum = 0;
        for (int state : states) {
            sum += trace.occupancy(strategy, state, step, draw);
        }
        // Only rounding can take a sum of shares outside these bounds.
        return Math.max(0, Math.min(1, survival ? 1 - sum : sum));
    }

    /** Follows the straight line between the steps on either side. */
    double at(Trace trace, double time, int draw) {
        double[] times = trace.times();
        int step = stepFrom(times, time);
        double after = atStep(trace, step, draw);
        return isBetweenSteps(times, time)
                ? after
                        + (atStep(trace, step - 1, draw) - after)
                                * (times[step] - time)
                                / (times[step] - times[step - 1])
                : after;
    }

    static boolean isBetweenSteps(double[] times, double time) {
        return times[stepFrom(times, time)] - time > SAME_TIME;
    }

    static boolean isAfter(double time, double end) {
        return time - SAME_TIME > end;
    }

    private static int stepFrom(double[] times, double time) {
        int found = Arrays.binarySearch(times, time - SAME_TIME);
        return found >= 0 ? found : -found - 1;
    }
}
