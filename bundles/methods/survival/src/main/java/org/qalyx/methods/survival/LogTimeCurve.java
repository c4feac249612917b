package org.qalyx.methods.survival;

import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** The curve of a time whose logarithm is mu + sigma W, for a score W. */
record LogTimeCurve(double mu, double sigma, ScoreLaw law) implements Curve {
    /** The hazard at this time stands for its limit. */
    static final double FOREVER = 1e290;

    @Override
    public double cumulativeHazard(double time) {
        return time == 0 ? 0 : law.cumulativeHazard(score(Portable.log(time)));
    }

    @Override
    public double hazard(double time) {
        if (time == 0) {
            return law.hazardAtTimeZero(-mu / sigma, 1 / sigma);
        }
        double finite = Math.min(time, FOREVER);
        return law.hazard(score(Portable.log(finite))) / sigma / finite;
    }

    @Override
    public double timeAt(double level) {
        if (level <= 0 || level == Double.POSITIVE_INFINITY) {
            return Math.max(0, level);
        }
        return Portable.exp(mu + sigma * law.scoreAt(level));
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        for (int i = 0; i < times.length; i++) {
            into[i] = times[i] == 0 ? 0 : law.cumulativeHazard(score(logTimes[i]));
        }
    }

    private double score(double logTime) {
        return (logTime - mu) / sigma;
    }
}
