package org.qalyx.methods.distributions;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.core.numerics.IncompleteBeta;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Variates;

/** A beta distribution. It keeps the mean as stated, so that the base case has exactly the user's number. */
final class BetaDistribution implements Univariate {
    private final double alpha;
    private final double beta;
    private final double mean;

    // Made on first use, as sampling does not need it. Its fields are final, so a race is harmless.
    private @Nullable IncompleteBeta tails;

    BetaDistribution(double alpha, double beta, double mean) {
        double lift = DirichletFamily.lift(alpha + beta);
        this.alpha = alpha * lift;
        this.beta = beta * lift;
        this.mean = mean;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double sd() {
        return Math.sqrt(mean * (beta / (alpha + beta)) / (alpha + beta + 1));
    }

    @Override
    public double quantile(double p) {
        IncompleteBeta known = tails;
        if (known == null) {
            known = new IncompleteBeta(alpha, beta);
            tails = known;
        }
        return known.quantile(p);
    }

    @Override
    public double sample(RandomStream random) {
        if (alpha < 1 && beta < 1) {
            // Both gamma variates could underflow.
            double logit = Variates.logGamma(alpha, random) - Variates.logGamma(beta, random);
            return 1 / (1 + Portable.exp(-logit));
        }
        double first = Variates.gamma(alpha, random);
        return first / (first + Variates.gamma(beta, random));
    }
}
