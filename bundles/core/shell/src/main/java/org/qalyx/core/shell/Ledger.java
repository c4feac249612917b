package org.qalyx.core.shell;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.PatientTrace;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.numerics.Vectors;
import org.qalyx.core.shell.remote.WireReader;
import org.qalyx.core.shell.remote.WireWriter;

/** The results of one strategy for a block of draws. Traced values are indexed by step times lanes, plus lane. */
final class Ledger implements Recorder {
    final int lanes;
    final double[][] totals;
    final double[][] undiscounted;
    final double[][] flows;
    final double[][] occupancy;
    final double[][] events;
    final Map<String, BitSet> warnings = new LinkedHashMap<>();

    private final boolean tracing;

    Ledger(CompiledModel model, int lanes, boolean tracing) {
        this.lanes = lanes;
        this.tracing = tracing;
        Engine engine = model.anyEngine();
        int outcomes = model.outcomes().size();
        int cells = tracing ? engine.times().length * lanes : 0;
        totals = new double[outcomes][lanes];
        undiscounted = new double[tracing ? outcomes : 0][lanes];
        flows = new double[tracing ? outcomes : 0][cells];
        occupancy = new double[tracing ? engine.states().size() : 0][cells];
        events = new double[tracing ? engine.events().size() : 0][lanes];
    }

    @Override
    public void earn(int step, int outcome, double[] amounts, double discountFactor) {
        Vectors.addScaled(discountFactor, amounts, totals[outcome], lanes);
        if (tracing) {
            add(amounts, 1, undiscounted[outcome], 0, lanes);
            add(amounts, discountFactor, flows[outcome], step * lanes, lanes);
        }
    }

    @Override
    public void earn(int step, int outcome, double[] amounts, double[] discounted) {
        Vectors.add(discounted, totals[outcome], lanes);
        if (tracing) {
            add(amounts, 1, undiscounted[outcome], 0, lanes);
            add(discounted, 1, flows[outcome], step * lanes, lanes);
        }
    }

    @Override
    public boolean tracing() {
        return tracing;
    }

    @Override
    public void occupy(int step, int state, double[] shares) {
        if (tracing) {
            add(shares, 1, occupancy[state], step * lanes, lanes);
        }
    }

    @Override
    public void count(int event, double[] amounts) {
        if (tracing) {
            add(amounts, 1, events[event], 0, lanes);
        }
    }

    @Override
    public void warn(int lane, String message) {
        warnings.computeIfAbsent(message, absent -> new BitSet()).set(lane);
    }

    /** Returns what turns sums over some of a draw's patients into amounts per person. */
    PatientTrace ofPatients(int lane, int all) {
        return new PatientTrace() {
            @Override
            public void earn(int step, int outcome, double amount, double discounted) {
                undiscounted[outcome][lane] += amount / all;
                flows[outcome][step * lanes + lane] += discounted / all;
            }

            @Override
            public void occupy(int step, int state, double patients) {
                occupancy[state][step * lanes + lane] += patients / all;
            }

            @Override
            public void count(int event, double times) {
                events[event][lane] += times / all;
            }
        };
    }

    /** Adds the results of a part, weighted by its share. */
    void include(Ledger part, double share) {
        addAll(part.totals, share, totals);
        addAll(part.undiscounted, share, undiscounted);
        addAll(part.flows, share, flows);
        addAll(part.occupancy, share, occupancy);
        addAll(part.events, share, events);
        part.warnings.forEach((message, affected) ->
                warnings.computeIfAbsent(message, absent -> new BitSet()).or(affected));
    }

    void write(WireWriter out) {
        rows().forEach(out::numbers);
        out.each(
                warnings.entrySet(),
                warning -> out.text(warning.getKey()).bytes(warning.getValue().toByteArray()));
    }

    void read(WireReader in) {
        rows().forEach(in::fill);
        warnings.putAll(in.map(in::text, () -> BitSet.valueOf(in.bytes())));
    }

    private List<double[]> rows() {
        return Stream.of(totals, undiscounted, flows, occupancy, events)
                .flatMap(Arrays::stream)
                .toList();
    }

    private static void addAll(double[][] from, double weight, double[][] into) {
        for (int row = 0; row < from.length; row++) {
            add(from[row], weight, into[row], 0, from[row].length);
        }
    }

    private static void add(double[] from, double weight, double[] into, int offset, int count) {
        for (int i = 0; i < count; i++) {
            into[offset + i] += from[i] * weight;
        }
    }
}
