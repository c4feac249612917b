package org.qalyx.methods.longterm.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Increment;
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
            Double change = step == 0 ? null : evpiChange(step);
            Result values = new Result("")
                    .put("name", finding.name())
                    .put("best", finding.best())
                    .put("evpi", finding.evpi())
                    .put("evpi_change", change);
            List<String> names = finding.means().strategies();
            for (int strategy = 0; strategy < names.size(); strategy++) {
                values.at("probability_best").put(names.get(strategy), finding.probability(strategy));
                if (strategy != comparator) {
                    increment(finding, strategy, label, values.at("incremental", names.get(strategy)), increments);
                }
            }
            decisions.row(label, finding.best(), finding.acceptability().frontierProbability(), finding.evpi(), change);
            steps.add(values);
            labels.add(label);
        }
        double[] evpis = findings.stream().mapToDouble(Finding::evpi).toArray();
        into.put("comparator", against).put("steps", steps).add(increments).add(decisions);
        into.add(new Chart("evpi", "EVPI after each step", phrases.inCurrency("EVPI per person"), "Step")
                .bars("EVPI", labels, new double[evpis.length], evpis));
        if (findings.size() > 1) {
            say(into);
        }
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
        table.row(label, pair.strategies().get(1), cost, effect, icer, position, finding.probability(strategy));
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
        for (int step = 1; step < findings.size(); step++) {
            String before = findings.get(step - 1).best();
            Finding finding = findings.get(step);
            if (!finding.best().equals(before)) {
                into.say("Step " + step + " (" + finding.name() + ") changes the best strategy from " + before + " to "
                        + finding.best() + ".");
            }
            largest = Math.abs(evpiChange(step)) > Math.abs(evpiChange(largest)) ? step : largest;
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
