package org.qalyx.methods.longterm.comparison;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Estimate;

/**
 * What remains of a simulation once its draws are let go: the comparison of its means at the model's threshold.
 *
 * @param probabilities each strategy's probability of being best; none for a base case
 */
public record Judgement(Comparison means, List<Double> probabilities, List<String> warnings) {
    public static Judgement ofBaseCase(Simulation base) {
        return new Judgement(Comparison.ofMeans(base), List.of(), base.warnings());
    }

    /** Evaluates the base case under some assumptions, and names them in any fault. */
    public static Judgement ofBaseCase(Model model, List<Assumption> assumptions) {
        return under(assumptions, model, variant -> ofBaseCase(variant.evaluate(variant.baseValues())));
    }

    static Judgement ofDraws(Simulation draws) {
        List<Double> probabilities =
                Acceptability.at(draws, draws.decision().requireThreshold()).probabilities().stream()
                        .map(Estimate::value)
                        .toList();
        return new Judgement(Comparison.ofMeans(draws), probabilities, draws.warnings());
    }

    static Judgement ofDraws(AnalysisContext context, List<Assumption> assumptions) {
        return under(assumptions, context.model(), variant -> ofDraws(context.simulate(variant)));
    }

    private static Judgement under(List<Assumption> assumptions, Model model, Function<Model, Judgement> judge) {
        try {
            return judge.apply(Assumption.applyAll(assumptions, model));
        } catch (InputException fault) {
            throw fault.during("under " + Assumption.describe(assumptions));
        }
    }

    public int best() {
        return means.bestAt(threshold());
    }

    public String bestName() {
        return means.strategies().get(best());
    }

    /** Tells whether the other's choice loses here; a tie overturns nothing. */
    public boolean overturns(Judgement other) {
        return !means.winnersAt(threshold()).contains(other.best());
    }

    /** Returns the net monetary benefit of one strategy less that of another. */
    public double lead(int strategy, int rival) {
        return means.netBenefit(strategy, threshold()) - means.netBenefit(rival, threshold());
    }

    /** Returns a strategy's lead over the best of the others; 0 if there are none. */
    public double margin(int strategy) {
        return IntStream.range(0, means.strategies().size())
                .filter(rival -> rival != strategy)
                .mapToDouble(rival -> lead(strategy, rival))
                .min()
                .orElse(0);
    }

    /** Passes on the warnings that the model as stated does not give. */
    public void warnBeyond(Judgement stated, List<Assumption> assumptions, Result into) {
        warnings.stream()
                .filter(warning -> !stated.warnings.contains(warning))
                .forEach(warning -> into.warn("Under " + Assumption.describe(assumptions) + ": " + warning));
    }

    private double threshold() {
        return means.decision().requireThreshold();
    }
}
