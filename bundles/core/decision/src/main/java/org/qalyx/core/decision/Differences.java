package org.qalyx.core.decision;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.numerics.Summary;

/** Differences between strategies, taken within each draw, so that the uncertainty that they share cancels. */
final class Differences {
    private static final int MOST_POINTS_A_SERIES = 1000;
    private static final int MOST_POINTS = 5000;
    private static final int MOST_PAIRS_PRINTED = 4;
    private static final double GOLDEN_STEP = 0.6180339887498949;

    private final Simulation simulation;
    private final Comparison means;
    private final List<String> names;
    private final Phrases phrases;
    private final Map<Pair, Summary> netBenefits = new HashMap<>();

    private final Map<Pair, Gaps> gaps = new LinkedHashMap<>();

    private record Pair(int strategy, int comparator) {}

    private record Gaps(Summary cost, Summary effect, Optional<Summary> netBenefit) {}

    Differences(Simulation simulation, Comparison means) {
        this.simulation = simulation;
        this.means = means;
        names = simulation.strategies();
        phrases = new Phrases(simulation.decision());
        for (Pair pair : pairs()) {
            gaps.put(
                    pair,
                    new Gaps(
                            summarise(pair, difference(pair, simulation::costs)),
                            summarise(pair, difference(pair, simulation::effects)),
                            simulation.decision().threshold().stream()
                                    .mapToObj(threshold -> netBenefit(pair, threshold))
                                    .findFirst()));
        }
    }

    void describe(Result into) {
        Result all = into.at("differences");
        if (names.size() > 1) {
            describePairs(into, all);
        }
        into.add(scatter());
    }

    /** Says so if more draws could well put the runner-up ahead. */
    Optional<String> closeCall(double threshold) {
        int best = means.bestAt(threshold);
        List<Integer> equal = means.equalTo(best);
        return means.byCost().stream()
                .filter(s -> s != best && !equal.contains(s))
                .max(Comparator.comparingDouble(s -> means.netBenefit(s, threshold)))
                .filter(second -> {
                    // Only the size of the lead matters, so a pair that is at hand serves in either order.
                    Pair reversed = new Pair(second, best);
                    Summary lead =
                            netBenefit(gaps.containsKey(reversed) ? reversed : new Pair(best, second), threshold);
                    return Math.abs(lead.mean()) < 2 * lead.error().orElse(0);
                })
                .map(second -> "The lead of " + names.get(best) + " over " + names.get(second)
                        + " is within Monte Carlo error: more draws, or another seed, could reverse it.");
    }

    private void describePairs(Result into, Result all) {
        Table table = new Table("differences", phrases.inCurrency("Differences between strategies"))
                .column("Comparison", Format.TEXT)
                .column("Difference in", Format.TEXT)
                .column("Mean", Format.NUMBER)
                .column("2.5%", Format.NUMBER)
                .column("97.5%", Format.NUMBER)
                .column("Monte Carlo error", Format.NUMBER);
        gaps.forEach((pair, gap) -> {
            String strategy = names.get(pair.strategy());
            String comparator = names.get(pair.comparator());
            String label = strategy + " vs " + comparator;
            Result entry = all.at(strategy, comparator);
            put(gap.cost(), entry.at("cost"), table, label, "cost");
            put(gap.effect(), entry.at("effect"), table, label, phrases.effect());
            gap.netBenefit()
                    .ifPresentOrElse(
                            benefit -> put(benefit, entry.at("net_benefit"), table, label, "net benefit"),
                            () -> entry.put("net_benefit", null));
        });
        into.add(gaps.size() > MOST_PAIRS_PRINTED ? table.asDetail() : table);
    }

    /** Each against the first, whatever the draws; then each step along the frontier that this leaves out. */
    private Set<Pair> pairs() {
        Set<Pair> pairs = new LinkedHashSet<>();
        IntStream.range(1, names.size()).forEach(strategy -> pairs.add(new Pair(strategy, 0)));
        for (int strategy : means.frontier()) {
            if (strategy != 0) {
                means.increment(strategy).ifPresent(step -> pairs.add(new Pair(strategy, step.comparator())));
            }
        }
        return pairs;
    }

    private static void put(Summary summary, Result into, Table table, String label, String quantity) {
        Double error = ComparisonReport.orNull(summary.error());
        into.put("mean", summary.mean())
                .put("sd", summary.sd())
                .put("interval", List.of(summary.lower(), summary.upper()))
                .put("se", error);
        table.row(label, quantity, summary.mean(), summary.lower(), summary.upper(), error);
    }

    private Summary netBenefit(Pair pair, double threshold) {
        return netBenefits.computeIfAbsent(pair, absent -> {
            Decision decision = simulation.decision();
            double[] benefits = difference(pair, simulation::costs);
            double[] effects = simulation.effects(pair.strategy());
            double[] others = simulation.effects(pair.comparator());
            for (int draw = 0; draw < benefits.length; draw++) {
                benefits[draw] = decision.netBenefit(benefits[draw], effects[draw] - others[draw], threshold);
            }
            return summarise(pair, benefits);
        });
    }

    private Summary summarise(Pair pair, double[] column) {
        return SimulationReport.summarise(simulation, means, pair.strategy(), column);
    }

    private static double[] difference(Pair pair, IntFunction<double[]> column) {
        double[] difference = column.apply(pair.strategy()).clone();
        double[] others = column.apply(pair.comparator());
        for (int draw = 0; draw < difference.length; draw++) {
            difference[draw] -= others[draw];
        }
        return difference;
    }

    private Chart scatter() {
        int[] draws = thinned(Math.min(MOST_POINTS_A_SERIES, Math.max(1, MOST_POINTS / names.size())));
        double[] costs = pick(simulation.costs(0), draws, new double[draws.length]);
        double[] effects = pick(simulation.effects(0), draws, new double[draws.length]);
        if (names.size() == 1) {
            return new Chart("scatter", "Draws of cost and effect", phrases.effect(), phrases.inCurrency("Cost"))
                    .points(names.get(0), effects, costs);
        }
        Chart chart = new Chart(
                "scatter",
                "Draws on the cost-effectiveness plane, against " + names.get(0),
                "Extra " + phrases.effect(),
                phrases.inCurrency("Extra cost"));
        for (int s = 1; s < names.size(); s++) {
            chart.points(
                    names.get(s), pick(simulation.effects(s), draws, effects), pick(simulation.costs(s), draws, costs));
        }
        return chart;
    }

    /** Takes a draw from each equal stretch, at a varying place, so that no pattern in the draws' order shows. */
    private int[] thinned(int most) {
        long count = simulation.draws().count();
        int points = (int) Math.min(count, most);
        return IntStream.range(0, points)
                .map(i -> {
                    long from = i * count / points;
                    long width = (i + 1) * count / points - from;
                    return (int) from + (int) (((i * GOLDEN_STEP) % 1) * (double) width);
                })
                .toArray();
    }

    private static double[] pick(double[] column, int[] draws, double[] origin) {
        return IntStream.range(0, draws.length)
                .mapToDouble(i -> column[draws[i]] - origin[i])
                .toArray();
    }
}
