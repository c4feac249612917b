package org.qalyx.examples.loguniform;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.DistributionFamily;

/** A positive quantity whose logarithm is uniform: {@code {distribution: log-uniform, min: 10, max: 1000}}. */
@Component(property = "name=log-uniform")
public final class LogUniform implements DistributionFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "Equally likely in each order of magnitude between two bounds.",
                Argument.positive("min", "The least value."),
                Argument.positive("max", "The greatest value."));
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        double min = arguments.number("min");
        double max = arguments.number("max");
        if (max <= min) {
            throw arguments.fault("max", "The greatest value is not above the least.", "Raise max, or lower min.");
        }
        // StrictMath, unlike Math, gives the same bits on every processor.
        double logWidth = StrictMath.log1p((max - min) / min);
        return new Univariate() {
            @Override
            public double mean() {
                return (max - min) / logWidth;
            }

            @Override
            public double quantile(double p) {
                return min * StrictMath.exp(p * logWidth);
            }
        };
    }
}
