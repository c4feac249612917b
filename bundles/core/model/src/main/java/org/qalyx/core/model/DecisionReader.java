package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Population;
import org.qalyx.api.engine.Outcome;
import org.qalyx.core.decision.PopulationReader;
import org.qalyx.core.decision.Thresholds;

/** Reads {@code outcomes} and {@code decision}. */
final class DecisionReader {

    private final Compilation model;
    private final Setting source;

    DecisionReader(Compilation model) {
        this.model = model;
        this.source = model.root.find("decision").orElse(Setting.empty(model.root.location()));
    }

    /** Returns every outcome, even one with faults, so that its uses are not reported as well. */
    List<Outcome> outcomes() {
        Setting section = model.root.get("outcomes");
        if (section.entries().isEmpty()) {
            throw section.fault("There are no outcomes.", "Write 'outcomes: {cost: {}, qaly: {}}'.");
        }
        List<Outcome> outcomes = new ArrayList<>();
        section.entries()
                .forEach((name, entry) -> outcomes.add(model.faults
                        .attempt(() -> outcome(name, entry))
                        .orElse(new Outcome(name, 0, false, Optional.empty()))));
        return outcomes;
    }

    Decision decision(List<String> outcomes) {
        Faults faults = new Faults();
        faults.check(() -> source.allowKeys(
                List.of("cost", "effect", "better", "threshold", "thresholds", "currency", "population")));
        List<String> costs =
                faults.attempt(() -> parts("cost", "cost", outcomes)).orElse(List.of());
        List<String> effects =
                faults.attempt(() -> parts("effect", "qaly", outcomes)).orElse(List.of());
        Optional<Double> threshold = source.find("threshold").flatMap(given -> faults.attempt(() -> price(given)));
        faults.throwIfAny();
        if (!Collections.disjoint(costs, effects)) {
            throw source.fault("An outcome counts both as a cost and as an effect.", "List it under only one.");
        }
        return new Decision(
                costs,
                effects,
                source.find("better")
                        .map(better -> better.oneOf(List.of("more", "less")).equals("less"))
                        .orElse(false),
                threshold.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                source.find("thresholds")
                        .map(this::thresholds)
                        .orElseGet(() -> Thresholds.around(threshold.orElse(0.0))),
                source.find("currency").map(Setting::text).orElse(""),
                source.find("population").map(given -> population(given, costs)),
                source);
    }

    private Population population(Setting given, List<String> costs) {
        given.allowKeys(PopulationReader.KEYS);
        List<Double> rates = costs.stream()
                .map(name -> model.root
                        .get("outcomes")
                        .get(name)
                        .find("discount")
                        .map(model.shared::constant)
                        .orElse(0.0))
                .distinct()
                .toList();
        return new PopulationReader(given, model.shared::constant)
                .read(rates.size() == 1 ? OptionalDouble.of(rates.get(0)) : OptionalDouble.empty());
    }

    void warnOfMissingRates(Decision decision) {
        model.root.get("outcomes").entries().forEach((name, entry) -> {
            boolean decides =
                    decision.costs().contains(name) || decision.effects().contains(name);
            if (decides && entry.find("discount").isEmpty()) {
                model.warn(
                        entry,
                        "This outcome is not discounted. Give it a 'discount', or 'discount: 0' if you mean it.");
            }
        });
    }

    private Outcome outcome(String name, Setting entry) {
        entry.allowKeys(List.of("discount", "discounting", "counting"));
        if (name.contains(".") || Setting.NOTES.contains(name)) {
            throw entry.keyFault("An outcome cannot be named '" + name + "'.", "Choose another name, without dots.");
        }
        double rate = entry.find("discount").map(model.shared::constant).orElse(0.0);
        if (Math.abs(rate) >= 1) {
            throw entry.get("discount")
                    .fault(
                            "This is a discount rate of " + Wording.number(100 * rate) + "% a year.",
                            "Write a percentage with its sign, as in 3.5%, or a fraction, as in 0.035.");
        }
        boolean stepwise = entry.find("discounting")
                .map(kind -> kind.oneOf(List.of("smooth", "yearly-steps")).equals("yearly-steps"))
                .orElse(false);
        return new Outcome(name, rate, stepwise, entry.find("counting"));
    }

    private List<String> parts(String key, String fallback, List<String> outcomes) {
        Optional<Setting> given = source.find(key);
        if (given.isEmpty()) {
            if (!outcomes.contains(fallback)) {
                throw model.root
                        .get("outcomes")
                        .fault(
                                "The decision's " + key + " is the outcome '" + fallback + "', which is not defined.",
                                "Define it, or name another, as in 'decision: {" + key + ": NAME}'.");
            }
            return List.of(fallback);
        }
        List<String> names =
                given.get().items().stream().map(item -> item.oneOf(outcomes)).toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw given.get().fault("The list is empty or repeats an outcome.", "Name each outcome once.");
        }
        return names;
    }

    private double price(Setting setting) {
        double price = model.shared.constant(setting);
        if (price < 0) {
            throw setting.fault("A threshold cannot be negative.", "If less is better, add 'better: less'.");
        }
        return price;
    }

    private List<Double> thresholds(Setting given) {
        if (!given.isMapping()) {
            List<Double> listed =
                    given.items().stream().map(this::price).sorted().distinct().toList();
            requireCount(listed.size(), given);
            return listed;
        }
        given.allowKeys(List.of("from", "to", "step"));
        double from = given.find("from").map(this::price).orElse(0.0);
        double span = price(given.get("to")) - from;
        double step = given.find("step").map(this::price).orElse(span / Thresholds.STEPS);
        double count = Math.floor(span / step + 1e-9) + 1;
        requireCount(span > 0 ? count : 0, given);
        return IntStream.range(0, (int) count).mapToObj(i -> from + i * step).toList();
    }

    private static void requireCount(double count, Setting at) {
        if (!(count >= 1 && count <= Thresholds.MOST)) {
            throw at.fault(
                    "There must be from 1 to " + Thresholds.MOST + " thresholds.",
                    "List them, or write {from: 0, to: 50000, step: 1000}.");
        }
    }
}
