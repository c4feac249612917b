package org.qalyx.methods.evsi.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.Valuation;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Summary;
import org.qalyx.core.regression.ExpectedBenefits;
import org.qalyx.core.regression.Predictor;
import org.qalyx.core.regression.Regression;

/**
 * Moment matching (Heath, Manolopoulou and Baio 2018): the net benefit expected given the parameters is shrunk to the
 * variance of its posterior mean. Posteriors come from weighting the draws by the likelihood, so no prior need be conjugate.
 */
@Component(property = "name=moment-matching")
public final class MomentMatching implements EvsiEstimator {
    private static final Signature SIGNATURE = Signature.of(
            "Shrinks the net benefit expected under perfect information to the variance that the study would resolve.",
            Argument.of(
                            Argument.Kind.INTEGER,
                            "studies",
                            "How many studies to simulate for that variance; at least 30.")
                    .orElse(400));
    private static final int MOST_WEIGHTED = 10_000;
    private static final int LEAST_EFFECTIVE_DRAWS = 20;

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model, Study study, Setting at) {
        Effort.require(arguments, "studies", 30, model.limits());
        model.limits()
                .require(
                        "study_evaluations", arguments.number("studies") * MOST_WEIGHTED, arguments.setting("studies"));
        withLikelihood(study, at);
    }

    @Override
    public EvsiEstimator.Appraisal prepare(
            Arguments arguments, Inquiry inquiry, Study study, Draws values, Setting at) {
        int studies = arguments.integer("studies");
        int weighted = Math.min(MOST_WEIGHTED, values.count());
        if (weighted < studies) {
            throw arguments.fault(
                    "studies",
                    "Moment matching takes a draw for each of " + studies + " studies, and has " + weighted + ".",
                    "Use more draws in the probabilistic analysis, or fewer 'studies'; at most " + MOST_WEIGHTED
                            + " are of use.");
        }
        Study.WithLikelihood able = withLikelihood(study, at);
        List<Study.Likelihood> likelihoods = IntStream.range(0, weighted)
                .mapToObj(draw -> able.likelihood(Effort.row(study, values, draw)))
                .toList();
        List<String> drawn = study.parameters().stream()
                .filter(inquiry.simulation().draws().names()::contains)
                .toList();
        ExpectedBenefits fit = Regression.splines(inquiry.simulation(), Predictor.of(inquiry, drawn), at);
        RandomStream random = inquiry.context().random();
        Valuation perfect = fit.value(inquiry.thresholds(), random.fork("regression"));
        List<Shrinkage> byThreshold = inquiry.thresholds().stream()
                .map(threshold -> new Shrinkage(inquiry.simulation(), fit, threshold, weighted))
                .toList();
        return sizes -> {
            List<Update> updates = inquiry.context().inParallel("Simulated studies", studies, index -> {
                double[] weights = weights(
                        likelihoods,
                        study.simulate(
                                Effort.row(study, values, index),
                                sizes,
                                random.fork("data").fork(index)),
                        sizes);
                return new Update(
                        byThreshold.stream().map(one -> one.after(weights)).toList(),
                        1 / Arrays.stream(weights).map(w -> w * w).sum());
            });
            return valuation(byThreshold, updates, perfect);
        };
    }

    private record Update(List<Shrinkage.Split> splits, double effectiveDraws) {}

    private static Valuation valuation(List<Shrinkage> byThreshold, List<Update> updates, Valuation perfect) {
        List<Double> values = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        for (int t = 0; t < byThreshold.size(); t++) {
            int threshold = t;
            Shrinkage.Gain gain = byThreshold
                    .get(t)
                    .gain(updates.stream()
                            .map(one -> one.splits().get(threshold))
                            .toList());
            values.add(gain.value());
            // A fit that may be all noise leaves a share of itself no surer than the whole.
            double ofFit = gain.value() > 0 && perfect.values().get(t) > 0
                    ? perfect.errors().get(t) * gain.value() / perfect.values().get(t)
                    : 0;
            errors.add(Math.max(gain.error(), ofFit));
        }
        List<String> notes = new ArrayList<>(perfect.notes());
        if (updates.stream()
                        .filter(one -> one.effectiveDraws() < LEAST_EFFECTIVE_DRAWS)
                        .count()
                > updates.size() / 2) {
            notes.add(
                    "The study is so informative that few draws describe each posterior, and moment matching may overstate its value. Compare with 'method: gam'.");
        }
        return new Valuation(values, errors, notes);
    }

    /** The draw that gave the data is among those weighted, so the highest likelihood is never zero. */
    private static double[] weights(List<Study.Likelihood> likelihoods, double[] data, int[] sizes) {
        double[] weights = new double[likelihoods.size()];
        Arrays.setAll(weights, draw -> likelihoods.get(draw).log(data, sizes));
        double highest = Arrays.stream(weights).max().orElseThrow();
        Arrays.setAll(weights, draw -> Portable.exp(weights[draw] - highest));
        double total = Summary.meanOf(weights) * weights.length;
        Arrays.setAll(weights, draw -> weights[draw] / total);
        return weights;
    }

    private static Study.WithLikelihood withLikelihood(Study study, Setting at) {
        if (study instanceof Study.WithLikelihood able) {
            return able;
        }
        throw at.fault(
                "Moment matching needs the likelihood of the study's data, and this design gives none.",
                "Use 'method: gam'.");
    }
}
