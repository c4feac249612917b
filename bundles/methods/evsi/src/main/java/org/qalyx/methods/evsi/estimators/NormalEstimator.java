package org.qalyx.methods.evsi.estimators;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.Valuation;
import org.qalyx.core.numerics.Summary;
import org.qalyx.methods.evsi.Priors;
import org.qalyx.methods.evsi.designs.Shapes;

/** The closed form, for a normal prior, a normal estimate, and net benefit that is linear in the parameter. */
@Component(property = "name=normal")
public final class NormalEstimator implements EvsiEstimator {
    private static final Signature SIGNATURE = Signature.of(
            "Uses the closed form, if the prior and the study's estimate are normal and net benefit is linear in the parameter.",
            Argument.of(
                            Argument.Kind.INTEGER,
                            "draws",
                            "How many draws of the other parameters to average over; at least 100.")
                    .orElse(5000));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model, Study study, Setting at) {
        Effort.require(arguments, "draws", 100, model.limits());
        prior(model, study, at);
    }

    @Override
    public EvsiEstimator.Appraisal prepare(
            Arguments arguments, Inquiry inquiry, Study study, Draws values, Setting at) {
        Model model = Effort.model(inquiry, "normal", at);
        Univariate prior = prior(model, study, at);
        String name = study.parameters().get(0);
        RandomStream others = inquiry.context().random().fork("others");
        List<Simulation> atNodes = Lines.NODES.stream()
                .map(z -> model.evaluate(model.sampleGiven(
                        Map.of(name, prior.mean() + z * prior.sd()), arguments.integer("draws"), others)))
                .toList();
        List<Lines> lines = inquiry.thresholds().stream()
                .map(threshold -> new Lines(atNodes, threshold))
                .toList();
        if (!lines.stream().allMatch(Lines::fit)) {
            throw at.fault(
                    "The closed form needs net benefit to be linear in '" + name + "', and it is not.",
                    "Use 'method: gam' or 'method: nested'.");
        }
        double variance = prior.sd() * prior.sd();
        return sizes -> {
            double resolved = variance / (variance + ((Study.NormalEstimate) study).variance(sizes));
            List<Summary> gains =
                    lines.stream().map(one -> one.gain(Math.sqrt(resolved))).toList();
            return new Valuation(
                    gains.stream().map(Summary::mean).toList(),
                    gains.stream().map(NormalEstimator::error).toList(),
                    List.of());
        };
    }

    /** Parameters that cancel between strategies leave only rounding, which is no error of simulation. */
    private static double error(Summary gain) {
        return gain.sd() <= 1e-8 * Math.abs(gain.mean()) ? 0 : gain.error().orElseThrow();
    }

    private static Univariate prior(Model model, Study study, Setting at) {
        if (!(study instanceof Study.NormalEstimate) || study.parameters().size() != 1) {
            throw at.fault(
                    "The closed form needs a study that gives a normal estimate of one parameter.",
                    "Use 'method: gam', or 'design: normal'.");
        }
        Univariate prior = Priors.independent(model, study, "normal", at).get(0);
        if (!Shapes.isNormal(prior)) {
            throw at.fault(
                    "The closed form needs a normal prior, and that of '"
                            + study.parameters().get(0) + "' is not.",
                    "Use 'method: gam', which takes any prior.");
        }
        return prior;
    }
}
