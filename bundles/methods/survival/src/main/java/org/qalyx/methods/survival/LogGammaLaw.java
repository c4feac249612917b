package org.qalyx.methods.survival;

import org.qalyx.core.numerics.IncompleteGamma;

/** The score W for which exp(offset + slope W) has a gamma distribution of scale 1. The slope has either sign. */
record LogGammaLaw(IncompleteGamma gamma, double offset, double slope, double lowerTailRate) implements ScoreLaw {
    static LogGammaLaw of(double shape, double offset, double slope) {
        return new LogGammaLaw(
                new IncompleteGamma(shape), offset, slope, slope > 0 ? shape * slope : Double.POSITIVE_INFINITY);
    }

    @Override
    public double cumulativeHazard(double score) {
        return 0 - gamma.logTailAtLog(offset + slope * score, slope > 0);
    }

    @Override
    public double hazard(double score) {
        return Math.abs(slope) * gamma.densityOverTailAtLog(offset + slope * score, slope > 0);
    }
}
