package org.qalyx.methods.bayesian.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.core.mcmc.Posterior;
import org.qalyx.core.numerics.Summary;
import org.qalyx.core.numerics.Variates;

/** The joint effects against the reference: their means over studies, and their values in a new study. */
record NetworkSynthesis(
        Distribution pooled, Distribution predictive, List<Estimate> estimates, List<Estimate> predictions, double tau2)
        implements Synthesis {

    /** Takes a column of draws for every treatment, the reference included, and one for tau if the model has it. */
    static NetworkSynthesis of(
            List<String> treatments, double[][] effects, double @Nullable [] tau, RandomStream random) {
        List<String> names = treatments.subList(1, treatments.size());
        double[][] means = Arrays.copyOfRange(effects, 1, effects.length);
        Distribution pooled = Posterior.ofIndependent(names, means).joint();
        List<Estimate> estimates =
                Arrays.stream(means).map(NetworkSynthesis::estimate).toList();
        if (tau == null) {
            return new NetworkSynthesis(pooled, pooled, estimates, List.of(), 0);
        }
        double[][] fresh = new double[means.length][tau.length];
        for (int draw = 0; draw < tau.length; draw++) {
            // The reference arm's deviation is shared, which gives the correlation of 0.5.
            double shared = Variates.normal(random);
            for (int t = 0; t < means.length; t++) {
                fresh[t][draw] = means[t][draw] + tau[draw] * Math.sqrt(0.5) * (Variates.normal(random) - shared);
            }
        }
        List<Estimate> predictions = new ArrayList<>();
        for (int t = 0; t < means.length; t++) {
            Estimate drawn = estimate(fresh[t]);
            predictions.add(new Estimate(estimates.get(t).value(), drawn.se(), drawn.lower(), drawn.upper()));
        }
        double median = Summary.quantiles(tau, 0.5)[0];
        return new NetworkSynthesis(
                pooled,
                new NewStudy(Posterior.ofIndependent(names, fresh).joint(), pooled),
                estimates,
                List.copyOf(predictions),
                median * median);
    }

    static Estimate estimate(double[] draws) {
        Summary summary = Summary.of(draws, draws.length);
        return new Estimate(summary.mean(), summary.sd(), summary.lower(), summary.upper());
    }

    /** Deviations have mean zero, so the base case is the pooled one, free of their sampling noise. */
    private record NewStudy(Distribution draws, Distribution pooled) implements Distribution {
        @Override
        public List<String> components() {
            return draws.components();
        }

        @Override
        public double[] baseValues() {
            return pooled.baseValues();
        }

        @Override
        public int dimension() {
            return draws.dimension();
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            draws.invert(uniforms, into);
        }
    }
}
