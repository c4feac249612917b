package org.qalyx.core.shell;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Increment;
import org.qalyx.core.decision.PatientNoise;
import org.qalyx.core.decision.Phrases;

/** Says how far the chance of which patients were simulated may have moved the base case. */
final class StandardErrorReport {
    private static final double NORMAL_975 = 1.959963984540054;

    private final Simulation base;
    private final PatientNoise noise;
    private final Comparison comparison;

    StandardErrorReport(Simulation base, PatientNoise noise, Comparison comparison) {
        this.base = base;
        this.noise = noise;
        this.comparison = comparison;
    }

    void describe(Result into) {
        Decision decision = base.decision();
        Phrases phrases = new Phrases(decision);
        double[] costs = noise.sumOf(decision.costs());
        double[] effects = noise.sumOf(decision.effects());
        Table table = new Table(
                        "standard_errors",
                        "Standard errors from following " + Phrases.number(noise.patients()) + " patients")
                .column("Strategy", Table.Format.TEXT)
                .column("Cost", Table.Format.MONEY)
                .column(phrases.effect(), Table.Format.NUMBER)
                .column("Extra cost", Table.Format.MONEY)
                .column("Extra " + phrases.effect(), Table.Format.NUMBER)
                .column("ICER", Table.Format.MONEY);
        for (int strategy : comparison.byCost()) {
            String name = base.strategies().get(strategy);
            for (String outcome : base.outcomes()) {
                into.at("standard_errors", name).put(outcome, noise.error(noise.sumOf(List.of(outcome)), strategy));
            }
            Optional<Increment> increment = comparison.increment(strategy);
            Optional<Double> cost = increment.map(step -> noise.differenceError(costs, strategy, step.comparator()));
            Optional<Double> effect =
                    increment.map(step -> noise.differenceError(effects, strategy, step.comparator()));
            Optional<Double> icer =
                    increment.flatMap(step -> effect.flatMap(error -> icerError(strategy, step, error)));
            increment.ifPresent(step -> into.at("incremental_standard_errors", name)
                    .put("comparator", base.strategies().get(step.comparator()))
                    .put("cost", cost.orElse(null))
                    .put("effect", effect.orElse(null))
                    .put("icer", icer.orElse(null)));
            table.row(
                    name,
                    noise.error(costs, strategy),
                    noise.error(effects, strategy),
                    cost.orElse(null),
                    effect.orElse(null),
                    icer.orElse(null));
        }
        into.put("patients", noise.patients()).add(table);
        decision.threshold().ifPresent(threshold -> warnIfInDoubt(threshold, into));
    }

    /** By the delta method, which fails where the gain itself is in doubt. */
    private Optional<Double> icerError(int strategy, Increment step, double effectError) {
        double gain = Math.abs(step.effect());
        if (step.icer().isEmpty() || gain <= NORMAL_975 * effectError) {
            return Optional.empty();
        }
        return Optional.of(
                noise.differenceError(noise.netBenefit(step.icer().getAsDouble()), strategy, step.comparator()) / gain);
    }

    private void warnIfInDoubt(double threshold, Result into) {
        int best = comparison.bestAt(threshold);
        for (int other = 0; other < base.strategies().size(); other++) {
            double lead = comparison.netBenefit(best, threshold) - comparison.netBenefit(other, threshold);
            double error = noise.differenceError(noise.netBenefit(threshold), best, other);
            if (other != best && error > 0 && lead < NORMAL_975 * error) {
                into.warn(Phrases.number(noise.patients()) + " patients are too few to tell "
                        + base.strategies().get(best) + " from "
                        + base.strategies().get(other) + " in the base case: its lead in net benefit is "
                        + Phrases.number(lead) + ", with a standard error of " + Phrases.rough(error)
                        + ". Raise structure.patients.");
            }
        }
    }
}
