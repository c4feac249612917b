package org.qalyx.core.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.formula.Columns;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/** Evaluates a set of draws a block at a time. Block sizes depend on the model alone. Thread-safe. */
final class BlockEvaluator {
    private static final int MOST_LANES = 256;
    /** Numbers held for a block: enough to amortise the interpreter, few enough for the caches. */
    private static final long WORKING_NUMBERS = 1 << 18;

    private static final long FEWEST_LANES_WORTH_IT = 16;
    private static final long MOST_NUMBERS = 1 << 22;

    private final CompiledModel model;
    private final List<Subgroup> subgroups;
    private final double[][] parameters;
    private final int draws;
    private final boolean baseCase;
    private final boolean tracing;
    private final double[] boundaries;
    private final int lanes;
    private final Deque<Columns> idle = new ArrayDeque<>();

    BlockEvaluator(CompiledModel model, List<Subgroup> subgroups, Draws draws, boolean baseCase, boolean tracing) {
        this.model = model;
        this.subgroups = subgroups;
        this.parameters = model.columns().stream().map(draws::column).toArray(double[][]::new);
        this.draws = draws.count();
        this.baseCase = baseCase;
        this.tracing = tracing;
        this.boundaries = model.timeline().map(Timeline::times).orElse(new double[] {0});
        this.lanes = (int) Math.max(1, Math.min(this.draws, lanesFor(numbersPerDraw())));
    }

    int blocks() {
        return (draws + lanes - 1) / lanes;
    }

    BlockResults evaluate(int block) {
        int first = block * lanes;
        int count = Math.min(lanes, draws - first);
        Columns columns = borrow();
        columns.load(parameters, first, count);
        List<List<Ledger>> bySubgroup = new ArrayList<>();
        for (Subgroup subgroup : subgroups) {
            List<Ledger> ledgers = new ArrayList<>();
            for (Engine engine : subgroup.engines()) {
                Circumstances circumstances = new Circumstances(model, subgroup, ledgers.size(), first, baseCase);
                Ledger ledger = new Ledger(model, count, tracing);
                ((CohortEngine) engine).evaluate(new DrawBlock(columns, boundaries, circumstances), ledger);
                requireFinite(ledger, circumstances);
                ledgers.add(ledger);
            }
            bySubgroup.add(ledgers);
        }
        giveBack(columns);
        return BlockResults.combine(model, subgroups, first, bySubgroup);
    }

    private long numbersPerDraw() {
        long working = subgroups.stream()
                .flatMap(subgroup -> subgroup.engines().stream())
                .mapToLong(engine -> engine instanceof CohortEngine cohort ? cohort.workingSize() : 0)
                .max()
                .orElse(0);
        Engine engine = model.anyEngine();
        long traced = (long) engine.times().length
                * (engine.states().size() + model.outcomes().size());
        long arms = (long) model.strategies().size() * (subgroups.size() + 1);
        return working + arms * (boundaries.length + (tracing ? traced : 0));
    }

    private static long lanesFor(long numbersPerDraw) {
        long cached = Math.min(MOST_LANES, WORKING_NUMBERS / numbersPerDraw);
        return Math.max(cached, Math.min(FEWEST_LANES_WORTH_IT, MOST_NUMBERS / numbersPerDraw));
    }

    private void requireFinite(Ledger ledger, Circumstances circumstances) {
        for (int outcome = 0; outcome < ledger.totals.length; outcome++) {
            for (int lane = 0; lane < ledger.lanes; lane++) {
                // The bound leaves room for the squares and sums that analyses take.
                if (!(Math.abs(ledger.totals[outcome][lane]) < 1e100)) {
                    throw model.source()
                            .get("outcomes")
                            .get(model.outcomes().get(outcome).name())
                            .fault(
                                    "The total comes to " + Wording.number(ledger.totals[outcome][lane]) + ".",
                                    "Look for a reward that is far too large.")
                            .during(circumstances.describe(lane, ""));
                }
            }
        }
    }

    private synchronized Columns borrow() {
        return idle.isEmpty() ? new Columns(model.graph(), lanes, boundaries) : idle.pop();
    }

    private synchronized void giveBack(Columns columns) {
        idle.push(columns);
    }
}
