package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qalyx.api.Distribution;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.core.mcmc.Posterior;

/**
 * The posterior of one family's working coefficients.
 *
 * @param atMeans the curve of the base case
 * @param shown the posterior with the coefficients on their natural scales too
 */
record BayesianFit(
        ParametricFit atMeans,
        Posterior posterior,
        Posterior shown,
        Distribution coefficients,
        Priors priors,
        Deviance deviance)
        implements SurvivalFit {
    BayesianFit(ParametricFit atMeans, Posterior posterior, Priors priors, Deviance deviance) {
        this(atMeans, posterior, withNaturalScales(posterior, atMeans.layout()), posterior.joint(), priors, deviance);
    }

    @Override
    public Curve curve(double[] values, double[] covariates) {
        return atMeans.curve(values, covariates);
    }

    @Override
    public List<Covariate> covariates() {
        return atMeans.covariates();
    }

    @Override
    public Map<String, Double> criteria() {
        return Map.of("dic", deviance.dic());
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(ownDoubts().stream(), atMeans.warnings().stream()).toList();
    }

    /** Returns the doubts that only a Bayesian fit can raise. */
    List<String> ownDoubts() {
        List<String> doubts = new ArrayList<>();
        shown.warning().ifPresent(doubts::add);
        for (int i = 0; i < posterior.names().size(); i++) {
            if (priors.restsOnDefault(i, atMeans.estimate().standardError(i))) {
                doubts.add(
                        "The data hardly limit '" + posterior.names().get(i) + "' in the " + atMeans.family()
                                + " fit, so the results depend on its default prior, which is arbitrary. State one under 'priors'.");
            }
        }
        if (deviance.fromVariance()) {
            doubts.add("The " + atMeans.family()
                    + " curve at the posterior means, which the base case uses, fits the data worse than a typical draw."
                    + " Rely on the probabilistic results. DIC uses half the variance of the deviance as its penalty.");
        }
        return doubts;
    }

    /** Reports everything but the warnings. */
    void into(Result result) {
        result.put("family", atMeans.family())
                .put("dic", deviance.dic())
                .put("mean_deviance", deviance.mean())
                .put("pd", deviance.effective())
                .say("Bayesian " + atMeans.family() + " fit to "
                        + atMeans.sample().patients().events() + " events: DIC "
                        + Wording.number(Math.rint(10 * deviance.dic()) / 10) + ", with "
                        + Wording.number(Math.rint(10 * deviance.effective()) / 10) + " effective coefficients.");
        priors.into(result);
        shown.summaryInto(result);
    }

    private static Posterior withNaturalScales(Posterior posterior, Layout layout) {
        Posterior all = posterior;
        for (int i = 0; i < posterior.names().size(); i++) {
            int index = i;
            Layout.Entry entry = layout.entries().get(i);
            // Where the data set no limit, a natural value or its square may be too large to hold.
            if (entry.scale() != Layout.Scale.PLAIN
                    && Arrays.stream(posterior.column(entry.component())).allMatch(value -> value < 300)) {
                all = all.with(entry.name(), row -> entry.scale().natural(row[index]));
            }
        }
        return all;
    }
}
