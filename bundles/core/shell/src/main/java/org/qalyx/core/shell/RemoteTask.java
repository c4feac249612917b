package org.qalyx.core.shell;

import java.util.List;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Model;
import org.qalyx.core.model.Subgroup;
import org.qalyx.core.shell.remote.Replies;
import org.qalyx.core.shell.remote.WireReader;
import org.qalyx.core.shell.remote.WireWriter;

/** Works out the units that {@link Dispatch} described, with the code that a local run uses. */
final class RemoteTask {
    static final int BLOCKS = 'B';
    static final int PATIENT_RUNS = 'R';
    static final int OUTER_DRAWS = 'O';

    private final ModelView view;
    private final WireReader in;
    private final WireWriter out;
    private final long first;
    private final int count;

    RemoteTask(ModelView view, WireReader in, WireWriter out) {
        this.view = view;
        this.in = in;
        this.out = out;
        this.first = in.whole();
        this.count = in.integer();
    }

    void run() {
        int kind = in.integer();
        switch (kind) {
            case BLOCKS -> blocks(evaluator());
            case PATIENT_RUNS -> runs((PatientEvaluator) evaluator());
            case OUTER_DRAWS -> outerDraws();
            default -> throw new IllegalArgumentException("There is no task of kind " + kind);
        }
    }

    private BlockEvaluator evaluator() {
        return view.evaluator(
                new Workload(view.compiled(), view.subgroups(), in.draws(), in.flag(), in.flag(), in.integer()));
    }

    private void blocks(BlockEvaluator evaluator) {
        for (int block = 0; block < count; block++) {
            BlockResults results = evaluator.evaluate(block);
            Replies.done(out, first + block);
            for (SubgroupResults subgroup : results.bySubgroup()) {
                subgroup.ledgers().forEach(ledger -> ledger.write(out));
                out.numbers(subgroup.covariances());
            }
        }
    }

    private void runs(PatientEvaluator evaluator) {
        List<Subgroup> subgroups = evaluator.work.subgroups();
        for (long unit = first; unit < first + count; unit++) {
            long arm = unit / evaluator.runs();
            int draw = (int) (arm / subgroups.size()) - evaluator.work.drawsBefore();
            PatientEvaluator.Part part = evaluator.part(
                    subgroups.get((int) (arm % subgroups.size())), draw, (int) (unit % evaluator.runs()));
            part.scatter().write(Replies.done(out, unit));
            part.ledgers().forEach(ledger -> ledger.write(out));
        }
    }

    private void outerDraws() {
        InnerLoop loop = new InnerLoop(
                view, in.draws().numberedFrom(in.whole()), in.integer(), in.integer(), RandomStream.ofKey(in.whole()));
        for (int row = 0; row < count; row++) {
            Model.Sums sums = loop.run(row, first + row);
            Replies.done(out, first + row).numbers(sums.costs()).numbers(sums.effects());
        }
    }
}
