package org.qalyx.methods.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.IncompleteGamma;
import org.qalyx.core.numerics.Portable;

/** Pooling by inverse variances, given an estimate of the variance between studies. */
final class InverseVariance implements Synthesis {
    static final Argument KNAPP_HARTUNG = Argument.of(
                    Argument.Kind.FLAG,
                    "knapp_hartung",
                    "rescale the standard errors by the residuals, and use the t distribution")
            .optional();
    private static final int FEW_STUDIES = 5;
    private static final int STUDIES_PER_COVARIATE = 10;

    private final double tau2;
    private final boolean random;
    private final WeightedFit fit;
    private final double inflation;
    private final double freedom;
    private final Coefficients mean;

    private InverseVariance(Studies studies, WeightedFit fit, double tau2, boolean random, boolean adjusted) {
        this.tau2 = tau2;
        this.random = random;
        this.fit = fit;
        inflation = adjusted ? fit.q() / fit.freedom() : 1;
        freedom = adjusted ? fit.freedom() : Double.POSITIVE_INFINITY;
        if (inflation < 1e-12) {
            throw studies.fault(
                    -1,
                    "The studies fit exactly, so the Knapp-Hartung standard error would be zero.",
                    "Leave out 'knapp_hartung'.");
        }
        double[][] factor = Arrays.stream(fit.factor())
                .map(source -> Arrays.stream(source)
                        .map(value -> value * Math.sqrt(inflation))
                        .toArray())
                .toArray(double[][]::new);
        mean = new Coefficients(
                Stream.concat(Stream.of(Studies.INTERCEPT), studies.covariates().stream())
                        .toList(),
                fit.coefficients(),
                factor,
                freedom);
    }

    static Synthesis fixed(Studies studies, Result report) {
        Heterogeneity spread = heterogeneity(studies);
        spread.describe(0, false, report);
        return new InverseVariance(studies, spread.fit(0), 0, false, false).described(studies, report);
    }

    static Synthesis random(
            Studies studies, ToDoubleFunction<Heterogeneity> estimator, Arguments arguments, Result report) {
        Heterogeneity spread = heterogeneity(studies);
        double tau2 = estimator.applyAsDouble(spread);
        spread.describe(tau2, true, report);
        boolean adjusted = adjusts(arguments);
        report.put("knapp_hartung", adjusted);
        if (studies.names().size() < FEW_STUDIES && !adjusted) {
            report.warn(
                    "With " + studies.names().size()
                            + " studies tau2 is poorly known, and the intervals take it as exact. Consider knapp_hartung, or the method bayes with an informative prior.");
        }
        return new InverseVariance(studies, spread.fit(tau2), tau2, true, adjusted).described(studies, report);
    }

    static boolean adjusts(Arguments arguments) {
        return arguments.has(KNAPP_HARTUNG.name()) && arguments.flag(KNAPP_HARTUNG.name());
    }

    @Override
    public Distribution pooled() {
        return mean.simplest();
    }

    @Override
    public Distribution predictive() {
        return random ? mean.inNewStudy(tau2).simplest() : pooled();
    }

    @Override
    public List<Estimate> estimates() {
        return mean.margins().stream().map(Student::estimate).toList();
    }

    @Override
    public List<Estimate> predictions() {
        return random
                ? mean.inNewStudy(tau2).margins().stream()
                        .map(Student::estimate)
                        .toList()
                : List.of();
    }

    @Override
    public double tau2() {
        return tau2;
    }

    @Override
    public double[] weights() {
        return fit.shares();
    }

    private static Heterogeneity heterogeneity(Studies studies) {
        return new Heterogeneity(studies.effects(), studies.variances(), studies.covariateValues());
    }

    private Synthesis described(Studies studies, Result report) {
        List<Student> margins = mean.margins();
        report.put("p", margins.get(0).p());
        if (Double.isFinite(freedom)) {
            report.say("Intervals are Knapp-Hartung's, from the t distribution on " + fit.freedom()
                    + " degrees of freedom.");
            if (inflation < 1 - 1e-9) {
                report.warn(
                        "The Knapp-Hartung standard errors are only " + Phrases.percent(Math.sqrt(inflation))
                                + " of the usual ones, as the studies agree better than expected. Compare the result without it.");
            }
        }
        int slopes = margins.size() - 1;
        if (slopes == 0) {
            return this;
        }
        for (int j = 0; j < margins.size(); j++) {
            report.at("coefficients", mean.components().get(j))
                    .put("p", margins.get(j).p());
        }
        boolean adjusted = Double.isFinite(freedom);
        double statistic = adjusted ? fit.explained() / (slopes * inflation) : fit.explained();
        double p = adjusted
                ? Student.fisherTail(statistic, slopes, freedom)
                : Portable.exp(new IncompleteGamma(slopes / 2.0).logUpper(statistic / 2));
        report.put("covariance", mean.covariance())
                .put("qm", statistic)
                .put("qm_p", p)
                .say("Test of the covariates together: " + (adjusted ? "F" : "QM") + " = " + Phrases.number(statistic)
                        + " (" + Heterogeneity.chance(p) + ").");
        if (studies.names().size() < STUDIES_PER_COVARIATE * slopes) {
            report.warn("There are fewer than ten studies for each slope, so chance findings are likely.");
        }
        return this;
    }
}
