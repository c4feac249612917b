package org.qalyx.core.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;

/** Writes a comparison into a result. */
final class ComparisonReport {
    private final Comparison comparison;
    private final List<String> names;
    private final OptionalDouble threshold;
    private final String title;
    private final Phrases phrases;

    ComparisonReport(Comparison comparison, String title) {
        this.title = title;
        this.comparison = comparison;
        names = comparison.strategies();
        threshold = comparison.decision().threshold();
        phrases = new Phrases(comparison.decision());
    }

    void describe(Result into) {
        into.put("frontier", named(comparison.frontier()));
        for (int strategy = 0; strategy < names.size(); strategy++) {
            Optional<Increment> increment = comparison.increment(strategy);
            into.at("incremental", names.get(strategy))
                    .put("status", comparison.status(strategy).key())
                    .put(
                            "comparator",
                            increment.map(i -> names.get(i.comparator())).orElse(null))
                    .put("icer", icer(increment))
                    .put("cost", increment.map(Increment::cost).orElse(null))
                    .put("effect", increment.map(Increment::effect).orElse(null));
        }
        into.put("best", null).put("tied_for_best", List.of());
        threshold.ifPresent(price -> {
            List<Integer> winners = comparison.winnersAt(price);
            into.put("best", names.get(comparison.bestAt(price)));
            into.put("tied_for_best", winners.size() > 1 ? named(winners) : List.of());
        });
        for (int strategy = 0; strategy < names.size(); strategy++) {
            Result benefit = into.at("net_benefit", names.get(strategy));
            benefit.put("monetary", null).put("health", null);
            if (threshold.isPresent()) {
                benefit.put("monetary", comparison.netBenefit(strategy, threshold.getAsDouble()))
                        .put("health", orNull(comparison.netHealthBenefit(strategy, threshold.getAsDouble())));
            }
        }
        into.add(table()).add(plane());
        new Verdict(comparison).sentences().forEach(into::say);
    }

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
    }

    private Table table() {
        Table table = new Table("incremental", phrases.inCurrency(title))
                .column("Strategy", Format.TEXT)
                .column("Cost", Format.MONEY)
                .column(phrases.effect(), Format.NUMBER)
                .column("Extra cost", Format.MONEY)
                .column("Extra " + phrases.effect(), Format.NUMBER)
                .column("ICER", Format.MONEY);
        threshold.ifPresent(price -> table.column("Net benefit", Format.MONEY));
        table.column("Comparison", Format.TEXT);
        for (int strategy : comparison.byCost()) {
            Optional<Increment> increment = comparison.increment(strategy);
            List<@Nullable Object> cells = new ArrayList<>();
            cells.add(names.get(strategy));
            cells.add(comparison.cost(strategy));
            cells.add(comparison.effect(strategy));
            cells.add(increment.map(Increment::cost).orElse(null));
            cells.add(increment.map(Increment::effect).orElse(null));
            cells.add(icer(increment));
            threshold.ifPresent(price -> cells.add(comparison.netBenefit(strategy, price)));
            cells.add(increment.map(i -> standing(strategy, i)).orElse("cheapest"));
            table.row(cells.toArray());
        }
        return table;
    }

    private String standing(int strategy, Increment increment) {
        String other = names.get(increment.comparator());
        return switch (comparison.status(strategy)) {
            case FRONTIER -> "vs " + other;
            case DOMINATED -> "dominated by " + other;
            case EXTENDEDLY_DOMINATED -> "vs " + other + "; extendedly dominated";
        };
    }

    private Chart plane() {
        Chart chart = new Chart("plane", "Cost-effectiveness plane", phrases.effect(), phrases.inCurrency("Cost"));
        List<Integer> frontier = comparison.frontier();
        if (frontier.size() > 1) {
            chart.line(
                    "Frontier",
                    frontier.stream().mapToDouble(comparison::effect).toArray(),
                    frontier.stream().mapToDouble(comparison::cost).toArray());
        }
        for (int i = 0; i < names.size(); i++) {
            chart.points(names.get(i), new double[] {comparison.effect(i)}, new double[] {comparison.cost(i)});
        }
        return chart;
    }

    private static @Nullable Double icer(Optional<Increment> increment) {
        return orNull(increment.map(Increment::icer).orElse(OptionalDouble.empty()));
    }

    private List<String> named(List<Integer> strategies) {
        return strategies.stream().map(names::get).toList();
    }
}
