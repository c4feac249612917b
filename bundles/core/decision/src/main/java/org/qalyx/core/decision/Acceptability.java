package org.qalyx.core.decision;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.numerics.Moments;

/**
 * How sure the decision is at one threshold, and what the doubt costs. Lists are in the order of the strategies.
 *
 * @param best the strategy with the highest expected net benefit, which need not be the likeliest winner
 * @param probabilities each strategy's share of the draws won (the CEAC); a tied draw is shared equally
 * @param expectedLosses the mean net benefit that choosing each strategy forgoes against each draw's winner
 * @param evpi the expected value of perfect information per person: the expected loss of the best strategy
 */
public record Acceptability(
        double threshold, int best, List<Estimate> probabilities, List<Double> expectedLosses, Estimate evpi) {

    public static Acceptability at(Simulation simulation, double threshold) {
        return over(simulation, List.of(threshold)).get(0);
    }

    /** Finds all points of the curves in one pass over the draws. The thresholds must rise, from 0 or more. */
    public static List<Acceptability> over(Simulation simulation, List<Double> thresholds) {
        double[] prices = thresholds.stream().mapToDouble(Double::doubleValue).toArray();
        for (int t = 0; t < prices.length; t++) {
            if (!(prices[t] >= (t == 0 ? 0 : prices[t - 1]))) {
                throw new IllegalArgumentException("Thresholds must rise, from 0 or more: " + thresholds);
            }
        }
        Comparison means = Comparison.ofMeans(simulation);
        int[] best = Arrays.stream(prices).mapToInt(means::bestAt).toArray();
        Tally tally = new Tally(simulation, prices, best);
        Draws draws = simulation.draws();
        Estimate[][] rows = draws.replicates() >= draws.count() ? independent(tally, draws) : replicated(tally, draws);
        return IntStream.range(0, prices.length)
                .mapToObj(t -> point(
                        means,
                        prices[t],
                        best[t],
                        Arrays.stream(rows).map(row -> row[t]).toList()))
                .toList();
    }

    /** Returns the probability that the strategy which is best on average wins: the height of the CEAF. */
    public double frontierProbability() {
        return probabilities.get(best).value();
    }

    private static Acceptability point(Comparison means, double threshold, int best, List<Estimate> estimates) {
        int strategies = means.strategies().size();
        Estimate evpi = estimates.get(strategies);
        means.finite(evpi.value() + evpi.error().orElse(0), "The expected loss of", best);
        double highest = means.netBenefit(best, threshold);
        List<Double> losses = IntStream.range(0, strategies)
                .mapToObj(s -> evpi.value() + Math.max(0, highest - means.netBenefit(s, threshold)))
                .toList();
        return new Acceptability(threshold, best, estimates.subList(0, strategies), losses, evpi);
    }

    private static Estimate[][] independent(Tally tally, Draws draws) {
        Tally.Sums sums = tally.count(0, 1);
        int count = draws.count();
        return grid(sums, (row, t) -> {
            double mean = sums.values()[row][t] / count;
            double spread = Math.max(0, sums.squares()[row][t] / count - mean * mean);
            return new Estimate(
                    mean, count < 2 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(spread / (count - 1))));
        });
    }

    private static Estimate[][] replicated(Tally tally, Draws draws) {
        int replicates = draws.replicates();
        Tally.Sums sums = tally.count(0, replicates);
        double[][] totals = new double[sums.values().length][sums.values()[0].length];
        Moments[][] moments = new Moments[totals.length][totals[0].length];
        Arrays.stream(moments).forEach(row -> Arrays.setAll(row, t -> new Moments()));
        for (int replicate = 0; replicate < replicates; replicate++) {
            double[][] values = (replicate == 0 ? sums : tally.count(replicate, replicates)).values();
            int size = (draws.count() - replicate + replicates - 1) / replicates;
            for (int row = 0; row < totals.length; row++) {
                for (int t = 0; t < totals[row].length; t++) {
                    totals[row][t] += values[row][t];
                    moments[row][t].add(values[row][t] / size, size);
                }
            }
        }
        return grid(sums, (row, t) -> new Estimate(totals[row][t] / draws.count(), moments[row][t].standardError()));
    }

    private static Estimate[][] grid(Tally.Sums shape, BiFunction<Integer, Integer, Estimate> cell) {
        return IntStream.range(0, shape.values().length)
                .mapToObj(row -> IntStream.range(0, shape.values()[row].length)
                        .mapToObj(t -> cell.apply(row, t))
                        .toArray(Estimate[]::new))
                .toArray(Estimate[][]::new);
    }
}
