package org.qalyx.core.contracts;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.result.Result;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.EstimatedFamily;

/** The contract of {@link DistributionFamily}, and of any {@link Distribution}. */
final class DistributionContract {
    private static final int SAMPLES = 3000;
    /** The Kolmogorov-Smirnov distance that two samples of one distribution pass about once in a million times. */
    private static final double MOST_APART = 2.7 * Math.sqrt(2.0 / SAMPLES);
    /** Quantiles are taken at even steps of the normal score, which reaches far into the tails. */
    private static final int POINTS = 2000;

    private static final double REACH = 6;

    private DistributionContract() {}

    static void check(Trial trial) {
        Once<Distribution> made = new Once<>(() -> make(trial, 1));
        trial.check("it has a finite value for each component", () -> shape(made.get()));
        if (made.peek().map(Univariate.class::isInstance).orElse(true)) {
            trial.check("its quantiles rise, and match its mean and invert", () -> quantiles(made.get()));
        }
        trial.check("its samples follow the same distribution as invert", () -> samples(made.get()));
        trial.check(Repeats.CHECK, () -> {
            Repeats.once(bits(made.get()), () -> bits(make(trial, 2)));
            Repeats.often(() -> bits(made.get()));
        });
    }

    private static Distribution make(Trial trial, int threads) {
        DistributionFamily family = trial.plugin(DistributionFamily.class);
        return family instanceof EstimatedFamily estimated
                ? estimated.estimate(trial.arguments(), trial.bench.context(threads), new Result(""))
                : family.distribution(trial.arguments());
    }

    static Object bits(Distribution distribution) {
        return new Object[] {distribution.baseValues(), draws(distribution, 20, true), draws(distribution, 20, false)};
    }

    static void shape(Distribution distribution) {
        List<String> components = distribution.components();
        Stop.require(
                Set.copyOf(components).size() == components.size(), "The components %s repeat a name.", components);
        Stop.require(
                distribution.baseValues().length == width(distribution),
                "There are %s base values for %s components.",
                distribution.baseValues().length,
                width(distribution));
        Stop.requireFinite(distribution.baseValues(), "Base values");
        for (boolean inverted : List.of(true, false)) {
            Arrays.stream(draws(distribution, 100, inverted))
                    .forEach(column -> Stop.requireFinite(column, "Drawn values"));
        }
    }

    private static void quantiles(Distribution distribution) {
        if (!(distribution instanceof Univariate single)) {
            return;
        }
        double step = 2 * REACH / POINTS;
        double stated = single.mean();
        double mean = 0;
        double spread = 0;
        double last = Double.NEGATIVE_INFINITY;
        double[] inverted = new double[1];
        for (int i = 0; i < POINTS; i++) {
            double score = (i + 0.5) * step - REACH;
            double p = org.qalyx.core.numerics.Normal.cdf(score);
            double value = single.quantile(p);
            Stop.require(Double.isFinite(value), "The quantile at p = %s is %s.", p, value);
            Stop.require(
                    value >= last || Stop.near(value, last, 1e-12, 0),
                    "The quantile falls from %s to %s at p = %s.",
                    last,
                    value,
                    p);
            if (i % 20 == 0 && single.dimension() == 1) {
                single.invert(new double[] {p}, inverted);
                Stop.require(
                        Stop.near(inverted[0], value, 1e-9, 1e-12),
                        "At p = %s, invert gives %s and quantile %s.",
                        p,
                        inverted[0],
                        value);
            }
            double weight = org.qalyx.core.numerics.Normal.density(score) * step;
            mean += weight * value;
            spread += weight * Math.abs(value - stated);
            last = value;
        }
        Stop.require(
                Stop.near(stated, mean, 1e-7, 0.02 * spread),
                "The mean is given as %s, but the quantiles imply %s.",
                stated,
                mean);
    }

    private static void samples(Distribution distribution) {
        double[][] sampled = draws(distribution, SAMPLES, false);
        double[][] inverted = draws(distribution, SAMPLES, true);
        for (int component = 0; component < sampled.length; component++) {
            double apart = distance(sampled[component], inverted[component]);
            Stop.require(
                    apart < MOST_APART,
                    "For component %s, the cumulative probabilities of sample and invert differ by up to %s.",
                    component + 1,
                    apart);
        }
    }

    /** Returns the greatest gap between the empirical distributions of two samples of one size, which it sorts. */
    static double distance(double[] first, double[] second) {
        Arrays.sort(first);
        Arrays.sort(second);
        int most = 0;
        int i = 0;
        int j = 0;
        while (i < first.length && j < second.length) {
            double value = Double.compare(first[i], second[j]) < 0 ? first[i] : second[j];
            while (i < first.length && Double.compare(first[i], value) == 0) {
                i++;
            }
            while (j < second.length && Double.compare(second[j], value) == 0) {
                j++;
            }
            most = Math.max(most, Math.abs(i - j));
        }
        return (double) most / first.length;
    }

    private static double[][] draws(Distribution distribution, int count, boolean inverted) {
        RandomStream random = RandomStream.seeded(inverted ? 1 : 2);
        double[][] columns = new double[width(distribution)][count];
        double[] uniforms = new double[distribution.dimension()];
        double[] values = new double[columns.length];
        for (int draw = 0; draw < count; draw++) {
            Arrays.fill(values, Double.NaN);
            if (inverted) {
                Arrays.setAll(uniforms, i -> random.nextDouble());
                distribution.invert(uniforms, values);
            } else {
                distribution.sample(random, values);
            }
            for (int i = 0; i < values.length; i++) {
                columns[i][draw] = values[i];
            }
        }
        return columns;
    }

    private static int width(Distribution distribution) {
        return Math.max(1, distribution.components().size());
    }
}
