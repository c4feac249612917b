package org.qalyx.methods.synthesis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.IncompleteGamma;
import org.qalyx.core.numerics.Portable;

/** Estimates and tests of the variance between studies, beyond what the covariates explain. */
final class Heterogeneity {
    private static final double GRID_STEP = 1.3;

    private final double[] effects;
    private final double[] variances;
    private final double[][] covariates;
    private final WeightedFit fixed;

    Heterogeneity(double[] effects, double[] variances, double[][] covariates) {
        this.effects = effects;
        this.variances = variances;
        this.covariates = covariates;
        fixed = new WeightedFit(effects, variances, covariates, 0);
    }

    WeightedFit fit(double tau2) {
        return new WeightedFit(effects, variances, covariates, tau2);
    }

    double moments() {
        return Math.max(0, (fixed.q() - fixed.freedom()) / fixed.trace());
    }

    /** The restricted likelihood can have several peaks, so each one that a grid brackets is found and compared. */
    double restrictedMaximum() {
        DoubleUnaryOperator score = tau2 -> fit(tau2).score();
        DoubleSummaryStatistics within = Arrays.stream(variances).summaryStatistics();
        // Beyond both the largest variance and four times the sum of squares, the score is negative.
        double end = GRID_STEP
                * (within.getMax()
                        + 4
                                * Arrays.stream(effects)
                                        .map(y -> (y - effects[0]) * (y - effects[0]))
                                        .sum());
        double best = 0;
        double low = 0;
        boolean rising = fixed.score() > 0;
        for (double high = within.getMin() / 100; low < end; high *= GRID_STEP) {
            boolean stillRising = score.applyAsDouble(high) > 0;
            if (rising && !stillRising) {
                double peak = root(score, low, high);
                best = fit(peak).restrictedLikelihood() > fit(best).restrictedLikelihood() ? peak : best;
            }
            rising = stillRising;
            low = high;
        }
        return best;
    }

    void describe(double tau2, boolean random, Result report) {
        int freedom = fixed.freedom();
        IncompleteGamma halfChiSquare = new IncompleteGamma(freedom / 2.0);
        double p = Portable.exp(halfChiSquare.logUpper(fixed.q() / 2));
        double h2 = random ? 1 + tau2 * fixed.trace() / freedom : fixed.q() / freedom;
        double i2 = h2 > 1 ? 1 - 1 / h2 : 0;
        report.put("q", fixed.q())
                .put("q_df", freedom)
                .put("q_p", p)
                .put("i2", i2)
                .put("h2", h2);
        report.say((covariates[0].length > 0 ? "Unexplained heterogeneity" : "Heterogeneity") + ": Q = "
                + Phrases.number(fixed.q()) + " on " + freedom + " degrees of freedom (" + chance(p) + "); I2 = "
                + Phrases.percent(i2) + ".");
        if (random) {
            double lower = whereQIs(2 * halfChiSquare.quantile(0.975));
            double upper = whereQIs(2 * halfChiSquare.quantile(0.025));
            report.put("tau2_lower", lower)
                    .put("tau2_upper", upper)
                    .say("The 95% interval of tau2, from the profile of Q, is " + Phrases.number(lower) + " to "
                            + Phrases.number(upper) + ".");
        } else if (p < 0.05) {
            report.warn("The studies differ by more than chance (" + chance(p)
                    + "), so a fixed effect overstates the precision. Consider the method reml.");
        }
    }

    static String chance(double p) {
        return p < 0.0001 ? "p < 0.0001" : "p = " + Phrases.rough(p);
    }

    private double whereQIs(double target) {
        if (fixed.q() <= target) {
            return 0;
        }
        DoubleUnaryOperator excess = tau2 -> fit(tau2).q() - target;
        double high = fixed.freedom() / fixed.trace();
        while (excess.applyAsDouble(high) > 0) {
            high *= 2;
        }
        return root(excess, 0, high);
    }

    /** Bisects a function that falls through zero. */
    private static double root(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int step = 0; step < 50; step++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
