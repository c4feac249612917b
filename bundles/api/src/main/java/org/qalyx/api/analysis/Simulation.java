package org.qalyx.api.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Discounted totals per person for each strategy, outcome and draw. Columns are shared: do not change them. */
public final class Simulation {
    private final Draws draws;
    private final List<String> strategies;
    private final List<String> outcomes;
    private final Decision decision;
    private final double[][][] totals;
    private Map<String, Simulation> subgroups = Map.of();
    private List<String> warnings = List.of();
    private Optional<Noise> noise = Optional.empty();

    /** Wraps totals that are indexed by strategy, outcome and draw. */
    public Simulation(
            Draws draws, List<String> strategies, List<String> outcomes, Decision decision, double[][][] totals) {
        this.draws = draws;
        this.strategies = List.copyOf(strategies);
        this.outcomes = List.copyOf(outcomes);
        this.decision = decision;
        this.totals = totals;
    }

    public Simulation withSubgroups(Map<String, Simulation> byName) {
        Simulation copy = copy();
        copy.subgroups = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
        return copy;
    }

    public Simulation withWarnings(List<String> messages) {
        Simulation copy = copy();
        copy.warnings = List.copyOf(messages);
        return copy;
    }

    public Simulation withNoise(Noise betweenPatients) {
        Simulation copy = copy();
        copy.noise = Optional.of(betweenPatients);
        return copy;
    }

    /** Returns how much patients vary, if each draw followed two or more. */
    public Optional<Noise> noise() {
        return noise;
    }

    public Draws draws() {
        return draws;
    }

    public List<String> strategies() {
        return strategies;
    }

    public List<String> outcomes() {
        return outcomes;
    }

    public Decision decision() {
        return decision;
    }

    /** Returns the same draws in each subgroup, of which this is the mean by share. */
    public Map<String, Simulation> subgroups() {
        return subgroups;
    }

    /** Returns what the engine warned of, for the analysis to pass on. */
    public List<String> warnings() {
        return warnings;
    }

    public double[] totals(int strategy, int outcome) {
        return totals[strategy][outcome];
    }

    /** Returns the decision's cost in each draw. */
    public double[] costs(int strategy) {
        return sum(strategy, decision.costs());
    }

    /** Returns the decision's effect in each draw, with its own sign even where less is better. */
    public double[] effects(int strategy) {
        return sum(strategy, decision.effects());
    }

    /** Returns the net monetary benefit in each draw. */
    public double[] netBenefits(int strategy, double threshold) {
        double[] costs = costs(strategy);
        double[] effects = effects(strategy);
        double[] benefits = new double[costs.length];
        Arrays.setAll(benefits, draw -> decision.netBenefit(costs[draw], effects[draw], threshold));
        return benefits;
    }

    private double[] sum(int strategy, List<String> parts) {
        if (parts.size() == 1) {
            return totals(strategy, outcomes.indexOf(parts.get(0)));
        }
        double[] sum = new double[draws.count()];
        for (String part : parts) {
            double[] column = totals(strategy, outcomes.indexOf(part));
            Arrays.setAll(sum, draw -> sum[draw] + column[draw]);
        }
        return sum;
    }

    private Simulation copy() {
        Simulation copy = new Simulation(draws, strategies, outcomes, decision, totals);
        copy.subgroups = subgroups;
        copy.warnings = warnings;
        copy.noise = noise;
        return copy;
    }
}
