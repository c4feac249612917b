package org.qalyx.methods.evsi.designs;

import java.util.Optional;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.core.numerics.IncompleteBeta;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Variates;

/** Binomial counts: their simulation, likelihood and conjugate prior. */
final class Counts {
    /** Below this mean, adding up the terms is quicker than finding tails, and the first cannot underflow. */
    private static final double FEW = 300;

    /** The logarithms of the chances of an event and of none. */
    record Chance(double logEvent, double logNone) {
        static Chance of(double probability) {
            return new Chance(Portable.log(probability), Portable.log1p(-probability));
        }

        double logLikelihood(double events, double patients) {
            return (events == 0 ? 0 : events * logEvent) + (events == patients ? 0 : (patients - events) * logNone);
        }
    }

    /** The shapes of a beta prior. */
    record BetaPrior(double alpha, double beta) {
        static Optional<BetaPrior> of(Univariate prior) {
            double mean = prior.mean();
            double size = mean * (1 - mean) / (prior.sd() * prior.sd()) - 1;
            if (!(size > 0 && Double.isFinite(size))) {
                return Optional.empty();
            }
            BetaPrior shapes = new BetaPrior(mean * size, (1 - mean) * size);
            return Shapes.matches(prior, new IncompleteBeta(shapes.alpha, shapes.beta)::quantile)
                    ? Optional.of(shapes)
                    : Optional.empty();
        }

        double sampleAfter(double events, int patients, RandomStream random) {
            double logit =
                    Variates.logGamma(alpha + events, random) - Variates.logGamma(beta + patients - events, random);
            return 1 / (1 + Portable.exp(-logit));
        }
    }

    private Counts() {}

    /** Returns the least count whose cumulative probability reaches u. */
    static int quantile(int patients, double p, double u) {
        if (p > 0.5) {
            return patients - quantile(patients, 1 - p, 1 - u);
        }
        double mean = patients * p;
        if (mean < FEW) {
            double odds = p / (1 - p);
            double term = Portable.exp(patients * Portable.log1p(-p));
            double total = term;
            int count = 0;
            while (total < u && count < patients && term > 0) {
                term *= odds * (patients - count) / (count + 1);
                total += term;
                count++;
            }
            return count;
        }
        double z = Normal.quantile(u);
        int count = (int) Math.round(mean + z * Math.sqrt(mean * (1 - p)) + (z * z - 1) * (1 - 2 * p) / 6);
        double logU = Portable.log(u);
        while (logAtMost(count, patients, p) < logU) {
            count++;
        }
        while (logAtMost(count - 1, patients, p) >= logU) {
            count--;
        }
        return count;
    }

    private static double logAtMost(int count, int patients, double p) {
        return new IncompleteBeta(count + 1.0, (double) patients - count).logUpper(p);
    }

    /** Refuses a draw that cannot be a probability. */
    static double probability(double value, Arguments arguments, String name) {
        if (!(value >= 0 && value <= 1)) {
            throw arguments.fault(
                    name,
                    "With '" + arguments.text(name) + "', the chance of an event in the study is "
                            + Wording.number(value) + " in one draw.",
                    "It must lie between 0 and 1. Use a beta distribution for a probability, and an odds ratio where risks are high.");
        }
        return value;
    }
}
