package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.PatientNoise;
import org.qalyx.core.model.CompiledModel;

/** Describes the base case: totals, the comparison of strategies, and the traces. */
final class BaseCaseReport {
    private BaseCaseReport() {}

    static Result describe(CompiledModel model, Simulation base, List<Ledger> traces) {
        Result result = new Result("Base case");
        List<String> strategies = model.strategies();
        List<String> outcomes = model.outcomeNames();
        Table totals = new Table("totals", "Discounted totals per person").column("Strategy", Table.Format.TEXT);
        outcomes.forEach(outcome -> totals.column(outcome, TraceReport.format(model, outcome)));
        for (int strategy = 0; strategy < strategies.size(); strategy++) {
            String name = strategies.get(strategy);
            List<Object> row = new ArrayList<>(List.of(name));
            for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                double total = base.totals(strategy, outcome)[0];
                row.add(total);
                result.at("totals", name).put(outcomes.get(outcome), total);
                result.at("undiscounted", name)
                        .put(outcomes.get(outcome), traces.get(strategy).undiscounted[outcome][0]);
            }
            totals.row(row.toArray());
        }
        // With only a cost and an effect, the incremental table shows the same.
        result.add(outcomes.size() > 2 ? totals : totals.asDetail());
        Comparison comparison = Comparison.ofMeans(base);
        comparison.describe(result);
        PatientNoise.of(base).ifPresent(noise -> new StandardErrorReport(base, noise, comparison).describe(result));
        if (model.anyEngine() instanceof PatientEngine && base.noise().isEmpty()) {
            result.warn("One patient gives no standard errors, and says little of the mean. Raise structure.patients.");
        }
        new BreakdownReport(model, base, traces).describe(result);
        new TraceReport(model, traces).describe(result);
        return result;
    }
}
