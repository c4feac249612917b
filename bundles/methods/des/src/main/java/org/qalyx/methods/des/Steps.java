package org.qalyx.methods.des;

import org.qalyx.api.engine.Timeline;

/** The times of the trace: zero, the end of each cycle, and last the horizon. Immutable. */
final class Steps {
    /** Times this close, relative to their size, are one moment: twelve stays of a month make exactly a year. */
    static final double ROUNDING = 1e-11;

    private final double[] times;
    private final int last;
    private final double perYear;
    private final double horizon;

    Steps(Timeline timeline, double horizon) {
        times = timeline.times();
        last = times.length - 1;
        times[last] = horizon;
        this.horizon = horizon;
        perYear = 1 / timeline.cycleLength();
    }

    double[] times() {
        return times.clone();
    }

    int last() {
        return last;
    }

    double time(int step) {
        return times[step];
    }

    double perYear() {
        return perYear;
    }

    /** Tells whether a span is all of the cycle that ends at a step. */
    boolean isWhole(int step, double from, double to) {
        return from == times[step - 1] && to == times[step];
    }

    double horizon() {
        return horizon;
    }

    /** Returns the first step at or after a time, which lies within the horizon. */
    int from(double time) {
        int step = (int) Math.min(last, time * perYear);
        while (step < last && times[step] < time) {
            step++;
        }
        return step;
    }

    /** Returns the first step after a time, or the last step if there is none. */
    int after(double time) {
        int step = from(time);
        return step < last && times[step] <= time ? step + 1 : step;
    }

    /** Returns the step that a time misses only by rounding, or else the time itself. */
    double snap(double time) {
        double slack = ROUNDING * time;
        double cycles = time * perYear;
        if (Math.abs(cycles - Math.rint(cycles)) > 2 * ROUNDING * cycles && time + slack < horizon) {
            return time;
        }
        double step = times[from(time - slack)];
        return Math.abs(step - time) <= slack ? step : time;
    }
}
