package org.qalyx.methods.fitting;

import org.qalyx.core.numerics.Summary;

/**
 * The deviance information criterion.
 *
 * @param mean the posterior mean of minus twice the log-likelihood
 * @param effective the effective number of coefficients: the mean less the deviance at the posterior means
 * @param fromVariance whether that was not positive, so that half the variance of the deviance stands in for it
 */
record Deviance(double mean, double effective, boolean fromVariance) {
    static Deviance of(double[] logLikelihoods, double atMeans) {
        Summary summary = Summary.of(logLikelihoods, logLikelihoods.length);
        double effective = 2 * (atMeans - summary.mean());
        return new Deviance(
                -2 * summary.mean(), effective > 0 ? effective : 2 * summary.sd() * summary.sd(), !(effective > 0));
    }

    double dic() {
        return mean + effective;
    }
}
