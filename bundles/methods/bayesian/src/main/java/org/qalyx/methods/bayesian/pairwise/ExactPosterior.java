package org.qalyx.methods.bayesian.pairwise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.Distribution;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;

/** Everything that follows from the posterior of tau. */
record ExactPosterior(List<String> covariates, Regression regression, TauPosterior tau) implements Synthesis {
    @Override
    public Distribution pooled() {
        return distribution(false);
    }

    @Override
    public Distribution predictive() {
        return distribution(true);
    }

    @Override
    public List<Estimate> estimates() {
        return summaries(false);
    }

    @Override
    public List<Estimate> predictions() {
        return summaries(true);
    }

    @Override
    public double tau2() {
        double median = tau.quantile(0.5);
        return median * median;
    }

    /** Returns the posterior mean of each study's share of the inverse variances. */
    @Override
    public double[] weights() {
        Map<GivenTau, Double> totals = new HashMap<>();
        return IntStream.range(0, regression.studies())
                .mapToDouble(
                        study -> tau.average(at -> weight(study, at) / totals.computeIfAbsent(at, this::totalWeight)))
                .toArray();
    }

    /** Returns a coefficient, the first being the effect at the averages of the covariates. */
    NormalMixture centred(int coefficient, boolean newStudy) {
        double[] combination = new double[regression.coefficients()];
        combination[coefficient] = 1;
        return marginal(combination, newStudy);
    }

    /** Returns a study's own true effect, which is drawn towards what the other studies suggest. */
    Estimate shrunken(int study) {
        double[] row = regression.row(study);
        double own = regression.variance(study);
        return tau.mix(
                        at -> weight(study, at) * (at.tau() * at.tau() * regression.effect(study) + own * at.mean(row)),
                        at -> {
                            double pull = own * weight(study, at);
                            return pull * (at.tau() * at.tau() + pull * at.variance(row));
                        },
                        false)
                .summary();
    }

    private double weight(int study, GivenTau at) {
        return 1 / (regression.variance(study) + at.tau() * at.tau());
    }

    private double totalWeight(GivenTau at) {
        double sum = 0;
        for (int study = 0; study < regression.studies(); study++) {
            sum += weight(study, at);
        }
        return sum;
    }

    private Distribution distribution(boolean newStudy) {
        if (covariates.isEmpty()) {
            return marginal(regression.reported(0), newStudy);
        }
        return new JointCoefficients(
                Stream.concat(Stream.of(Studies.INTERCEPT), covariates.stream()).toList(), regression, tau, newStudy);
    }

    private List<Estimate> summaries(boolean newStudy) {
        return IntStream.range(0, regression.coefficients())
                .mapToObj(j ->
                        marginal(regression.reported(j), newStudy && j == 0).summary())
                .toList();
    }

    private NormalMixture marginal(double[] combination, boolean newStudy) {
        return tau.mix(at -> at.mean(combination), at -> at.variance(combination), newStudy);
    }
}
