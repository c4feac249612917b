package org.qalyx.core.contracts;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.information.Study;

/** A study of the standard normal parameter x that every kind of estimator can value. Each patient has a variance of 100. */
final class NormalStudy implements Study.NormalEstimate, Study.WithLikelihood, Study.Conjugate {
    @Override
    public List<String> parameters() {
        return List.of("x");
    }

    @Override
    public double variance(int[] sizes) {
        return 100.0 / sizes[0];
    }

    @Override
    public double[] simulate(double[] values, int[] sizes, RandomStream random) {
        return draw(values[0], variance(sizes), random);
    }

    @Override
    public Study.Likelihood likelihood(double[] values) {
        double mean = values[0];
        return (data, sizes) -> -(data[0] - mean) * (data[0] - mean) / (2 * variance(sizes));
    }

    @Override
    public Optional<Study.Posterior> posterior(List<Univariate> priors) {
        return Optional.of((data, sizes, random) ->
                draw(data[0] / (1 + variance(sizes)), variance(sizes) / (1 + variance(sizes)), random));
    }

    private static double[] draw(double mean, double variance, RandomStream random) {
        return new double[] {mean + Math.sqrt(variance) * org.qalyx.core.numerics.Normal.quantile(random.nextDouble())};
    }
}
