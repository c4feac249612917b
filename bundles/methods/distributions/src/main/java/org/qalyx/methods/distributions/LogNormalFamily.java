package org.qalyx.methods.distributions;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Variates;

/** The lognormal distribution, for ratios and costs. */
@Component(property = "name=lognormal")
public final class LogNormalFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("lognormal", "meanlog, sdlog", "mean, se", "median, ci");

    @Override
    public Signature signature() {
        return SETS.signature(
                "A positive number whose logarithm is normal, such as a hazard ratio.",
                ArgumentSets.number("meanlog", "the mean of the logarithm"),
                ArgumentSets.number("sdlog", "the standard deviation of the logarithm"),
                ArgumentSets.MEAN,
                ArgumentSets.SE,
                ArgumentSets.SD,
                ArgumentSets.number("median", "the published estimate"),
                ArgumentSets.CI);
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        Univariate made = switch (SETS.match(arguments)) {
            case "mean, se" -> fromMoments(arguments);
            case "median, ci" -> fromInterval(arguments);
            default -> aroundMedian(Portable.exp(arguments.number("meanlog")), SETS.nonNegative(arguments, "sdlog"));
        };
        return SETS.finite(arguments, made);
    }

    private static Univariate fromMoments(Arguments arguments) {
        double se = SETS.spread(arguments);
        if (se == 0) {
            return Univariate.certain(SETS.nonNegative(arguments, "mean"));
        }
        double mean = SETS.positive(arguments, "mean");
        double relativeVariance = (se / mean) * (se / mean);
        double sdlog = Math.sqrt(Portable.log1p(relativeVariance));
        return new LogNormalDistribution(mean / Math.sqrt(1 + relativeVariance), sdlog, mean, mean);
    }

    private static Univariate fromInterval(Arguments arguments) {
        double median = SETS.positive(arguments, "median");
        double[] ci = arguments.numbers("ci");
        if (ci.length != 2 || !(ci[0] > 0 && ci[0] <= ci[1])) {
            throw SETS.fault(
                    arguments,
                    "ci",
                    "needs two limits above 0 in 'ci', the lower one first.",
                    "Write it as [lower, upper], not as logarithms.");
        }
        SETS.requireWithin(arguments, "median", ci);
        return aroundMedian(median, Portable.log(ci[1] / ci[0]) / ArgumentSets.INTERVAL_WIDTH);
    }

    private static Univariate aroundMedian(double median, double sdlog) {
        if (sdlog == 0) {
            return Univariate.certain(median);
        }
        return new LogNormalDistribution(median, sdlog, median * Portable.exp(0.5 * sdlog * sdlog), median);
    }

    private record LogNormalDistribution(double median, double sdlog, double mean, double base) implements Univariate {
        @Override
        public double sd() {
            return mean * Math.sqrt(Portable.expm1(sdlog * sdlog));
        }

        @Override
        public double quantile(double p) {
            return median * Portable.exp(sdlog * Normal.quantile(p));
        }

        @Override
        public double sample(RandomStream random) {
            return median * Portable.exp(sdlog * Variates.normal(random));
        }
    }
}
