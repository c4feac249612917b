package org.qalyx.core.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.qalyx.api.RandomStream;
import org.qalyx.core.formula.Columns;
import org.qalyx.core.model.Subgroup;
import org.qalyx.core.shell.remote.WireReader;

/**
 * Evaluates a patient-level model a block at a time. A block is many draws of few patients, or one draw whose patients
 * come in runs of a fixed length, so that no result depends on the number of threads.
 */
final class PatientEvaluator extends BlockEvaluator {
    private static final int RUN = 8192;

    private final Session session;
    private final int patients;
    private final int runs;
    private final Optional<Supplier<WireReader>> replies;

    /** One run of a draw's patients. */
    record Part(Scatter scatter, List<Ledger> ledgers) {}

    PatientEvaluator(Session session, Workload work, int patients) {
        this(session, work, patients, Optional.empty());
    }

    private PatientEvaluator(Session session, Workload work, int patients, Optional<Supplier<WireReader>> replies) {
        super(work, Math.max(1, RUN / patients));
        this.replies = replies;
        this.session = session;
        this.patients = patients;
        this.runs = (patients - 1) / RUN + 1;
    }

    /** Returns the stream from which the patients of one draw are forked. */
    static RandomStream luck(Session session, Subgroup subgroup, long draw) {
        return session.random("patients").fork(subgroup.name()).fork(draw);
    }

    int runs() {
        return runs;
    }

    /** Returns an evaluator that only merges the runs that workers followed. Its blocks must be asked for in order. */
    PatientEvaluator fedBy(Supplier<WireReader> workers) {
        return new PatientEvaluator(session, work, patients, Optional.of(workers));
    }

    @Override
    boolean parallelWithinBlocks() {
        return runs > blocks();
    }

    @Override
    SubgroupResults evaluate(Subgroup subgroup, Columns columns, int firstDraw) {
        List<Ledger> ledgers = newLedgers(columns.size());
        int outcomes = work.model().outcomes().size();
        int size = ledgers.size() * outcomes;
        double[] covariances = new double[patients > 1 ? size * (size + 1) / 2 : 0];
        for (int lane = 0; lane < columns.size(); lane++) {
            Scatter scatter = runs == 1
                    ? run(subgroup, columns, firstDraw, lane, ledgers).follow(0, patients, patients)
                    : inRuns(subgroup, firstDraw, ledgers);
            for (int total = 0; total < size; total++) {
                ledgers.get(total / outcomes).totals[total % outcomes][lane] = scatter.mean(total);
            }
            if (patients > 1) {
                scatter.addCovariancesTo(covariances);
            }
        }
        return new SubgroupResults(ledgers, covariances);
    }

    Part part(Subgroup subgroup, int draw, int run) {
        return withColumns(draw, 1, columns -> {
            List<Ledger> own = newLedgers(1);
            int end = (int) Math.min(patients, (run + 1L) * RUN);
            return new Part(run(subgroup, columns, draw, 0, own).follow(run * RUN, end, patients), own);
        });
    }

    private Scatter inRuns(Subgroup subgroup, int draw, List<Ledger> ledgers) {
        int size = ledgers.size() * work.model().outcomes().size();
        Scatter whole = new Scatter(size);
        Consumer<Part> merge = part -> {
            whole.include(part.scatter());
            for (int strategy = 0; strategy < ledgers.size(); strategy++) {
                ledgers.get(strategy).include(part.ledgers().get(strategy), 1);
            }
        };
        if (replies.isEmpty()) {
            session.workers().inOrder("Following patients", runs, run -> part(subgroup, draw, run), merge);
        } else {
            for (int run = 0; run < runs; run++) {
                WireReader in = replies.get().get();
                merge.accept(new Part(Scatter.read(size, in), readLedgers(1, in)));
            }
        }
        return whole;
    }

    private PatientRun run(Subgroup subgroup, Columns columns, int firstDraw, int lane, List<Ledger> ledgers) {
        RandomStream luck = luck(session, subgroup, work.draws().first() + firstDraw + lane);
        return new PatientRun(
                work.circumstances(subgroup, 0, firstDraw), columns.point(lane), lane, luck, ledgers, strategy -> null);
    }
}
