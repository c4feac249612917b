package org.qalyx.core.model;

import org.qalyx.api.survival.Curve;

/** A plug-in's curve, which may not answer NaN. */
record GuardedCurve(Curve curve, Suspect suspect) implements Curve {
    @Override
    public double cumulativeHazard(double time) {
        return suspect.number(curve.cumulativeHazard(time), "cumulativeHazard");
    }

    @Override
    public double hazard(double time) {
        return suspect.number(curve.hazard(time), "hazard");
    }

    @Override
    public double timeAt(double level) {
        double time = suspect.number(curve.timeAt(level), "timeAt");
        // A search takes NaN for "far enough", and ends where the NaN begins.
        if (time > 0 && Double.isFinite(time)) {
            cumulativeHazard(time);
        }
        return time;
    }

    @Override
    public double nextBreak(double after) {
        return suspect.number(curve.nextBreak(after), "nextBreak");
    }

    @Override
    public double knownUntil() {
        return suspect.number(curve.knownUntil(), "knownUntil");
    }

    /** A NaN in the table is asked for again singly, if that time is ever used. */
    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        curve.cumulativeHazards(times, logTimes, into);
    }
}
