package org.qalyx.methods.fitting;

import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** A population in which a share never has the event. Both shares are kept, since either may be tiny. */
record CuredCurve(Curve uncured, double cured, double atRisk) implements Curve {
    static CuredCurve of(Curve uncured, double logit) {
        return new CuredCurve(uncured, expit(logit), expit(-logit));
    }

    static double expit(double logit) {
        return 1 / (1 + Portable.exp(-logit));
    }

    @Override
    public double cumulativeHazard(double time) {
        return mixed(uncured.cumulativeHazard(time));
    }

    @Override
    public double hazard(double time) {
        double left = atRisk * Portable.exp(-uncured.cumulativeHazard(time));
        return left == 0 ? 0 : uncured.hazard(time) * left / (cured + left);
    }

    @Override
    public double nextBreak(double after) {
        return uncured.nextBreak(after);
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        uncured.cumulativeHazards(times, logTimes, into);
        for (int i = 0; i < times.length; i++) {
            into[i] = mixed(into[i]);
        }
    }

    private double mixed(double level) {
        return level < 1
                ? -Portable.log1p(atRisk * Portable.expm1(-level))
                : -Portable.log(cured + atRisk * Portable.exp(-level));
    }
}
