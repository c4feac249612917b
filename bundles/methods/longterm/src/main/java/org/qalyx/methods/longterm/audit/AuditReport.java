package org.qalyx.methods.longterm.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Increment;
import org.qalyx.core.decision.Lead;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.decision.Status;

/** The steps of an audit side by side. */
record AuditReport(List<Finding> findings, int comparator, Phrases phrases) {
    void describe(Result into) {
        String against = findings.get(0).means().strategies().get(comparator);
        Table increments = new Table("increments", phrases.inCurrency("Each step, against " + against))
                .column("Step", Format.TEXT)
                .column("Strategy", Format.TEXT)
                .column("Extra cost", Format.MONEY)
                .column("Extra " + phrases.effect(), Format.NUMBER)
                .column("ICER", Format.MONEY)
                .column("Note", Format.TEXT)
                .column("Probability best", Format.PROBABILITY);
        if (noisy()) {
            increments.column("Extra net benefit", Format.MONEY).column("SE from patients", Format.MONEY);
        }
        Table decisions = new Table("decisions", phrases.inCurrency("The decision at each step"))
                .column("Step", Format.TEXT)
                .column("Best", Format.TEXT)
                .column("Probability", Format.PROBABILITY)
                .column("EVPI", Format.MONEY)
                .column("Change in EVPI", Format.MONEY);
        List<Result> steps = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int step = 0; step < findings.size(); step++) {
            Finding finding = findings.get(step);
            String label = step + ". " + finding.name();
            boolean sound = finding.evpiIsSound();
            Double change =
                    step > 0 && sound && findings.get(step - 1).evpiIsSound() ? Double.valueOf(evpiChange(step)) : null;
            Result values = finding.leads()
                    .putChoice(new Result("").put("name", finding.name()))
                    .put("evpi", sound ? Double.valueOf(finding.evpi()) : null)
                    .put("evpi_change", change);
            if (!sound) {
                values.put("evpi_at_most", finding.evpi());
            }
            List<String> names = finding.means().strategies();
            for (int strategy = 0; strategy < names.size(); strategy++) {
                values.at("probability_best").put(names.get(strategy), finding.probability(strategy));
                if (strategy != comparator) {
                    increment(finding, strategy, label, values.at("incremental", names.get(strategy)), increments);
                }
            }
            decisions.row(
                    label,
                    finding.best(),
                    finding.acceptability().frontierProbability(),
                    sound ? finding.evpi() : "at most " + Phrases.number(finding.evpi()),
                    change);
            steps.add(values);
            labels.add(label);
        }
        double[] evpis = findings.stream().mapToDouble(Finding::evpi).toArray();
        into.put("comparator", against).put("steps", steps).add(increments).add(decisions);
        into.add(new Chart(
                        "evpi",
                        evpisAreSound()
                                ? "EVPI after each step"
                                : "Upper bound on EVPI after each step, with patient noise",
                        phrases.inCurrency("EVPI per person"),
                        "Step")
                .bars("EVPI", labels, new double[evpis.length], evpis));
        if (findings.size() > 1) {
            say(into);
        }
        Leads.warnOfUndecided("Audit", findings.stream().map(Finding::leads).toList(), into);
        findings.stream()
                .filter(finding -> !finding.evpiIsSound())
                .reduce((earlier, later) -> later)
                .ifPresent(finding -> into.warn("Audit step '" + finding.name()
                        + "' has only an upper bound on EVPI, and probabilities that are too even. "
                        + finding.materialNoise().orElseThrow()));
    }

    private boolean noisy() {
        return findings.stream().anyMatch(finding -> finding.leads().noisy());
    }

    private boolean evpisAreSound() {
        return findings.stream().allMatch(Finding::evpiIsSound);
    }

    private void increment(Finding finding, int strategy, String label, Result values, Table table) {
        Comparison pair = finding.pair(comparator, strategy);
        double cost = pair.cost(1) - pair.cost(0);
        double effect = pair.effect(1) - pair.effect(0);
        double threshold = finding.acceptability().threshold();
        OptionalDouble ratio = pair.increment(1)
                .or(() -> pair.increment(0))
                .map(Increment::icer)
                .orElse(OptionalDouble.empty());
        Double icer = ratio.isPresent() ? ratio.getAsDouble() : null;
        String position = position(pair);
        values.put("cost", cost)
                .put("effect", effect)
                .put("net_benefit", pair.netBenefit(1, threshold) - pair.netBenefit(0, threshold))
                .put("icer", icer)
                .put("position", position);
        List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                label, pair.strategies().get(1), cost, effect, icer, position, finding.probability(strategy)));
        if (noisy()) {
            Lead lead = finding.leads().between(strategy, comparator);
            values.put("net_benefit_se", lead.error());
            row.addAll(List.of(lead.value(), lead.error()));
        }
        table.row(row.toArray());
    }

    private static String position(Comparison pair) {
        if (!pair.equalTo(1).isEmpty()) {
            return "equal";
        }
        if (pair.frontier().size() == 1) {
            return pair.status(1) == Status.FRONTIER ? "dominant" : "dominated";
        }
        return pair.cost(1) > pair.cost(0) ? "dearer, better" : "cheaper, worse";
    }

    private double evpiChange(int step) {
        return findings.get(step).evpi() - findings.get(step - 1).evpi();
    }

    private void say(Result into) {
        Finding first = findings.get(0);
        if (findings.stream().allMatch(finding -> finding.best().equals(first.best()))) {
            into.say("The best strategy is " + first.best() + " at every step.");
        }
        int largest = 1;
        Finding decided = first;
        for (int step = 1; step < findings.size(); step++) {
            String before = decided.best();
            Finding finding = findings.get(step);
            boolean open = finding.leads().undecided();
            if (open) {
                into.say("At step " + step + " (" + finding.name()
                        + "), patient noise leaves the best strategy undecided.");
            } else if (decided.leads().undecided()) {
                into.say("At step " + step + " (" + finding.name() + "), the best strategy is " + finding.best()
                        + "; before it, that is undecided.");
            } else if (!finding.best().equals(before)) {
                into.say("Step " + step + " (" + finding.name() + ") changes the best strategy from " + before + " to "
                        + finding.best() + ".");
            }
            decided = finding;
            largest = Math.abs(evpiChange(step)) > Math.abs(evpiChange(largest)) ? step : largest;
        }
        if (!evpisAreSound()) {
            into.say("Patient noise adds to the EVPI, so it cannot be attributed to the steps.");
            return;
        }
        boolean several = findings.size() > 2;
        into.say("EVPI goes from " + phrases.money(first.evpi()) + " to "
                + phrases.money(findings.get(findings.size() - 1).evpi()) + " a person"
                + (several && evpiChange(largest) != 0
                        ? "; the largest change comes with "
                                + findings.get(largest).name() + "."
                        : "."));
        if (several) {
            into.say("Each step keeps those before it, so what is attributed to one depends on their order.");
        }
    }
}
