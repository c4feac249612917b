package org.qalyx.methods.synthesis;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.EstimatedFamily;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.core.decision.Phrases;

/** A parameter whose distribution is pooled from a table of studies in each run. */
@Component(property = "name=synthesis", service = DistributionFamily.class)
public final class SynthesisFamily implements EstimatedFamily {
    @Override
    public Signature signature() {
        List<Argument> all = Inputs.arguments();
        all.add(Argument.choice(
                "use",
                "pooled for the mean effect, or predictive for the effect in a new setting",
                "pooled",
                "predictive"));
        all.add(Argument.choice(
                "scale",
                "natural for a ratio or proportion, or analysis for the scale of the pooling, such as a log ratio",
                "natural",
                "analysis"));
        all.add(Argument.of(
                        Argument.Kind.SETTING,
                        "at",
                        "each covariate's value, for one effect in place of the coefficients")
                .optional());
        return new Signature("The result of a meta-analysis of a table of studies.", all);
    }

    @Override
    public Distribution estimate(Arguments arguments, Context context, Result report) {
        boolean natural = arguments.text("scale").equals("natural");
        check(arguments, natural);
        Pooling pooling = Pooling.run(arguments, context, report);
        boolean predictive = arguments.text("use").equals("predictive");
        if (predictive && pooling.synthesis().predictions().isEmpty()) {
            throw arguments.fault(
                    "use",
                    "This method assumes that studies do not differ, so it predicts nothing for a new one.",
                    "Use 'pooled', or a method with random effects.");
        }
        if (predictive && pooling.synthesis().tau2() == 0) {
            report.warn("tau2 is estimated as zero, so the predictive distribution is no wider than the pooled one.");
        }
        Distribution found = predictive
                ? pooling.synthesis().predictive()
                : pooling.synthesis().pooled();
        if (arguments.has("at")) {
            found = Derived.combination(found, pooling.studies().design().multipliers(arguments.setting("at"), report));
        }
        Scale scale = pooling.studies().scale();
        report.put("use", arguments.text("use"))
                .put("scale", arguments.text("scale"))
                .say("The model uses the " + arguments.text("use") + " distribution of the "
                        + (natural ? scale.naturalLabel() : scale.label()) + ".");
        if (arguments.has("at")) {
            double effect = found.baseValues()[0];
            report.put("estimate_at", effect)
                    .say("At the given covariates the " + scale.label() + " is " + Phrases.number(effect) + ".");
        }
        if (!natural || !scale.transformed()) {
            return found;
        }
        if (found instanceof Student student && student.heavyTailed() && scale != Scale.LOGIT_PROPORTION) {
            report.warn("Under Knapp-Hartung the " + scale.naturalLabel()
                    + " has no finite mean, and a few draws may sway the averages.");
        }
        report.say("The base case transforms the estimate back, so it differs from the mean of the draws.");
        return Derived.natural(found, scale);
    }

    private static void check(Arguments arguments, boolean natural) {
        boolean regression =
                arguments.has("covariates") && !arguments.texts("covariates").isEmpty();
        if (!arguments.has("measure") && (natural || arguments.has("events"))) {
            throw arguments.fault(
                    "scale",
                    "Nothing says what the effects measure.",
                    "Add 'measure', such as log-risk-ratio or mean-difference. Effects that are given can be used as they stand with 'scale: analysis'.");
        }
        if (arguments.has("at") && !regression) {
            throw arguments.fault(
                    "at", "There are no covariates to give values to.", "Add 'covariates', or leave out 'at'.");
        }
        if (regression && natural && !arguments.has("at")) {
            throw arguments.fault(
                    "scale",
                    "Coefficients add up only on the scale of the analysis.",
                    "Give each covariate a value under 'at', or use 'scale: analysis'.");
        }
    }
}
