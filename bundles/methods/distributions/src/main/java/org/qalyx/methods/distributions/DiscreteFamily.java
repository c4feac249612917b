package org.qalyx.methods.distributions;

import java.util.Arrays;
import java.util.Comparator;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.DistributionFamily;

/** A choice among listed values. */
@Component(property = "name=discrete")
public final class DiscreteFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("discrete", "values, weights");

    @Override
    public Signature signature() {
        return SETS.signature(
                "One of a list of values.",
                Argument.of(Argument.Kind.NUMBERS, "values", "the possible values")
                        .optional(),
                Argument.of(Argument.Kind.NUMBERS, "weights", "how likely each is; they need not add up to 1")
                        .optional());
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        SETS.match(arguments);
        double[] values = arguments.numbers("values");
        double[] weights = arguments.numbers("weights");
        if (values.length != weights.length) {
            throw SETS.fault(
                    arguments,
                    "weights",
                    "has " + values.length + " values but " + weights.length + " weights.",
                    "Give one weight for each value.");
        }
        double total = SETS.total(arguments, "weights", weights);
        double mean = 0;
        for (int i = 0; i < values.length; i++) {
            mean += weights[i] * values[i];
        }
        mean /= total;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            squares += weights[i] * (values[i] - mean) * (values[i] - mean);
        }
        int[] order = risingOrder(values);
        double[] sorted = new double[values.length];
        double[] cumulative = new double[values.length];
        double sum = 0;
        for (int i = 0; i < order.length; i++) {
            sum += weights[order[i]];
            sorted[i] = values[order[i]];
            cumulative[i] = sum;
        }
        return SETS.finite(arguments, new DiscreteDistribution(sorted, cumulative, mean, Math.sqrt(squares / total)));
    }

    private static int[] risingOrder(double[] values) {
        int[] order = new int[values.length];
        boolean rising = true;
        for (int i = 0; i < values.length; i++) {
            order[i] = i;
            rising &= i == 0 || values[i - 1] <= values[i];
        }
        if (rising) {
            return order;
        }
        return Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    private record DiscreteDistribution(double[] values, double[] cumulative, double mean, double sd)
            implements Univariate {
        @Override
        public double quantile(double p) {
            int low = 0;
            int high = values.length - 1;
            double target = p * cumulative[high];
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (cumulative[middle] < target) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return values[low];
        }

        @Override
        public boolean discrete() {
            return true;
        }
    }
}
