package org.qalyx.core.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The decision in one or two plain sentences. */
final class Verdict {
    private final Comparison comparison;
    private final List<String> names;
    private final Phrases phrases;

    Verdict(Comparison comparison) {
        this.comparison = comparison;
        names = comparison.strategies();
        phrases = new Phrases(comparison.decision());
    }

    List<String> sentences() {
        if (names.size() == 1) {
            return List.of("There is only one strategy, " + names.get(0) + ", so there is nothing to compare.");
        }
        int cheapest = comparison.frontier().get(0);
        List<Integer> equal = comparison.equalTo(cheapest);
        if (equal.size() == names.size() - 1) {
            return List.of("All strategies have the same cost and effect, so none is better than another.");
        }
        if (equal.size() == comparison.frontier().size() - 1) {
            String subject = equal.isEmpty()
                    ? "The best strategy is " + names.get(cheapest)
                    : "The best strategies, with the same cost and effect, are " + list(comparison.frontier());
            return List.of(subject + ", whatever the threshold: no other costs less or is more effective.");
        }
        OptionalDouble threshold = comparison.decision().threshold();
        return threshold.isPresent() ? at(threshold.getAsDouble()) : withoutThreshold(cheapest);
    }

    private List<String> at(double threshold) {
        int best = comparison.bestAt(threshold);
        List<Integer> winners = comparison.winnersAt(threshold);
        String opening = "At " + phrases.price(threshold) + ", ";
        String choice = winners.size() == 1
                ? opening + names.get(best) + " is the most cost-effective strategy."
                : opening + list(winners) + " tie for the highest net benefit; " + names.get(best)
                        + " is named best, as none of them is more effective.";
        List<String> steps = new ArrayList<>();
        step(best).ifPresent(steps::add);
        comparison.frontier().stream()
                .filter(next -> comparison
                        .increment(next)
                        .filter(i -> i.comparator() == best)
                        .isPresent())
                .findFirst()
                .flatMap(this::step)
                .ifPresent(steps::add);
        return steps.isEmpty()
                ? List.of(choice)
                : List.of(choice, "The ICER of " + String.join("; that of ", steps) + ".");
    }

    private List<String> withoutThreshold(int cheapest) {
        List<String> steps = comparison.frontier().stream()
                .flatMap(strategy -> step(strategy).stream())
                .toList();
        String icers = steps.size() > 3
                ? "the table gives the ICERs along the frontier"
                : "the ICER of " + String.join("; that of ", steps);
        return List.of(
                "The cheapest strategy is " + names.get(cheapest) + "; " + icers + ".",
                "State decision.threshold to see which is best.");
    }

    private Optional<String> step(int strategy) {
        return comparison
                .increment(strategy)
                .filter(increment -> increment.icer().isPresent())
                .map(increment -> names.get(strategy) + " against " + names.get(increment.comparator()) + " is "
                        + phrases.price(increment.icer().getAsDouble()));
    }

    private String list(List<Integer> strategies) {
        return Phrases.list(strategies.stream().map(names::get).toList());
    }
}
