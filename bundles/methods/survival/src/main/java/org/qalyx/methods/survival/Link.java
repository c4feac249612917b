package org.qalyx.methods.survival;

import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/** The scales on which a spline may be drawn; as laws, the extreme-value, logistic and normal distributions. */
enum Link implements ScoreLaw {
    HAZARD,
    ODDS,
    NORMAL;

    /** Beyond these log odds, log(1 + odds) equals them within rounding, and the odds may overflow. */
    private static final double CERTAIN = 40;

    @Override
    public double cumulativeHazard(double score) {
        return switch (this) {
            case HAZARD -> Portable.exp(score);
            case ODDS -> score > CERTAIN ? score : Portable.log1p(Portable.exp(score));
            case NORMAL -> 0 - Normal.logUpperTail(score);
        };
    }

    @Override
    public double hazard(double score) {
        return switch (this) {
            case HAZARD -> Portable.exp(score);
            case ODDS -> 1 / (1 + Portable.exp(-score));
            case NORMAL -> Normal.hazard(score);
        };
    }

    @Override
    public double lowerTailRate() {
        return this == NORMAL ? Double.POSITIVE_INFINITY : 1;
    }

    @Override
    public double scoreAt(double level) {
        return switch (this) {
            case HAZARD -> Portable.log(level);
            case ODDS -> level > CERTAIN ? level : Portable.log(Portable.expm1(level));
            case NORMAL -> Normal.inverseLogUpperTail(-level);
        };
    }
}
