package org.qalyx.methods.distributions;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Variates;

/** The normal distribution, which is never truncated. */
@Component(property = "name=normal")
public final class NormalFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("normal", "mean, se", "mean, ci");

    @Override
    public Signature signature() {
        return SETS.signature(
                "A number of either sign, such as a coefficient.",
                ArgumentSets.MEAN,
                ArgumentSets.SE,
                ArgumentSets.SD,
                ArgumentSets.CI);
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        double se = SETS.match(arguments).equals("mean, ci") ? fromInterval(arguments) : SETS.spread(arguments);
        double mean = arguments.number("mean");
        return se == 0 ? Univariate.certain(mean) : SETS.finite(arguments, new NormalDistribution(mean, se));
    }

    private static double fromInterval(Arguments arguments) {
        double[] ci = arguments.numbers("ci");
        if (ci.length != 2 || !(ci[0] <= ci[1])) {
            throw SETS.fault(
                    arguments, "ci", "needs two limits in 'ci', the lower one first.", "Write it as [lower, upper].");
        }
        SETS.requireWithin(arguments, "mean", ci);
        return (ci[1] - ci[0]) / ArgumentSets.INTERVAL_WIDTH;
    }

    private record NormalDistribution(double mean, double sd) implements Univariate {
        @Override
        public double quantile(double p) {
            return mean + sd * Normal.quantile(p);
        }

        @Override
        public double sample(RandomStream random) {
            return mean + sd * Variates.normal(random);
        }
    }
}
