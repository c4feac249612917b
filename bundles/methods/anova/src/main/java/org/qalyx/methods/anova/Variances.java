package org.qalyx.methods.anova;

/**
 * The one-way analysis of variance of one quantity (section 3.2 of the paper).
 *
 * @param observed the variance of the draws' means, which holds the noise of their patients too
 * @param within the variance between the patients of one draw
 */
record Variances(int draws, int patients, double mean, double observed, double within) {
    /** Returns the part of the observed variance that is noise. */
    double noise() {
        return within / patients;
    }

    /** Returns the unbiased variance due to the parameters. It can be negative. */
    double between() {
        return observed - noise();
    }

    double meanError() {
        return Math.sqrt(observed / draws);
    }

    /** Like {@link #withinError}, this takes the quantity to be normal. */
    double betweenError() {
        return StrictMath.hypot(observed * Math.sqrt(2.0 / (draws - 1)), withinError() / patients);
    }

    /** Returns the same error for draws whose means have this kurtosis, which is 3 for a normal distribution. */
    double betweenError(double kurtosis) {
        double relative = Math.max(0, kurtosis - (draws - 3.0) / (draws - 1)) / draws;
        return StrictMath.hypot(observed * Math.sqrt(relative), withinError() / patients);
    }

    double withinError() {
        return within * Math.sqrt(2 / (draws * (patients - 1.0)));
    }

    /** Returns the paper's k. It has a meaning only if {@link #between} is positive. */
    double ratio() {
        return within / between();
    }

    /** Returns the coefficient of variation of {@link #between}, if that is positive. */
    double precision() {
        return betweenError() / between();
    }

    boolean isConstant() {
        return observed == 0 && within == 0;
    }

    /** Tells whether the variance due to the parameters is this many standard errors above zero. */
    boolean exceedsZeroBy(double errors) {
        return between() > 0 && (within == 0 || between() > errors * betweenError());
    }
}
