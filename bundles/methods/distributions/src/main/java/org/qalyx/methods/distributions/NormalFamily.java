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
    private static final ArgumentSets SETS = new ArgumentSets("normal", "mean, se");

    @Override
    public Signature signature() {
        return SETS.signature(
                "A number of either sign, such as a coefficient.", ArgumentSets.MEAN, ArgumentSets.SE, ArgumentSets.SD);
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        SETS.match(arguments);
        double mean = arguments.number("mean");
        double se = SETS.spread(arguments);
        return se == 0 ? new Fixed(mean) : new NormalDistribution(mean, se);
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
