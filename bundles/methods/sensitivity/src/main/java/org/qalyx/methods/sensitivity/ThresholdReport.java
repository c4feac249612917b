package org.qalyx.methods.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Phrases;

/** Reports a threshold search. */
record ThresholdReport(Spans.Span span, List<Finding> scan, Optional<Pair> pair, Result into) {
    /** A switch, with the standard error of its value if draws or patients leave one. */
    record Crossing(Search.Switch at, @Nullable Double error) {}

    void describe(List<Crossing> crossings, boolean probabilistic) {
        Input input = span.input();
        String verb = pair.isPresent() ? " is the better of the two" : " is best";
        input.putUnit(into)
                .put("parameter", input.name())
                .put("range", List.of(span.low(), span.high()))
                .put("value", crossings.size() == 1 ? crossings.get(0).at.value() : null)
                .put("switches", crossings.stream().map(this::values).toList());
        pair.ifPresent(two -> into.say("This compares only " + two.describe(names(), into) + "."));
        if (probabilistic) {
            into.say(
                    "Decisions rest on mean net benefit in the probabilistic analysis, with the same draws at every value.");
            input.parameter()
                    .filter(Change::isShare)
                    .ifPresent(share -> into.say("The whole row " + share.owner() + " is held fixed."));
        }
        if (crossings.isEmpty()) {
            into.say("There is no threshold for " + input.name() + " between " + input.inWords(span.low()) + " and "
                    + input.inWords(span.high()) + ": " + names().get(Search.choice(scan.get(0), pair)) + verb
                    + " at all " + scan.size() + " values tried.");
        } else {
            list(crossings, verb);
        }
        warnOfNoise(crossings);
        into.add(chart(crossings));
    }

    private void list(List<Crossing> crossings, String verb) {
        Input input = span.input();
        Table table = new Table("switches", "Values of " + input.heading() + " at which the decision changes")
                .column("Value", Table.Format.NUMBER)
                .column("Standard error", Table.Format.NUMBER)
                .column("Choice below", Table.Format.TEXT)
                .column("Choice above", Table.Format.TEXT);
        for (Crossing crossing : crossings) {
            Search.Switch at = crossing.at;
            table.row(at.value(), crossing.error, names().get(at.below()), names().get(at.above()));
            into.say("The decision changes where " + input.name() + " is " + input.inWords(at.value())
                    + (crossing.error == null ? "" : " (standard error " + Phrases.rough(crossing.error) + ")") + ": "
                    + names().get(at.below()) + verb + " just below, and " + names().get(at.above()) + " just above."
                    + (at.jump() ? " Net benefit jumps there, so the two never tie." : ""));
        }
        into.add(table);
        if (crossings.size() == 1 && actsAsPrice(crossings.get(0).at.below())) {
            into.say("If this input is the price of "
                    + names().get(crossings.get(0).at.below()) + ", that is its value-based price at "
                    + new Phrases(scan.get(0).means().decision())
                            .price(scan.get(0).threshold()) + ".");
        }
    }

    private boolean actsAsPrice(int strategy) {
        Comparison low = scan.get(0).means();
        Comparison high = scan.get(scan.size() - 1).means();
        return high.cost(strategy) > low.cost(strategy)
                && IntStream.range(0, names().size())
                        .allMatch(any -> Pair.difference(low.effect(any), high.effect(any)) == 0);
    }

    private void warnOfNoise(List<Crossing> crossings) {
        List<Double> open = IntStream.range(0, scan.size())
                .filter(i -> pair.map(two -> scan.get(i)
                                .leads()
                                .between(two.strategy(), two.comparator())
                                .withinNoise())
                        .orElseGet(() -> scan.get(i).leads().undecided()))
                .mapToObj(span.values()::get)
                .toList();
        if (!open.isEmpty()) {
            into.warn("Patient noise leaves the decision open at " + open.size() + " of " + scan.size() + " values of "
                    + span.input().name() + ", from "
                    + span.input().inWords(open.get(0)) + " to " + span.input().inWords(open.get(open.size() - 1))
                    + (crossings.isEmpty()
                            ? ", so a threshold may have been missed."
                            : ", so a change there may be misplaced or due to chance.")
                    + " Raise structure.patients.");
        }
    }

    private Result values(Crossing crossing) {
        return new Result("")
                .put("value", crossing.at.value())
                .put("se", crossing.error)
                .put("below", names().get(crossing.at.below()))
                .put("above", names().get(crossing.at.above()))
                .put("jump", crossing.at.jump());
    }

    private Chart chart(List<Crossing> crossings) {
        int reference = pair.map(Pair::comparator).orElse(0);
        Chart chart = new Chart(
                "net_benefit",
                "Net benefit against " + names().get(reference),
                span.input().heading(),
                new Phrases(scan.get(0).means().decision()).inCurrency("Incremental net benefit"));
        double[] values =
                span.values().stream().mapToDouble(Double::doubleValue).toArray();
        pair.map(two -> IntStream.of(two.strategy(), two.comparator()))
                .orElseGet(() -> IntStream.range(0, names().size()))
                .forEach(strategy -> chart.line(
                        names().get(strategy),
                        values,
                        scan.stream()
                                .mapToDouble(new Pair(strategy, reference)::netBenefit)
                                .toArray()));
        crossings.forEach(crossing -> chart.marker(span.input().inWords(crossing.at.value()), crossing.at.value()));
        return chart;
    }

    private List<String> names() {
        return scan.get(0).means().strategies();
    }
}
