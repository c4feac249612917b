package org.qalyx.core.decision;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.numerics.Summary;

/**
 * The decision that follows from each strategy's expected cost and effect. Strategies are known by their place in the
 * list. Immutable.
 *
 * <p>Numbers that agree to about twelve significant digits are equal. Strategies with the same cost and effect share a
 * status, and one on the line between two others stays on the frontier. Of those with the highest net benefit the most
 * effective is best, so that an ICER equal to the threshold is accepted; after that, the first listed.
 */
public final class Comparison {
    private final Decision decision;
    private final List<String> strategies;
    private final double[] costs;
    private final double[] effects;
    private final Frontier frontier;

    private Comparison(Decision decision, List<String> strategies, double[] costs, double[] effects) {
        this.decision = decision;
        this.strategies = List.copyOf(strategies);
        this.costs = costs.clone();
        this.effects = effects.clone();
        double sign = decision.lessIsBetter() ? -1 : 1;
        frontier = new Frontier(
                costs, Arrays.stream(effects).map(effect -> sign * effect).toArray());
    }

    /** Compares one strategy or more. Effects have their own sign even where less is better. */
    public static Comparison of(Decision decision, List<String> strategies, double[] costs, double[] effects) {
        if (strategies.isEmpty() || costs.length != strategies.size() || effects.length != strategies.size()) {
            throw new IllegalArgumentException("A comparison needs a cost and an effect for each strategy");
        }
        for (int i = 0; i < costs.length; i++) {
            finite(decision, costs[i], "The cost of", strategies.get(i));
            finite(decision, effects[i], "The effect of", strategies.get(i));
        }
        return new Comparison(decision, strategies, costs, effects);
    }

    /** Compares the means of a simulation's draws, or the one draw of a base case. */
    public static Comparison ofMeans(Simulation simulation) {
        int count = simulation.strategies().size();
        double[] costs = new double[count];
        double[] effects = new double[count];
        Arrays.setAll(costs, strategy -> Summary.meanOf(simulation.costs(strategy)));
        Arrays.setAll(effects, strategy -> Summary.meanOf(simulation.effects(strategy)));
        return of(simulation.decision(), simulation.strategies(), costs, effects);
    }

    /**
     * Puts {@code frontier}, {@code incremental}, {@code best}, {@code tied_for_best} and {@code net_benefit}, the table
     * {@code incremental}, the chart {@code plane}, and the decision in words.
     */
    public void describe(Result into) {
        new ComparisonReport(this, "Cost-effectiveness").describe(into);
    }

    public Decision decision() {
        return decision;
    }

    public List<String> strategies() {
        return strategies;
    }

    public double cost(int strategy) {
        return costs[strategy];
    }

    public double effect(int strategy) {
        return effects[strategy];
    }

    public Status status(int strategy) {
        return frontier.status(strategy);
    }

    /** Returns all strategies, cheapest first. */
    public List<Integer> byCost() {
        return frontier.byCost();
    }

    /** Returns the strategies on the frontier, cheapest first. */
    public List<Integer> frontier() {
        return byCost().stream().filter(i -> status(i) == Status.FRONTIER).toList();
    }

    /** Returns the other strategies that have this one's cost and effect. */
    public List<Integer> equalTo(int strategy) {
        return IntStream.range(0, costs.length)
                .filter(other -> other != strategy && frontier.same(strategy, other))
                .boxed()
                .toList();
    }

    /** Returns a strategy against its comparator; the start of the frontier has none. */
    public Optional<Increment> increment(int strategy) {
        int other = frontier.comparator(strategy);
        if (other == Frontier.NONE) {
            return Optional.empty();
        }
        double cost = finite(costs[strategy] - costs[other], "The incremental cost of", strategy);
        double effect = finite(effects[strategy] - effects[other], "The incremental effect of", strategy);
        OptionalDouble icer = status(strategy) == Status.FRONTIER
                ? OptionalDouble.of(finite(cost / Math.abs(effect), "The ICER of", strategy))
                : OptionalDouble.empty();
        return Optional.of(new Increment(other, cost, effect, icer));
    }

    /** Returns the net monetary benefit. */
    public double netBenefit(int strategy, double threshold) {
        return finite(
                decision.netBenefit(costs[strategy], effects[strategy], threshold), "The net benefit of", strategy);
    }

    /** Returns the net benefit in units of effect gained or avoided; there is none at a threshold of 0. */
    public OptionalDouble netHealthBenefit(int strategy, double threshold) {
        return threshold == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        finite(netBenefit(strategy, threshold) / threshold, "The net health benefit of", strategy));
    }

    /** Returns the strategies that share the highest net benefit, cheapest first; nearly always there is one. */
    public List<Integer> winnersAt(double threshold) {
        int top = Collections.max(byCost(), Comparator.comparingDouble(i -> netBenefit(i, threshold)));
        double least = netBenefit(top, threshold) - Rounding.ofNetBenefit(costs[top], effects[top], threshold);
        return byCost().stream()
                .filter(i -> netBenefit(i, threshold) + Rounding.ofNetBenefit(costs[i], effects[i], threshold) >= least)
                .toList();
    }

    /** Returns the strategy to choose at a threshold. */
    public int bestAt(double threshold) {
        return winnersAt(threshold).stream()
                .reduce((best, next) -> frontier.gainsMore(next, best) ? next : best)
                .orElseThrow();
    }

    /** Returns the strategy to choose at the decision's threshold, if it states one. */
    public OptionalInt best() {
        return decision.threshold().stream().mapToInt(this::bestAt).findFirst();
    }

    /** Refuses a quantity that has overflowed. */
    double finite(double value, String what, int strategy) {
        return finite(decision, value, what, strategies.get(strategy));
    }

    private static double finite(Decision decision, double value, String what, String strategy) {
        if (!Double.isFinite(value)) {
            throw decision.source()
                    .fault(
                            what + " '" + strategy + "' is too large to work with.",
                            "Check the sizes and units of the costs, the effects and the threshold.");
        }
        return value;
    }
}
