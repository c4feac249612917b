package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.model.CompiledModel;

/** Shows what the totals are made of: the parts of the cost, or else what discounting takes away. */
record BreakdownReport(CompiledModel model, Simulation base, List<Ledger> traces) {
    void describe(Result into) {
        if (model.decision().costs().size() > 1) {
            costs(into);
        } else {
            discounting(into);
        }
    }

    private void costs(Result into) {
        List<String> strategies = model.strategies();
        Table table =
                new Table("cost_breakdown", "Discounted cost per person, by part").column("Part", Table.Format.TEXT);
        strategies.forEach(strategy -> table.column(strategy, Table.Format.MONEY));
        Chart chart = new Chart("cost_breakdown", "Cost by part", "Discounted cost per person", "");
        // Savings are stacked below zero, so that no bar hides another.
        double[] spent = new double[strategies.size()];
        double[] saved = new double[strategies.size()];
        for (String part : model.decision().costs()) {
            int outcome = model.outcomeNames().indexOf(part);
            double[] from = new double[strategies.size()];
            double[] to = new double[strategies.size()];
            List<Object> row = new ArrayList<>(List.of(label(part)));
            for (int strategy = 0; strategy < from.length; strategy++) {
                double amount = base.totals(strategy, outcome)[0];
                double[] stack = amount < 0 ? saved : spent;
                from[strategy] = stack[strategy];
                stack[strategy] += amount;
                to[strategy] = stack[strategy];
                row.add(amount);
            }
            table.row(row.toArray());
            chart.bars(label(part), strategies, from, to);
        }
        List<Object> total = new ArrayList<>(List.of("Total"));
        IntStream.range(0, strategies.size()).forEach(strategy -> total.add(base.costs(strategy)[0]));
        into.add(table.row(total.toArray()).asDetail()).add(chart);
    }

    private void discounting(Result into) {
        List<String> outcomes = model.outcomeNames();
        Table table = new Table("discounting", "Totals per person, discounted and undiscounted")
                .column("Strategy", Table.Format.TEXT);
        for (String outcome : outcomes) {
            Table.Format format = TraceReport.format(model, outcome);
            table.column(label(outcome) + ", discounted", format).column(label(outcome) + ", undiscounted", format);
        }
        for (int strategy = 0; strategy < traces.size(); strategy++) {
            List<Object> row = new ArrayList<>(List.of(model.strategies().get(strategy)));
            for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                row.add(base.totals(strategy, outcome)[0]);
                row.add(traces.get(strategy).undiscounted[outcome][0]);
            }
            table.row(row.toArray());
        }
        into.add(table.asDetail());
    }

    private String label(String outcome) {
        return model.source()
                .find("outcomes")
                .flatMap(all -> all.find(outcome))
                .flatMap(entry -> entry.find("label"))
                .map(Setting::toString)
                .orElse(outcome);
    }
}
