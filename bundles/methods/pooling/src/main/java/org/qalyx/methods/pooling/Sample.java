package org.qalyx.methods.pooling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;

/** Estimates with weights above 0, in rising order. */
final class Sample {
    final double[] values;
    final double[] shares;
    final double mean;
    /** The divisor is the sum of the weights. */
    final double sd;

    Sample(double[] estimates, double[] weights) {
        int[] order = IntStream.range(0, estimates.length)
                .filter(row -> weights[row] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> estimates[row]))
                .mapToInt(row -> row)
                .toArray();
        double total = Studies.sum(weights);
        values = Arrays.stream(order).mapToDouble(row -> estimates[row]).toArray();
        shares = Arrays.stream(order).mapToDouble(row -> weights[row] / total).toArray();
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += shares[i] * values[i];
        }
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            squares += shares[i] * (values[i] - sum) * (values[i] - sum);
        }
        mean = sum;
        sd = Math.sqrt(squares);
    }

    /** Returns the Kolmogorov-Smirnov distance: the widest gap between the two cumulative distributions. */
    double distance(Univariate law) {
        double below = 0;
        double widest = 0;
        for (int i = 0; i < values.length; i++) {
            double fitted = Candidates.solve(law::quantile, values[i], 1e-12, 1 - 1e-12);
            widest = Math.max(widest, Math.max(fitted - below, below + shares[i] - fitted));
            below += shares[i];
        }
        return widest;
    }

    /** Resamples the studies with replacement, each keeping its weight, and returns the distribution of the mean. */
    Univariate bootstrap(int resamples, RandomStream random) {
        double[] means = new double[resamples];
        for (int resample = 0; resample < resamples; resample++) {
            double sum = 0;
            double weight = 0;
            for (int pick = 0; pick < values.length; pick++) {
                int study = (int) (random.nextDouble() * values.length);
                sum += shares[study] * values[study];
                weight += shares[study];
            }
            means[resample] = sum / weight;
        }
        double[] equal = new double[resamples];
        Arrays.fill(equal, 1);
        return new Resampled(new Sample(means, equal), mean);
    }

    /** The base case keeps the observed mean, so that it does not depend on the seed. */
    private record Resampled(Sample means, double base) implements Univariate {
        @Override
        public double mean() {
            return means.mean;
        }

        @Override
        public double sd() {
            return means.sd;
        }

        @Override
        public double quantile(double p) {
            return means.values[(int) Math.ceil(p * means.values.length) - 1];
        }
    }
}
