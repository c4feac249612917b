package org.qalyx.methods.distributions;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.sampling.DistributionFamily;

/** The beta distribution, for probabilities and utilities. */
@Component(property = "name=beta")
public final class BetaFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("beta", "alpha, beta", "events, n", "mean, se");

    @Override
    public Signature signature() {
        return SETS.signature(
                "A number between 0 and 1, such as a probability.",
                ArgumentSets.number("alpha", "the first shape, above 0"),
                ArgumentSets.number("beta", "the second shape, above 0"),
                ArgumentSets.number("events", "how many had the event"),
                ArgumentSets.number("n", "how many were observed"),
                ArgumentSets.MEAN,
                ArgumentSets.SE,
                ArgumentSets.SD);
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        return switch (SETS.match(arguments)) {
            case "events, n" -> fromCounts(arguments);
            case "mean, se" -> fromMoments(arguments);
            default -> fromShapes(arguments);
        };
    }

    private static Univariate fromShapes(Arguments arguments) {
        double alpha = SETS.positive(arguments, "alpha");
        double beta = SETS.positive(arguments, "beta");
        if (Double.isInfinite(alpha + beta)) {
            throw SETS.impossible(arguments, alpha > beta ? "alpha" : "beta", "smaller");
        }
        return new BetaDistribution(alpha, beta, alpha / (alpha + beta));
    }

    private static Univariate fromCounts(Arguments arguments) {
        double n = SETS.positive(arguments, "n");
        double events = SETS.nonNegative(arguments, "events");
        if (events > n) {
            throw SETS.impossible(arguments, "events", "at most n, which is " + Wording.number(n));
        }
        return events == 0 || events == n
                ? Univariate.certain(events / n)
                : new BetaDistribution(events, n - events, events / n);
    }

    private static Univariate fromMoments(Arguments arguments) {
        double mean = arguments.number("mean");
        if (!Argument.Domain.PROBABILITY.contains(mean)) {
            throw SETS.impossible(arguments, "mean", "lie between 0 and 1");
        }
        double se = SETS.spread(arguments);
        double size = mean * (1 - mean) / se / se - 1;
        if (se == 0 || size == Double.POSITIVE_INFINITY) {
            return Univariate.certain(mean);
        }
        // At the limit itself, rounding leaves a size of about 1e-16 with either sign.
        if (!(size > 1e-14)) {
            String name = ArgumentSets.spreadName(arguments);
            String limit = mean == 0 || mean == 1 ? "be 0" : "be below " + Wording.number(Math.sqrt(mean * (1 - mean)));
            throw SETS.fault(
                    arguments,
                    name,
                    "cannot be as wide as " + name + " = " + Wording.number(se) + ".",
                    "With a mean of " + Wording.number(mean) + ", " + name + " must " + limit
                            + ". Check that it is the standard error of the mean, not the spread between patients.");
        }
        return new BetaDistribution(mean * size, (1 - mean) * size, mean);
    }
}
