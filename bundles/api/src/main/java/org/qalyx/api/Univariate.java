package org.qalyx.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The distribution of a single number. Only the mean and the quantile function are required. */
@ConsumerType
public interface Univariate extends Distribution {
    /** Returns the distribution that always gives one value. */
    static Univariate certain(double value) {
        return new Certain(value);
    }

    double mean();

    /** Returns the least value whose cumulative probability reaches p, for p strictly between 0 and 1. */
    double quantile(double p);

    /** Returns the value that the base case uses. */
    default double base() {
        return mean();
    }

    /** Returns the standard deviation; the default is an approximation from 10,000 quantiles. */
    default double sd() {
        int points = 10_000;
        double mean = mean();
        double sum = 0;
        for (int i = 0; i < points; i++) {
            double gap = quantile((i + 0.5) / points) - mean;
            sum += gap * gap;
        }
        return Math.sqrt(sum / points);
    }

    /** Makes one draw. Override this where there is a faster way than inversion. */
    default double sample(RandomStream random) {
        return quantile(random.nextDouble());
    }

    @Override
    default void sample(RandomStream random, double[] into) {
        into[0] = sample(random);
    }

    @Override
    default List<String> components() {
        return List.of();
    }

    @Override
    default double[] baseValues() {
        return new double[] {base()};
    }

    @Override
    default int dimension() {
        return 1;
    }

    @Override
    default void invert(double[] uniforms, double[] into) {
        into[0] = quantile(uniforms[0]);
    }
}
