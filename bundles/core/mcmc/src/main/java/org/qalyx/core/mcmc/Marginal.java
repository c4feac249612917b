package org.qalyx.core.mcmc;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.core.numerics.Summary;

/**
 * The posterior of one quantity, and how well the draws describe it.
 *
 * @param lower the 2.5th percentile
 * @param upper the 97.5th percentile
 * @param error the Monte Carlo standard error of the mean, allowing for autocorrelation
 * @param rhat rank-normalised split R-hat; infinite if the chains never moved, and 1 for exact draws
 * @param bulkSize the effective sample size for the centre
 * @param tailSize the lesser of the effective sample sizes for the 5th and 95th percentiles
 */
public record Marginal(
        double mean,
        double sd,
        double lower,
        double median,
        double upper,
        double error,
        double rhat,
        double bulkSize,
        double tailSize) {
    static final double HIGHEST_RHAT = 1.01;
    static final int LEAST_SIZE = 400;

    static Marginal of(double[] values, double size, double rhat, double bulkSize, double tailSize) {
        Summary summary = Summary.of(values, values.length);
        return new Marginal(
                summary.mean(),
                summary.sd(),
                summary.lower(),
                Summary.quantiles(values, 0.5)[0],
                summary.upper(),
                summary.sd() / Math.sqrt(size),
                rhat,
                bulkSize,
                tailSize);
    }

    /** Tells whether R-hat is at most 1.01 and both effective sample sizes are at least 400. */
    public boolean reliable() {
        return rhat <= HIGHEST_RHAT && Math.min(bulkSize, tailSize) >= LEAST_SIZE;
    }

    /** Puts the values under the keys that every posterior uses. */
    public Result into(Result result) {
        return result.put("mean", mean)
                .put("sd", sd)
                .put("lower", lower)
                .put("median", median)
                .put("upper", upper)
                .put("mcse", error)
                .put("rhat", finiteRhat())
                .put("ess_bulk", bulkSize)
                .put("ess_tail", tailSize);
    }

    @Nullable
    Double finiteRhat() {
        return Double.isFinite(rhat) ? rhat : null;
    }
}
