package org.qalyx.core.curves;

import org.qalyx.api.survival.Curve;

/** Two competing risks as one curve: their hazards add. */
public record SummedCurve(Curve first, Curve second) implements Curve {
    @Override
    public double cumulativeHazard(double time) {
        return first.cumulativeHazard(time) + second.cumulativeHazard(time);
    }

    @Override
    public double hazard(double time) {
        return first.hazard(time) + second.hazard(time);
    }

    /** By the earlier of the parts' times to the level it has been reached, and at half the level not yet. */
    @Override
    public double timeAt(double level) {
        double latest = Math.min(first.timeAt(level), second.timeAt(level));
        if (level <= 0 || latest == Double.POSITIVE_INFINITY) {
            return Curve.super.timeAt(level);
        }
        double earliest = Math.min(first.timeAt(level / 2), second.timeAt(level / 2));
        return Roots.rising(time -> cumulativeHazard(time) - level, earliest, latest);
    }

    @Override
    public double nextBreak(double after) {
        return Math.min(first.nextBreak(after), second.nextBreak(after));
    }

    @Override
    public double knownUntil() {
        return Math.min(first.knownUntil(), second.knownUntil());
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        double[] added = new double[times.length];
        first.cumulativeHazards(times, logTimes, into);
        second.cumulativeHazards(times, logTimes, added);
        for (int i = 0; i < times.length; i++) {
            into[i] += added[i];
        }
    }
}
