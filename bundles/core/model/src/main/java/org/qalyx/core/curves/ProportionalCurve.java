package org.qalyx.core.curves;

import java.util.Arrays;
import org.qalyx.api.survival.Curve;

/** A curve whose hazard is a constant multiple of another's. */
public record ProportionalCurve(Curve base, double ratio) implements Curve {
    @Override
    public double cumulativeHazard(double time) {
        return ratio == 0 ? 0 : ratio * base.cumulativeHazard(time);
    }

    @Override
    public double hazard(double time) {
        return ratio == 0 ? 0 : ratio * base.hazard(time);
    }

    @Override
    public double timeAt(double level) {
        return level <= 0 ? 0 : ratio == 0 ? Double.POSITIVE_INFINITY : base.timeAt(level / ratio);
    }

    @Override
    public double nextBreak(double after) {
        return base.nextBreak(after);
    }

    @Override
    public double knownUntil() {
        return base.knownUntil();
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        if (ratio == 0) {
            Arrays.fill(into, 0, times.length, 0);
            return;
        }
        base.cumulativeHazards(times, logTimes, into);
        for (int i = 0; i < times.length; i++) {
            into[i] *= ratio;
        }
    }
}
