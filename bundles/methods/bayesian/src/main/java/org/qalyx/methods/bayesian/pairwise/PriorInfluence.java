package org.qalyx.methods.bayesian.pairwise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.core.numerics.Portable;
import org.qalyx.methods.bayesian.HeterogeneityPrior;

/** Warns where a result comes from the priors as much as from the studies. */
final class PriorInfluence {
    private static final int FEWEST_SPARE_STUDIES = 4;
    private static final double MOST_NEAR_BOUND = 0.01;
    /** A change in either end of an interval, as a share of its width under the default priors. */
    private static final double MATERIAL_CHANGE = 0.1;

    private PriorInfluence() {}

    static void checkHeterogeneity(ExactPosterior posterior, HeterogeneityPrior prior, Result report) {
        Regression regression = posterior.regression();
        if (regression.studies() - regression.coefficients() < FEWEST_SPARE_STUDIES) {
            report.warn("With only " + regression.studies() + " studies"
                    + (regression.coefficients() > 1 ? " for " + regression.coefficients() + " coefficients" : "")
                    + ", the data say little about tau, and the width of the intervals depends on its prior ("
                    + prior.description() + "). Choose it from outside evidence with 'tau_prior', and try others.");
        }
        double nearBound = Double.isFinite(prior.upper()) ? 1 - posterior.tau().cdf(0.9 * prior.upper()) : 0;
        if (nearBound > MOST_NEAR_BOUND) {
            report.warn(
                    "The bound of " + Wording.number(prior.upper()) + " holds tau down: " + brief(100 * nearBound)
                            + "% of its posterior lies in the top tenth of the range, so the intervals may be too narrow. Raise 'tau_upper', unless greater values are implausible.");
        }
    }

    /** One draw in 10,000 at over 1,000 times the median adds a tenth to the mean of a ratio. */
    static void checkRatios(ExactPosterior posterior, Result report) {
        for (boolean newStudy : new boolean[] {false, true}) {
            NormalMixture effect = posterior.centred(0, newStudy);
            if (effect.quantile(0.9999) - effect.quantile(0.5) > Portable.log(1000)) {
                report.warn(
                        "The " + (newStudy ? "ratio in a new study" : "pooled ratio")
                                + " can be over 1,000 times its median, so a few draws may sway the means of a model that uses it. A half-normal prior for tau has a lighter tail.");
                return;
            }
        }
    }

    static void compare(ExactPosterior stated, ExactPosterior vague, Result report) {
        List<String> covariates = stated.covariates();
        for (int j = 0; j <= covariates.size(); j++) {
            Estimate found = stated.centred(j, false).summary();
            Estimate reference = vague.centred(j, false).summary();
            double change =
                    Math.max(Math.abs(found.lower() - reference.lower()), Math.abs(found.upper() - reference.upper()));
            if (change > MATERIAL_CHANGE * (reference.upper() - reference.lower())) {
                String what = j > 0
                        ? "the slope of " + covariates.get(j - 1)
                        : covariates.isEmpty() ? "the pooled effect" : "the effect at average covariates";
                report.warn("The stated priors matter: " + what + " is "
                        + interval(found.value(), found.lower(), found.upper()) + " with them, and "
                        + interval(reference.value(), reference.lower(), reference.upper())
                        + " with the default priors. Report both.");
            }
        }
    }

    static String interval(double value, double lower, double upper) {
        return brief(value) + " (" + brief(lower) + " to " + brief(upper) + ")";
    }

    private static String brief(double value) {
        return Wording.number(new BigDecimal(value).round(new MathContext(3)).doubleValue());
    }
}
