package org.qalyx.core.curves;

import java.util.Arrays;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** A curve on which everything takes {@code ratio} times as long. */
public record StretchedCurve(Curve base, double ratio) implements Curve {
    @Override
    public double cumulativeHazard(double time) {
        return base.cumulativeHazard(time / ratio);
    }

    @Override
    public double hazard(double time) {
        return base.hazard(time / ratio) / ratio;
    }

    @Override
    public double timeAt(double level) {
        return base.timeAt(level) * ratio;
    }

    @Override
    public double nextBreak(double after) {
        return base.nextBreak(after / ratio * (1 + 1e-14)) * ratio;
    }

    @Override
    public double knownUntil() {
        return base.knownUntil() * ratio;
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        double[] stretched = new double[times.length];
        double[] logs = new double[times.length];
        Arrays.setAll(stretched, i -> times[i] / ratio);
        Portable.log(stretched, logs, logs.length);
        base.cumulativeHazards(stretched, logs, into);
    }
}
