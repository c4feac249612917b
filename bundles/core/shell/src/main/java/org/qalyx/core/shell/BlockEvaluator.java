package org.qalyx.core.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.formula.Columns;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Guard;
import org.qalyx.core.model.Subgroup;
import org.qalyx.core.shell.remote.WireReader;

/** Evaluates a set of draws a block at a time. Block sizes depend on the model alone. Thread-safe. */
abstract class BlockEvaluator {
    private static final int MOST_LANES = 1024;

    /** Columns times steps times lanes. A heavy model has smaller blocks, so that a thousand draws occupy several threads. */
    private static final long BLOCK_EFFORT = 1 << 23;

    private static final long LANES_OF_A_HEAVY_MODEL = 256;

    /** Numbers held for a block: enough to amortise the interpreter, few enough for the outer cache. */
    private static final long WORKING_NUMBERS = 1 << 20;

    private static final long FEWEST_LANES_WORTH_IT = 16;
    private static final long MOST_NUMBERS = 1 << 22;

    final Workload work;
    final double[] boundaries;
    private final CompiledModel model;
    private final double[][] parameters;
    private final int lanes;
    private final Deque<Columns> idle = new ArrayDeque<>();

    BlockEvaluator(Workload work, int mostLanes) {
        this.work = work;
        this.model = work.model();
        this.parameters = model.columns().stream().map(work.draws()::column).toArray(double[][]::new);
        this.boundaries = model.timeline().map(Timeline::times).orElse(new double[] {0});
        this.lanes = (int) Math.max(1, Math.min(Math.min(mostLanes, work.draws().count()), lanesFor(work)));
    }

    abstract SubgroupResults evaluate(Subgroup subgroup, Columns columns, int firstDraw);

    /** Tells whether the threads are better spent inside each block than on several blocks. */
    boolean parallelWithinBlocks() {
        return false;
    }

    final int lanes() {
        return lanes;
    }

    final int blocks() {
        return (work.draws().count() + lanes - 1) / lanes;
    }

    /** Hands over every block in order. */
    final void evaluateAll(Workers workers, String label, Consumer<BlockResults> consumer) {
        if (parallelWithinBlocks()) {
            IntStream.range(0, blocks()).mapToObj(this::evaluate).forEach(consumer);
        } else {
            workers.inOrder(label, blocks(), this::evaluate, consumer);
        }
    }

    final BlockResults evaluate(int block) {
        int first = block * lanes;
        return withColumns(first, Math.min(lanes, work.draws().count() - first), columns -> {
            List<SubgroupResults> bySubgroup = new ArrayList<>();
            for (Subgroup subgroup : work.subgroups()) {
                SubgroupResults results = evaluate(subgroup, columns, first);
                for (int strategy = 0; strategy < results.ledgers().size(); strategy++) {
                    requireFinite(results.ledgers().get(strategy), work.circumstances(subgroup, strategy, first));
                }
                bySubgroup.add(results);
            }
            return BlockResults.combine(model, work.subgroups(), first, bySubgroup);
        });
    }

    /** Reads a block that a worker evaluated. */
    final BlockResults read(int block, WireReader in) {
        int first = block * lanes;
        List<SubgroupResults> bySubgroup = new ArrayList<>();
        while (bySubgroup.size() < work.subgroups().size()) {
            bySubgroup.add(new SubgroupResults(
                    readLedgers(Math.min(lanes, work.draws().count() - first), in), in.numbers()));
        }
        return BlockResults.combine(model, work.subgroups(), first, bySubgroup);
    }

    final List<Ledger> readLedgers(int count, WireReader in) {
        List<Ledger> ledgers = newLedgers(count);
        ledgers.forEach(ledger -> ledger.read(in));
        return ledgers;
    }

    final <T> T withColumns(int firstDraw, int count, Function<Columns, T> use) {
        Columns columns = borrow();
        columns.load(parameters, firstDraw, count);
        T result = use.apply(columns);
        giveBack(columns);
        return result;
    }

    final List<Ledger> newLedgers(int count) {
        return model.strategies().stream()
                .map(any -> new Ledger(model, count, work.tracing()))
                .toList();
    }

    /** Tables and traces are passed through once, so unlike an engine's working numbers they need not fit the caches. */
    private static long lanesFor(Workload work) {
        CompiledModel model = work.model();
        long working = work.subgroups().stream()
                .flatMap(subgroup -> subgroup.engines().stream())
                .mapToLong(engine -> engine instanceof CohortEngine cohort ? cohort.workingSize() : 0)
                .max()
                .orElse(0);
        Engine engine = model.anyEngine();
        long traced = (long) engine.times().length
                * (engine.states().size() + model.outcomes().size());
        long arms = (long) model.strategies().size() * (work.subgroups().size() + 1);
        long all = working + arms * (engine.times().length + (work.tracing() ? traced : 0));
        long cached = Math.max(FEWEST_LANES_WORTH_IT, WORKING_NUMBERS / Math.max(1, working));
        long shared = Math.max(LANES_OF_A_HEAVY_MODEL, BLOCK_EFFORT / Math.max(1, working * engine.times().length));
        return Math.min(Math.min(MOST_LANES, Math.min(shared, cached)), MOST_NUMBERS / all);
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
                                    "The total comes to " + Wording.number(ledger.totals[outcome][lane]) + "."
                                            + Guard.titleOf(model.anyEngine())
                                                    .map(type -> " " + type + " added it up.")
                                                    .orElse(""),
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
