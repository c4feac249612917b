package org.qalyx.methods.distributions;

import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.core.numerics.IncompleteGamma;
import org.qalyx.core.numerics.Variates;

/** The gamma distribution, for costs and rates. */
@Component(property = "name=gamma")
public final class GammaFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("gamma", "shape, scale", "shape, rate", "mean, se");

    @Override
    public Signature signature() {
        return SETS.signature(
                "A positive number, such as a cost or a rate.",
                ArgumentSets.number("shape", "the shape, above 0"),
                ArgumentSets.number("scale", "the mean divided by the shape"),
                ArgumentSets.number("rate", "1 / scale"),
                ArgumentSets.MEAN,
                ArgumentSets.SE,
                ArgumentSets.SD);
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        if (SETS.match(arguments).equals("mean, se")) {
            return fromMoments(arguments);
        }
        double shape = SETS.positive(arguments, "shape");
        double mean = arguments.has("rate")
                ? shape / SETS.positive(arguments, "rate")
                : shape * SETS.positive(arguments, "scale");
        return SETS.finite(arguments, new GammaDistribution(shape, mean));
    }

    private static Univariate fromMoments(Arguments arguments) {
        double se = SETS.spread(arguments);
        double mean = se == 0 ? SETS.nonNegative(arguments, "mean") : SETS.positive(arguments, "mean");
        double shape = (mean / se) * (mean / se);
        if (se == 0 || shape == Double.POSITIVE_INFINITY) {
            return Univariate.certain(mean);
        }
        return SETS.finite(arguments, new GammaDistribution(shape, mean));
    }

    private static final class GammaDistribution implements Univariate {
        private final double shape;
        private final double mean;
        private final double scale;

        // Made on first use, as sampling does not need it. Its fields are final, so a race is harmless.
        private @Nullable IncompleteGamma tails;

        GammaDistribution(double shape, double mean) {
            this.shape = shape;
            this.mean = mean;
            scale = mean / shape;
        }

        @Override
        public double mean() {
            return mean;
        }

        @Override
        public double sd() {
            return scale * Math.sqrt(shape);
        }

        @Override
        public double quantile(double p) {
            IncompleteGamma known = tails;
            if (known == null) {
                known = new IncompleteGamma(shape);
                tails = known;
            }
            return scale * known.quantile(p);
        }

        @Override
        public double sample(RandomStream random) {
            return scale * Variates.gamma(shape, random);
        }
    }
}
