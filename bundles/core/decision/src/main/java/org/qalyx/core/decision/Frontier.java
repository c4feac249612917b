package org.qalyx.core.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the efficient frontier of costs and gains, where more gain is always better. */
final class Frontier {
    static final int NONE = -1;

    private final double[] costs;
    private final double[] gains;
    private final List<Integer> byCost;
    private final Status[] statuses;
    private final int[] comparators;
    /** For each strategy, the first listed that has its cost and gain. */
    private final int[] twins;

    Frontier(double[] exactCosts, double[] exactGains) {
        costs = Rounding.merged(exactCosts);
        gains = Rounding.merged(exactGains);
        byCost = IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> costs[i]).thenComparingDouble(i -> -gains[i]))
                .toList();
        statuses = new Status[costs.length];
        comparators = new int[costs.length];
        twins = new int[costs.length];
        Arrays.fill(comparators, NONE);
        findComparators(findStatuses());
    }

    /** Returns all strategies, cheapest first, then most effective first, then as listed. */
    List<Integer> byCost() {
        return byCost;
    }

    Status status(int strategy) {
        return statuses[twins[strategy]];
    }

    int comparator(int strategy) {
        return comparators[twins[strategy]];
    }

    boolean same(int first, int second) {
        return twins[first] == twins[second];
    }

    boolean gainsMore(int first, int second) {
        return gains[first] > gains[second];
    }

    /** Returns the corners of the frontier, cheapest first. */
    private List<Integer> findStatuses() {
        List<Integer> hull = new ArrayList<>();
        int previous = NONE;
        for (int next : byCost) {
            if (previous != NONE && costs[next] == costs[previous] && gains[next] == gains[previous]) {
                twins[next] = previous;
                continue;
            }
            twins[next] = next;
            previous = next;
            if (!hull.isEmpty() && !gainsMore(next, hull.get(hull.size() - 1))) {
                statuses[next] = Status.DOMINATED;
                comparators[next] = hull.get(hull.size() - 1);
                continue;
            }
            while (hull.size() > 1 && liesAbove(hull.get(hull.size() - 1), hull.get(hull.size() - 2), next)) {
                statuses[hull.remove(hull.size() - 1)] = Status.EXTENDEDLY_DOMINATED;
            }
            statuses[next] = Status.FRONTIER;
            hull.add(next);
        }
        return hull;
    }

    private void findComparators(List<Integer> hull) {
        int cheaper = NONE;
        int passed = 0;
        for (int strategy : byCost) {
            // A dominator on the frontier says more than one that is itself ruled out.
            if (twins[strategy] == strategy
                    && (statuses[strategy] != Status.DOMINATED || !gainsMore(strategy, cheaper))) {
                comparators[strategy] = cheaper;
            }
            if (passed < hull.size() && hull.get(passed) == strategy) {
                cheaper = strategy;
                passed++;
            }
        }
    }

    /** Tells whether the middle strategy loses to the outer two at the threshold at which those two tie. */
    private boolean liesAbove(int middle, int low, int high) {
        double slope = (costs[high] - costs[low]) / (gains[high] - gains[low]);
        double excess = (costs[middle] - costs[low]) - slope * (gains[middle] - gains[low]);
        return excess
                > Rounding.ofNetBenefit(costs[middle], gains[middle], slope)
                        + Rounding.ofNetBenefit(costs[low], gains[low], slope);
    }
}
