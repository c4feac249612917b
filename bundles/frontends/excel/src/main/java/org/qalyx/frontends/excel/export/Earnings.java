package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Outcome;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Place;
import org.qalyx.core.states.Rewards;

/** Gathers what is earned at each state or node, and counts and discounts it by the model's rules. */
final class Earnings {
    /** People, and the amount that each earns. Without an edge it is paid once, on a move. */
    private record Payment(int outcome, Optional<Counting.Edge> edge, Band people, Band amount, String scale) {}

    private final Grid grid;
    private final Terms terms;
    private final List<Outcome> outcomes;
    private final Optional<Calendar> calendar;
    private final Map<String, List<Payment>> bySource = new LinkedHashMap<>();

    Earnings(Grid grid, Terms terms, List<Outcome> outcomes, Optional<Calendar> calendar) {
        this.grid = grid;
        this.terms = terms;
        this.outcomes = outcomes;
        this.calendar = calendar;
    }

    /** Pays those who make a move. */
    void once(String source, String occasion, Rewards rewards, Band people) {
        for (Rewards.Amount amount : rewards.amounts()) {
            Band each = terms.forPeople(Section.REWARDS, heading(source, amount, occasion), amount.formula(), people);
            add(source, new Payment(amount.outcome(), Optional.empty(), people, each, ""));
        }
    }

    /** Pays those who are in a state. */
    void over(String source, Place state, Band occupancy) {
        String years = "*" + calendar.orElseThrow().cycleLength();
        state.perYear()
                .amounts()
                .forEach(amount -> over(source, heading(source, amount, "per year"), amount, occupancy, years));
        state.perCycle()
                .amounts()
                .forEach(amount -> over(source, heading(source, amount, "per cycle"), amount, occupancy, ""));
    }

    /** Adds the discounted columns, and returns each outcome's total by step. */
    List<Band> settle() {
        List<Band> totals = new ArrayList<>();
        for (int outcome = 0; outcome < outcomes.size(); outcome++) {
            List<Band> parts = parts(outcome);
            totals.add(grid.add(
                    Section.TOTALS,
                    outcomes.get(outcome).name(),
                    grid.from(0),
                    (step, age) -> Entry.of(
                            parts.isEmpty()
                                    ? "0"
                                    : "SUM(" + parts.get(0).at(step) + ":"
                                            + parts.get(parts.size() - 1).at(step) + ")")));
        }
        return totals;
    }

    private void over(String source, String heading, Rewards.Amount amount, Band occupancy, String scale) {
        Counting counting = calendar.orElseThrow().counting();
        Map<Counting.Edge, Band> counted = new EnumMap<>(Counting.Edge.class);
        for (Counting.Edge edge : Counting.Edge.values()) {
            if (counting.weight(amount.outcome(), edge) > 0) {
                counted.put(edge, edge == Counting.Edge.OPENING ? occupancy.opening() : occupancy);
            }
        }
        // Those who came at time zero have another state_cycle at each end of a cycle, and only one column for it.
        boolean apart = occupancy.extent.ages().kind() == Ages.Kind.SINCE_START
                && amount.formula().dependsOn(Clock.STATE);
        Optional<Band> shared = apart
                ? Optional.empty()
                : Optional.of(terms.forOccupants(heading, amount.formula(), List.copyOf(counted.values())));
        counted.forEach((edge, people) -> {
            Band each = shared.orElseGet(() -> terms.forOccupants(
                    heading + (edge == Counting.Edge.OPENING ? ", at the start" : ", at the end"),
                    amount.formula(),
                    List.of(people)));
            add(source, new Payment(amount.outcome(), Optional.of(edge), people, each, scale));
        });
    }

    private List<Band> parts(int outcome) {
        List<Band> parts = new ArrayList<>();
        bySource.forEach((source, all) -> {
            List<Payment> payments =
                    all.stream().filter(payment -> payment.outcome() == outcome).toList();
            if (!payments.isEmpty()) {
                parts.add(grid.add(
                        Section.EARNED,
                        outcomes.get(outcome).name() + ": " + source,
                        grid.from(0),
                        (step, age) -> Entry.of(discounted(outcome, payments, step))));
            }
        });
        return parts;
    }

    private String discounted(int outcome, List<Payment> payments, int step) {
        List<String> once = due(payments, Optional.empty(), step);
        if (step == 0) {
            return Entry.sum(once);
        }
        Calendar cycles = calendar.orElseThrow();
        List<String> parts = new ArrayList<>();
        for (Counting.Edge edge : Counting.Edge.values()) {
            List<String> earned = due(payments, Optional.of(edge), step);
            double weight = cycles.counting().weight(outcome, edge);
            if (!earned.isEmpty()) {
                parts.add((weight == 1 ? "" : Entry.number(weight) + "*") + bracket(earned) + "*"
                        + cycles.factor(outcome, step, edge));
            }
        }
        if (!once.isEmpty()) {
            parts.add(bracket(once) + "*" + cycles.factor(outcome, step, Counting.Edge.CLOSING));
        }
        return Entry.sum(parts);
    }

    private static List<String> due(List<Payment> payments, Optional<Counting.Edge> edge, int step) {
        return payments.stream()
                .filter(payment ->
                        payment.edge().equals(edge) && payment.amount().extent.covers(step))
                .map(payment -> payment.people().times(payment.amount(), step) + payment.scale())
                .toList();
    }

    private static String bracket(List<String> terms) {
        return terms.size() == 1 ? terms.get(0) : "(" + Entry.sum(terms) + ")";
    }

    private void add(String source, Payment payment) {
        bySource.computeIfAbsent(source, absent -> new ArrayList<>()).add(payment);
    }

    private String heading(String source, Rewards.Amount amount, String occasion) {
        return source + ": " + outcomes.get(amount.outcome()).name() + " " + occasion;
    }
}
