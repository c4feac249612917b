package org.qalyx.methods.survival;

import org.qalyx.core.numerics.Portable;

/** The distribution of a score on the whole line, which a family ties to log time. */
interface ScoreLaw {
    /** Returns -log P(W > score), for an infinite score too. */
    double cumulativeHazard(double score);

    /** Returns the derivative of that at a finite score. */
    double hazard(double score);

    /** Returns the k for which P(W <= w) vanishes like exp(k w), or infinity if it vanishes faster. */
    double lowerTailRate();

    /** Returns the score at which the cumulative hazard reaches a positive, finite level. */
    default double scoreAt(double level) {
        return Rising.solve(this::cumulativeHazard, this::hazard, level);
    }

    /** Returns the limit at time zero of the hazard in time, where the score is intercept + slope log t. */
    default double hazardAtTimeZero(double intercept, double slope) {
        double power = slope * lowerTailRate() - 1;
        if (Math.abs(power) < 1e-14) {
            double farOut = -200 * slope;
            return slope * hazard(farOut) * Portable.exp((intercept - farOut) / slope);
        }
        return power < 0 ? Double.POSITIVE_INFINITY : 0;
    }
}
