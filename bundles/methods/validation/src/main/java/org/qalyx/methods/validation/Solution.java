package org.qalyx.methods.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.PatientNoise;

/** The base case of one run of a cross-check, with strategies and outcomes in the stated model's order. */
final class Solution {
    private static final double ROUNDING = 1e-9;

    private final String name;
    private final Simulation simulation;
    private final Model stated;
    private final Comparison comparison;
    private final Optional<PatientNoise> noise;

    Solution(String name, Simulation simulation, Model stated) {
        this.name = name;
        this.simulation = simulation;
        this.stated = stated;
        comparison = Comparison.ofMeans(simulation);
        noise = PatientNoise.of(simulation);
    }

    String name() {
        return name;
    }

    Comparison comparison() {
        return comparison;
    }

    Optional<Integer> patients() {
        return noise.map(PatientNoise::patients);
    }

    int index(String strategy) {
        return simulation.strategies().indexOf(strategy);
    }

    List<String> strategies() {
        return stated.strategies();
    }

    /** Returns the same quantities in the same order for every run. Net benefit is at the stated model's threshold. */
    List<Quantity> quantities() {
        List<Quantity> all = new ArrayList<>();
        for (String strategy : strategies()) {
            int s = index(strategy);
            for (String outcome : stated.outcomes()) {
                double value = simulation.totals(s, simulation.outcomes().indexOf(outcome))[0];
                double error =
                        noise.map(n -> n.error(n.sumOf(List.of(outcome)), s)).orElse(0.0);
                all.add(new Quantity(
                        "totals", strategy, outcome, value, error, Math.abs(value), ROUNDING * Math.abs(value)));
            }
        }
        strategies().stream().skip(1).forEach(strategy -> all.addAll(increments(strategy)));
        return all;
    }

    /** Returns the cost, the effect and any net benefit of a strategy, less those of the first. */
    List<Quantity> increments(String strategy) {
        Decision decision = simulation.decision();
        Quantity cost = increment(strategy, "cost", decision.costs(), comparison::cost);
        Quantity effect = increment(strategy, "effect", decision.effects(), comparison::effect);
        if (stated.decision().threshold().isEmpty()) {
            return List.of(cost, effect);
        }
        double price = stated.decision().threshold().getAsDouble();
        // Net benefit is near zero in any close decision, so its size is that of its larger part.
        return List.of(
                cost,
                effect,
                new Quantity(
                        "incremental",
                        strategy,
                        "net_benefit",
                        decision.netBenefit(cost.value(), effect.value(), price),
                        benefitError(price, index(strategy), index(strategies().get(0))),
                        Math.max(cost.size(), price * effect.size()),
                        cost.rounding() + price * effect.rounding()));
    }

    private Quantity increment(String strategy, String what, List<String> outcomes, IntToDoubleFunction total) {
        int s = index(strategy);
        int first = index(strategies().get(0));
        double value = total.applyAsDouble(s) - total.applyAsDouble(first);
        double error =
                noise.map(n -> n.differenceError(n.sumOf(outcomes), s, first)).orElse(0.0);
        double larger = Math.max(Math.abs(total.applyAsDouble(s)), Math.abs(total.applyAsDouble(first)));
        return new Quantity("incremental", strategy, what, value, error, Math.abs(value), ROUNDING * larger);
    }

    private double benefitError(double price, int strategy, int other) {
        return noise.map(n -> n.differenceError(n.netBenefit(price), strategy, other))
                .orElse(0.0);
    }

    Optional<String> best() {
        return comparison.best().stream().mapToObj(simulation.strategies()::get).findFirst();
    }

    /** Tells whether the best strategy leads another by more than so many standard errors, and by more than a tie. */
    boolean clearlyPrefersItsBestTo(String strategy, double errors) {
        double price = simulation.decision().requireThreshold();
        int best = comparison.bestAt(price);
        int other = index(strategy);
        return !comparison.winnersAt(price).contains(other)
                && comparison.netBenefit(best, price) - comparison.netBenefit(other, price)
                        > errors * benefitError(price, best, other);
    }
}
