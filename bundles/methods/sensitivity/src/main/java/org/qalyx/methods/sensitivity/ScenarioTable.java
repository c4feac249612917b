package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.decision.Increment;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.decision.Status;

/** Reports scenarios. Each has its own strategies and decision rule, so they are matched by name. */
final class ScenarioTable {
    /** One scenario's results. There are leads only with a threshold, and probabilities only with draws too. */
    record Case(
            String name, Comparison means, Optional<Leads> leads, List<Double> probabilities, List<String> warnings) {
        static Case of(String name, Simulation run) {
            OptionalDouble threshold = run.decision().threshold();
            List<Double> probabilities = threshold.isPresent() && run.draws().count() > 1
                    ? Acceptability.at(run, threshold.getAsDouble()).probabilities().stream()
                            .map(Estimate::value)
                            .toList()
                    : List.of();
            return new Case(
                    name,
                    Comparison.ofMeans(run),
                    threshold.isPresent() ? Optional.of(Leads.of(run)) : Optional.empty(),
                    probabilities,
                    run.warnings());
        }

        /** Returns the strategies that are best, tied for best, or within patient noise of it. */
        List<String> contenders() {
            return leads.stream()
                    .flatMap(all -> Stream.concat(
                            all.contenders().stream(),
                            means.winnersAt(means.decision().requireThreshold()).stream()))
                    .distinct()
                    .map(means.strategies()::get)
                    .toList();
        }
    }

    private ScenarioTable() {}

    static void describe(Case base, List<Case> scenarios, Result into) {
        List<Case> all = Stream.concat(Stream.of(base), scenarios.stream()).toList();
        into.put("base_case", values(base));
        List<String> changed = new ArrayList<>();
        for (Case one : scenarios) {
            boolean decided = base.leads.isPresent() && one.leads.isPresent();
            boolean changes = decided && Collections.disjoint(base.contenders(), one.contenders());
            boolean open = !decided
                    || (!changes
                            && (base.leads.orElseThrow().undecided()
                                    || one.leads.orElseThrow().undecided()));
            into.at("scenarios").put(one.name, values(one).put("changes_decision", open ? null : changes));
            if (changes) {
                changed.add(one.name + " (to " + String.join(" or ", one.contenders()) + ")");
            }
            one.warnings.stream()
                    .filter(warning -> !base.warnings.contains(warning))
                    .forEach(warning -> into.warn("In the scenario " + one.name + ": " + warning));
            sayOtherRule(base, one, into);
        }
        if (base.leads.isPresent()) {
            into.say("The base case favours " + String.join(" or ", base.contenders()) + ". "
                    + (changed.isEmpty()
                            ? "No scenario " + (base.leads.get().noisy() ? "clearly " : "") + "changes that."
                            : "The decision changes in " + Phrases.list(changed) + "."));
        } else {
            into.say("The base case states no threshold, so there is no decision to compare with.");
        }
        Leads.warnOfUndecided(
                "Scenarios", all.stream().flatMap(one -> one.leads.stream()).toList(), into);
        into.add(table(all));
        List<Case> decided = all.stream().filter(one -> one.leads.isPresent()).toList();
        if (!decided.isEmpty()) {
            into.add(new Chart(
                            "leads",
                            "Lead of the best strategy over the next best",
                            new Phrases(base.means.decision()).inCurrency("Net benefit"),
                            "Scenario")
                    .bars(
                            "Lead",
                            decided.stream()
                                    .map(one -> one.name + ": " + String.join(" or ", one.contenders()))
                                    .toList(),
                            new double[decided.size()],
                            decided.stream()
                                    .mapToDouble(one -> one.leads
                                            .orElseThrow()
                                            .margin(one.means.best().orElseThrow())
                                            .value())
                                    .toArray()));
        }
    }

    private static void sayOtherRule(Case base, Case one, Result into) {
        Decision usual = base.means.decision();
        Decision own = one.means.decision();
        if (!usual.effects().equals(own.effects())
                || !usual.threshold().equals(own.threshold())
                || !usual.currency().equals(own.currency())
                || usual.lessIsBetter() != own.lessIsBetter()) {
            Phrases phrases = new Phrases(own);
            into.say(one.name
                    + (own.threshold().isPresent()
                            ? " decides at " + phrases.price(own.requireThreshold())
                            : " measures " + phrases.effect() + " and has no threshold")
                    + ".");
        }
    }

    private static Result values(Case one) {
        Result described = new Result("");
        one.means.describe(described);
        Result values = new Result("");
        described.values().forEach(values::put);
        one.leads.ifPresent(leads -> leads.putChoice(values));
        for (int strategy = 0; strategy < one.means.strategies().size(); strategy++) {
            Result own = values.at("strategies", one.means.strategies().get(strategy))
                    .put("cost", one.means.cost(strategy))
                    .put("effect", one.means.effect(strategy));
            if (!one.probabilities.isEmpty()) {
                own.put("probability_best", one.probabilities.get(strategy));
            }
        }
        return values;
    }

    private static Table table(List<Case> all) {
        boolean drawn = all.stream().anyMatch(one -> !one.probabilities.isEmpty());
        Table table = new Table("scenarios", "Results by scenario")
                .column("Scenario", Table.Format.TEXT)
                .column("Strategy", Table.Format.TEXT)
                .column("Cost", Table.Format.MONEY)
                .column("Effect", Table.Format.NUMBER)
                .column("ICER", Table.Format.MONEY)
                .column("Decision", Table.Format.TEXT);
        if (drawn) {
            table.column("Probability best", Table.Format.PROBABILITY);
        }
        for (Case one : all) {
            for (int strategy : one.means.byCost()) {
                String name = one.means.strategies().get(strategy);
                String verdict = !one.contenders().contains(name)
                        ? ""
                        : one.contenders().size() == 1
                                ? "best"
                                : one.leads.orElseThrow().undecided() ? "undecided" : "tied";
                List<@Nullable Object> row =
                        new ArrayList<>(List.of(one.name, name, one.means.cost(strategy), one.means.effect(strategy)));
                row.add(icer(one.means, strategy));
                row.add(verdict);
                if (drawn) {
                    row.add(one.probabilities.isEmpty() ? null : one.probabilities.get(strategy));
                }
                table.row(row.toArray());
            }
        }
        return table;
    }

    private static @Nullable Object icer(Comparison means, int strategy) {
        if (means.status(strategy) != Status.FRONTIER) {
            return means.status(strategy).key().replace('-', ' ');
        }
        OptionalDouble icer = means.increment(strategy).map(Increment::icer).orElse(OptionalDouble.empty());
        return icer.isPresent() ? icer.getAsDouble() : null;
    }
}
