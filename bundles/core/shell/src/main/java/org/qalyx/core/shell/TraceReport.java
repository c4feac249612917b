package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.model.CompiledModel;

/** Describes who is where over time, what each step earns, and how often each event happens. */
record TraceReport(CompiledModel model, List<Ledger> traces) {
    private static final int MOST_CHARTED_STEPS = 500;
    private static final int MOST_CHARTED_STATES = 20;

    static Table.Format format(CompiledModel model, String outcome) {
        return model.decision().costs().contains(outcome) ? Table.Format.MONEY : Table.Format.NUMBER;
    }

    void describe(Result into) {
        Engine engine = model.anyEngine();
        if (!engine.events().isEmpty()) {
            events(engine.events(), into);
        }
        if (!engine.states().isEmpty()) {
            into.add(trace(engine.states(), engine.times()));
        }
        if (!engine.states().isEmpty() && engine.states().size() <= MOST_CHARTED_STATES) {
            for (int strategy = 0; strategy < traces.size(); strategy++) {
                into.add(chart(strategy, engine.states(), engine.times()));
            }
        }
    }

    private void events(List<String> events, Result into) {
        Table table = new Table("events", "Expected number per person").column("Event", Table.Format.TEXT);
        model.strategies().forEach(strategy -> table.column(strategy, Table.Format.NUMBER));
        for (int event = 0; event < events.size(); event++) {
            List<Object> row = new ArrayList<>(List.of(events.get(event)));
            for (int strategy = 0; strategy < traces.size(); strategy++) {
                double count = traces.get(strategy).events[event][0];
                row.add(count);
                into.at("events", model.strategies().get(strategy)).put(events.get(event), count);
            }
            table.row(row.toArray());
        }
        into.add(table.asDetail());
    }

    private Table trace(List<String> states, double[] times) {
        Table table = new Table("trace", "Occupancy, and the discounted amounts earned in each step")
                .column("Strategy", Table.Format.TEXT)
                .column("Step", Table.Format.COUNT)
                .column("Time", Table.Format.NUMBER);
        states.forEach(state -> table.column(state, Table.Format.PROBABILITY));
        model.outcomeNames().forEach(outcome -> table.column(outcome, format(model, outcome)));
        for (int strategy = 0; strategy < traces.size(); strategy++) {
            Ledger ledger = traces.get(strategy);
            for (int step = 0; step < times.length; step++) {
                List<Object> row = new ArrayList<>(List.of(model.strategies().get(strategy), step, times[step]));
                for (double[] shares : ledger.occupancy) {
                    row.add(shares[step]);
                }
                for (double[] amounts : ledger.flows) {
                    row.add(amounts[step]);
                }
                table.row(row.toArray());
            }
        }
        return table.asDetail();
    }

    private Chart chart(int strategy, List<String> states, double[] times) {
        String title = "Occupancy: " + model.strategies().get(strategy);
        Chart chart = new Chart("trace_" + (strategy + 1), title, "Years", "Share of people");
        int shown = Math.min(times.length, MOST_CHARTED_STEPS);
        int[] steps = IntStream.range(0, shown)
                .map(i -> (int) ((long) i * (times.length - 1) / Math.max(1, shown - 1)))
                .toArray();
        for (int state = 0; state < states.size(); state++) {
            chart.line(states.get(state), pick(times, steps), pick(traces.get(strategy).occupancy[state], steps));
        }
        return chart;
    }

    private static double[] pick(double[] values, int[] steps) {
        return Arrays.stream(steps).mapToDouble(step -> values[step]).toArray();
    }
}
