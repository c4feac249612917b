package org.qalyx.methods.distributions;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Conditionable;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.core.numerics.Cholesky;
import org.qalyx.core.numerics.ConditionalNormal;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Variates;

/** Correlated normal values, such as the coefficients of a regression. */
@Component(property = "name=multivariate-normal")
public final class MultivariateNormalFamily implements DistributionFamily {
    static final ArgumentSets SETS =
            new ArgumentSets("multivariate-normal", "mean, covariance", "mean, se, correlation");

    @Override
    public Signature signature() {
        return SETS.signature(
                "Correlated numbers, such as the coefficients of a regression.",
                Argument.of(Argument.Kind.NAMED_NUMBERS, "mean", "the name and mean of each component")
                        .optional(),
                Argument.of(Argument.Kind.MATRIX_OR_TABLE, "covariance", "rows in the order of the means, or a file")
                        .optional(),
                Argument.of(Argument.Kind.NAMED_NUMBERS, "se", "the name and standard error of each component")
                        .optional(),
                Argument.of(
                                Argument.Kind.MATRIX_OR_TABLE,
                                "correlation",
                                "with se: rows in the order of the means, or a file")
                        .optional());
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        SETS.match(arguments);
        Map<String, Double> named = arguments.namedNumbers("mean");
        if (named.isEmpty()) {
            throw SETS.fault(arguments, "mean", "has no components.", "Write the means as {name: value, ...}.");
        }
        List<String> names = List.copyOf(named.keySet());
        double[] means =
                named.values().stream().mapToDouble(Double::doubleValue).toArray();
        return new MultivariateNormal(names, means, new Covariance(arguments, names).factor());
    }

    private record MultivariateNormal(List<String> components, double[] means, Cholesky factor)
            implements Conditionable {
        @Override
        public double[] baseValues() {
            return means.clone();
        }

        @Override
        public int dimension() {
            return means.length;
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            for (int i = 0; i < means.length; i++) {
                into[i] = Normal.quantile(uniforms[i]);
            }
            fromStandard(into);
        }

        @Override
        public void sample(RandomStream random, double[] into) {
            for (int i = 0; i < means.length; i++) {
                into[i] = Variates.normal(random);
            }
            fromStandard(into);
        }

        @Override
        public Remainder given(double[] known) {
            return ConditionalNormal.of(means, factor, known)::sample;
        }

        private void fromStandard(double[] values) {
            factor.correlate(values);
            for (int i = 0; i < means.length; i++) {
                values[i] += means[i];
            }
        }
    }
}
