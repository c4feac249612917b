package org.qalyx.methods.bayesian.pairwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;
import org.qalyx.methods.bayesian.HeterogeneityPrior;
import org.qalyx.methods.bayesian.NormalPrior;
import org.qalyx.methods.bayesian.Priors;

/** Bayesian random effects and meta-regression: the coefficients are integrated analytically, and tau numerically. */
@Component(service = SynthesisMethod.class, property = "name=bayes")
public final class BayesianMetaAnalysis implements SynthesisMethod {
    private static final String SLOPE_SD = "slope_sd";

    @Override
    public Signature signature() {
        List<Argument> arguments = new ArrayList<>(Priors.ARGUMENTS);
        arguments.add(Argument.positive(
                        SLOPE_SD,
                        "The SD of the normal prior for each slope, per unit of its covariate; vague by default.")
                .optional());
        return new Signature("Bayesian random effects and meta-regression, without Monte Carlo error.", arguments);
    }

    @Override
    public Synthesis synthesize(Studies studies, Arguments arguments, Context context, Result report) {
        if (arguments.has(SLOPE_SD) && studies.covariates().isEmpty()) {
            throw arguments.fault(
                    SLOPE_SD,
                    "There is a prior for slopes, but there are no covariates.",
                    "Remove it, or name the covariates.");
        }
        double unit = studies.scale().transformed() ? 1 : Priors.unitOf(studies.effects(), studies.variances());
        Priors priors = Priors.of(arguments, unit);
        List<NormalPrior> coefficients = coefficientPriors(studies, arguments, priors);
        ExactPosterior posterior = fit(studies, coefficients, priors.heterogeneity())
                .orElseThrow(
                        () -> studies.fault(
                                -1,
                                "The posterior cannot be computed accurately: a prior is extremely narrow, wide or far from the data. "
                                        + priors.description(),
                                "State priors in the units of the effects, and check the table for a misplaced decimal point."));
        describePriors(studies, priors, coefficients, report);
        describeHeterogeneity(posterior.tau(), report);
        describeStudies(studies, posterior, report);
        PriorInfluence.checkHeterogeneity(posterior, priors.heterogeneity(), report);
        if (studies.scale().transformed() && studies.scale() != Scale.LOGIT_PROPORTION) {
            PriorInfluence.checkRatios(posterior, report);
        }
        Arguments none = Arguments.of(signature(), Map.of());
        Priors vague = Priors.of(none, unit);
        if (!priors.equals(vague) || arguments.has(SLOPE_SD)) {
            fit(studies, coefficientPriors(studies, none, vague), vague.heterogeneity())
                    .ifPresent(reference -> PriorInfluence.compare(posterior, reference, report));
        }
        return posterior;
    }

    private static Optional<ExactPosterior> fit(
            Studies studies, List<NormalPrior> coefficients, HeterogeneityPrior heterogeneity) {
        Regression regression =
                new Regression(studies.effects(), studies.variances(), studies.covariateValues(), coefficients);
        return TauPosterior.of(regression, heterogeneity)
                .map(tau -> new ExactPosterior(studies.covariates(), regression, tau));
    }

    /** A default slope is as vague across its covariate's range as the default effect is, whatever the covariate's units. */
    private static List<NormalPrior> coefficientPriors(Studies studies, Arguments arguments, Priors priors) {
        List<NormalPrior> all = new ArrayList<>(List.of(priors.effect()));
        double[][] values = studies.covariateValues();
        for (int j = 0; j < studies.covariates().size(); j++) {
            int column = j;
            DoubleSummaryStatistics range =
                    Arrays.stream(values).mapToDouble(row -> row[column]).summaryStatistics();
            all.add(new NormalPrior(
                    0,
                    Priors.stated(
                            arguments, SLOPE_SD, Priors.VAGUE_SD * priors.unit() / (range.getMax() - range.getMin()))));
        }
        return all;
    }

    private static void describePriors(Studies studies, Priors priors, List<NormalPrior> coefficients, Result report) {
        report.say(priors.description());
        Result stated = report.at("priors")
                .put("effect", priors.effect().description())
                .put("tau", priors.heterogeneity().description())
                .put("unit", priors.unit());
        if (coefficients.size() > 1) {
            report.say("The prior for the effect applies at the averages of the covariates.");
        }
        for (int j = 1; j < coefficients.size(); j++) {
            String name = studies.covariates().get(j - 1);
            stated.at("slopes").put(name, coefficients.get(j).description());
            report.say("The prior for the slope of " + name + " is "
                    + coefficients.get(j).description() + ".");
        }
    }

    private static void describeHeterogeneity(TauPosterior tau, Result report) {
        double median = tau.quantile(0.5);
        double lower = tau.quantile(0.025);
        double upper = tau.quantile(0.975);
        double mean = tau.average(GivenTau::tau);
        report.at("tau")
                .put("median", median)
                .put("lower", lower)
                .put("upper", upper)
                .put("mean", mean)
                .put("sd", Math.sqrt(Math.max(0, tau.meanSquare() - mean * mean)));
        report.say(
                "Estimates are posterior means with 95% credible intervals, free of Monte Carlo error. Tau, the SD between studies, has median "
                        + PriorInfluence.interval(median, lower, upper) + ".");
    }

    private static void describeStudies(Studies studies, ExactPosterior posterior, Result report) {
        Table table = new Table(
                        "shrunken", "Each study's true " + studies.scale().label() + ", in the light of the others")
                .column("Study", Format.TEXT)
                .column("Mean", Format.NUMBER)
                .column("SD", Format.NUMBER)
                .column("2.5%", Format.NUMBER)
                .column("97.5%", Format.NUMBER);
        List<String> names = studies.names();
        for (int i = 0; i < names.size(); i++) {
            Estimate own = posterior.shrunken(i);
            table.row(names.get(i), own.value(), own.se(), own.lower(), own.upper());
            report.at("shrunken", names.get(i))
                    .put("estimate", own.value())
                    .put("se", own.se())
                    .put("lower", own.lower())
                    .put("upper", own.upper());
        }
        report.add(table);
    }
}
