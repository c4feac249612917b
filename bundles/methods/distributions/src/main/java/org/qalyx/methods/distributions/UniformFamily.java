package org.qalyx.methods.distributions;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.sampling.DistributionFamily;

/** The uniform distribution. */
@Component(property = "name=uniform")
public final class UniformFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("uniform", "min, max");

    @Override
    public Signature signature() {
        return SETS.signature(
                "Any number between two limits, all equally likely.",
                ArgumentSets.number("min", "the lowest value"),
                ArgumentSets.number("max", "the highest value"));
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        SETS.match(arguments);
        double min = arguments.number("min");
        double max = arguments.number("max");
        if (max < min) {
            throw SETS.impossible(arguments, "max", "at least min, which is " + Wording.number(min));
        }
        return SETS.finite(arguments, new UniformDistribution(min, max));
    }

    private record UniformDistribution(double min, double max) implements Univariate {
        @Override
        public double mean() {
            return (min + max) / 2;
        }

        @Override
        public double sd() {
            return (max - min) / Math.sqrt(12);
        }

        @Override
        public double quantile(double p) {
            return min + p * (max - min);
        }
    }
}
