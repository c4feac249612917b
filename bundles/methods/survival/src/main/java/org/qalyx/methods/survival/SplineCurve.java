package org.qalyx.methods.survival;

import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** A curve whose score is a spline in log time. Where the spline falls, so does H, and the hazard is negative. */
record SplineCurve(NaturalSpline spline, Link link) implements Curve {
    @Override
    public double cumulativeHazard(double time) {
        return time == 0 ? 0 : link.cumulativeHazard(spline.value(Portable.log(time)));
    }

    @Override
    public double hazard(double time) {
        double finite = Math.min(time, LogTimeCurve.FOREVER);
        double logTime = Portable.log(finite);
        double slope = spline.slope(logTime);
        if (slope == 0) {
            return 0;
        }
        if (time > 0) {
            return slope * link.hazard(spline.value(logTime)) / finite;
        }
        double early = Portable.log(Double.MIN_VALUE);
        return slope < 0 ? Double.NEGATIVE_INFINITY : link.hazardAtTimeZero(spline.value(early) - slope * early, slope);
    }

    @Override
    public double timeAt(double level) {
        if (level <= 0 || level == Double.POSITIVE_INFINITY) {
            return Math.max(0, level);
        }
        return Portable.exp(spline.firstReaching(link.scoreAt(level)));
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        for (int i = 0; i < times.length; i++) {
            into[i] = times[i] == 0 ? 0 : link.cumulativeHazard(spline.value(logTimes[i]));
        }
    }
}
