package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/** Tells what happens to the first few patients of the base case, so that a reviewer can follow the model by hand. */
final class Histories {
    private final CompiledModel model;
    private final Table table =
            new Table("histories", "Histories of the first patients, with discounted totals so far");
    private final List<Result> records = new ArrayList<>();
    private double[] totals = {};
    private int patient;

    private Histories(CompiledModel model) {
        this.model = model;
        table.column("Patient", Table.Format.COUNT)
                .column("Strategy", Table.Format.TEXT)
                .column("Time", Table.Format.NUMBER)
                .column("Event", Table.Format.TEXT);
        model.attributes().forEach(name -> table.column(name, Table.Format.NUMBER));
        model.outcomeNames().forEach(name -> table.column(name, TraceReport.format(model, name)));
    }

    /** Adds the histories, if they were asked for. A population has none of its own apart from its subgroups'. */
    static void describe(Session session, ModelView view, Result into) {
        CompiledModel model = view.compiled();
        if (model.anyEngine() instanceof PatientEngine engine
                && engine.histories() > 0
                && view.subgroups().size() == 1) {
            new Histories(model).tell(session, view, Math.min(engine.histories(), engine.patients()), into);
        }
    }

    private void tell(Session session, ModelView view, int count, Result into) {
        Subgroup subgroup = view.subgroups().get(0);
        Workload work = new Workload(model, view.subgroups(), view.baseValues(), true, false, 0);
        BlockEvaluator evaluator = new PatientEvaluator(session, work, count);
        evaluator.withColumns(0, 1, columns -> {
            PatientRun run = new PatientRun(
                    work.circumstances(subgroup, 0, 0),
                    columns.point(0),
                    0,
                    PatientEvaluator.luck(session, subgroup, 0),
                    evaluator.newLedgers(1),
                    strategy -> (time, event, attributes) -> note(strategy, time, event, attributes));
            totals = run.totalsSoFar();
            for (patient = 0; patient < count; patient++) {
                run.follow(patient, patient + 1, count);
                session.limits()
                        .require("history_lines", records.size(), model.source().get("structure"));
            }
            return run;
        });
        into.add(table).put("histories", records);
    }

    private void note(int strategy, double time, String event, double[] attributes) {
        String name = model.strategies().get(strategy);
        Result record = new Result("")
                .put("patient", patient + 1)
                .put("strategy", name)
                .put("time", time)
                .put("event", event);
        List<@Nullable Object> row = new ArrayList<>(List.of(patient + 1, name, time, event));
        for (int i = 0; i < attributes.length; i++) {
            Double value = Double.isNaN(attributes[i]) ? null : attributes[i];
            row.add(value);
            record.at("attributes").put(model.attributes().get(i), value);
        }
        for (int outcome = 0; outcome < totals.length; outcome++) {
            row.add(totals[outcome]);
            record.at("totals").put(model.outcomeNames().get(outcome), totals[outcome]);
        }
        table.row(row.toArray());
        records.add(record);
    }
}
