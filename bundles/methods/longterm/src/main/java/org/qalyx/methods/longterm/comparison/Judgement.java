package org.qalyx.methods.longterm.comparison;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.Phrases;

/**
 * What remains of a simulation once its draws are let go: the comparison of its means at the model's threshold.
 *
 * @param probabilities each strategy's probability of being best; none for a base case
 */
public record Judgement(Leads leads, List<Double> probabilities, List<String> warnings) {
    public static Judgement ofBaseCase(Simulation base) {
        return new Judgement(Leads.of(base), List.of(), base.warnings());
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
        return new Judgement(Leads.of(draws), probabilities, draws.warnings());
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

    public Comparison means() {
        return leads.means();
    }

    /** Tells whether the decision differs from the other's by more than patient noise explains. */
    public boolean flips(Judgement other) {
        return overturns(other) && Collections.disjoint(leads.contenders(), other.leads.contenders());
    }

    /** Tells likewise, or returns null if noise leaves it open. */
    public @Nullable Boolean differs(Judgement other) {
        boolean flips = flips(other);
        boolean open = !flips && (leads.undecided() || other.leads.undecided());
        return open ? null : Boolean.valueOf(flips);
    }

    /** Names the choice for a table, with a mark if it flips the model's own. */
    public String marked(Judgement stated) {
        return leads.choice().orElse("undecided") + (flips(stated) ? " *" : "");
    }

    /** Says what is best, as in "new is best". */
    public String finding() {
        return leads.choice()
                .map(name -> name + " is best")
                .orElseGet(() -> "the choice between "
                        + Phrases.list(leads.contenders().stream()
                                .map(means().strategies()::get)
                                .toList()) + " is undecided");
    }

    public int best() {
        return means().bestAt(threshold());
    }

    public String bestName() {
        return means().strategies().get(best());
    }

    /** Tells whether the other's choice loses here; a tie overturns nothing. */
    public boolean overturns(Judgement other) {
        return !means().winnersAt(threshold()).contains(other.best());
    }

    /** Returns the net monetary benefit of one strategy less that of another. */
    public double lead(int strategy, int rival) {
        return leads.between(strategy, rival).value();
    }

    /** Returns a strategy's lead over the best of the others; 0 if there are none. */
    public double margin(int strategy) {
        return leads.margin(strategy).value();
    }

    /** Passes on the warnings that the model as stated does not give. */
    public void warnBeyond(Judgement stated, List<Assumption> assumptions, Result into) {
        warnings.stream()
                .filter(warning -> !stated.warnings.contains(warning))
                .forEach(warning -> into.warn("Under " + Assumption.describe(assumptions) + ": " + warning));
    }

    private double threshold() {
        return means().decision().requireThreshold();
    }
}
