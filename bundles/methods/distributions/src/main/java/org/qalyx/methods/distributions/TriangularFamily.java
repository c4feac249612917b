package org.qalyx.methods.distributions;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.sampling.DistributionFamily;

/** The triangular distribution. */
@Component(property = "name=triangular")
public final class TriangularFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("triangular", "min, mode, max");

    @Override
    public Signature signature() {
        return SETS.signature(
                "A number between two limits, with one likeliest value.",
                ArgumentSets.number("min", "the lowest value"),
                ArgumentSets.number("mode", "the likeliest value; the base case uses the mean"),
                ArgumentSets.number("max", "the highest value"));
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        SETS.match(arguments);
        double min = arguments.number("min");
        double mode = arguments.number("mode");
        double max = arguments.number("max");
        if (max < min) {
            throw SETS.impossible(arguments, "max", "at least min, which is " + Wording.number(min));
        }
        if (mode < min || mode > max) {
            throw SETS.impossible(
                    arguments, "mode", "lie between " + Wording.number(min) + " and " + Wording.number(max));
        }
        return min == max
                ? Univariate.certain(min)
                : SETS.finite(arguments, new TriangularDistribution(min, mode, max));
    }

    private record TriangularDistribution(double min, double mode, double max) implements Univariate {
        @Override
        public double mean() {
            return (min + mode + max) / 3;
        }

        @Override
        public double sd() {
            double width = max - min;
            return Math.sqrt((width * width - (mode - min) * (max - mode)) / 18);
        }

        @Override
        public double quantile(double p) {
            double width = max - min;
            return p * width < mode - min
                    ? min + Math.sqrt(p * width * (mode - min))
                    : max - Math.sqrt((1 - p) * width * (max - mode));
        }
    }
}
