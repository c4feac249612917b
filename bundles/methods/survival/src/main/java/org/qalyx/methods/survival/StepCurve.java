package org.qalyx.methods.survival;

import java.util.Arrays;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** A cumulative hazard that rises in steps and is continuous from the right, except that it is 0 at time 0. */
final class StepCurve implements Curve {
    private final double[] times;
    private final double[] levels;
    private final double lastFollowUp;

    /** The times rise, and the levels are H just after each. */
    StepCurve(double[] times, double[] levels, double lastFollowUp) {
        this.times = times;
        this.levels = levels;
        this.lastFollowUp = lastFollowUp;
    }

    /** Makes the curve from survival just after each time, leaving out the times at which it does not fall. */
    static StepCurve ofSurvival(double[] times, double[] survival, double lastFollowUp) {
        double[] stepTimes = new double[times.length];
        double[] levels = new double[times.length];
        int steps = 0;
        for (int i = 0; i < times.length; i++) {
            if (survival[i] < (i == 0 ? 1 : survival[i - 1])) {
                stepTimes[steps] = times[i];
                levels[steps++] = -Portable.log(survival[i]);
            }
        }
        return new StepCurve(Arrays.copyOf(stepTimes, steps), Arrays.copyOf(levels, steps), lastFollowUp);
    }

    @Override
    public double cumulativeHazard(double time) {
        return time == 0 ? 0 : after(Steps.countUpTo(times, time));
    }

    @Override
    public double hazard(double time) {
        int steps = Steps.countUpTo(times, time);
        if (after(steps) == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        if (steps == times.length) {
            return 0;
        }
        // A step at time 0 has no span before it, and so shares that of the next.
        double from = steps == 0 ? 0 : times[steps - 1];
        return (levels[steps] - cumulativeHazard(from)) / (times[steps] - from);
    }

    @Override
    public double timeAt(double level) {
        if (level <= 0) {
            return 0;
        }
        int step = Steps.countBelow(levels, level);
        return step < times.length ? times[step] : Double.POSITIVE_INFINITY;
    }

    @Override
    public double nextBreak(double after) {
        return Steps.firstAbove(times, after);
    }

    @Override
    public double knownUntil() {
        return after(times.length) == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : lastFollowUp;
    }

    private double after(int steps) {
        return steps == 0 ? 0 : levels[steps - 1];
    }
}
