package org.qalyx.methods.survival;

import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Vectors;

/** H = factor (t / scale)^shape, which holds both forms of the Weibull without converting one into the other. */
record WeibullCurve(double shape, double logScale, double factor) implements Curve {
    @Override
    public double cumulativeHazard(double time) {
        return factor * Portable.exp(shape * (Portable.log(time) - logScale));
    }

    @Override
    public double hazard(double time) {
        double logGrowth = shape == 1 ? 0 : (shape - 1) * (Portable.log(time) - logScale);
        return factor * shape * Portable.exp(logGrowth - logScale);
    }

    @Override
    public double timeAt(double level) {
        return level <= 0 ? 0 : Portable.exp(logScale + Portable.log(level / factor) / shape);
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        for (int i = 0; i < times.length; i++) {
            into[i] = shape * (logTimes[i] - logScale);
        }
        Portable.exp(into, into, times.length);
        if (factor != 1) {
            Vectors.scale(factor, into, into, times.length);
        }
    }
}
