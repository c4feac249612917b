package org.qalyx.core.shell;

import java.util.List;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.core.formula.Columns;
import org.qalyx.core.model.Subgroup;

/** Evaluates a cohort model for a block of draws side by side. */
final class CohortEvaluator extends BlockEvaluator {
    CohortEvaluator(Workload work) {
        super(work, Integer.MAX_VALUE);
    }

    @Override
    SubgroupResults evaluate(Subgroup subgroup, Columns columns, int firstDraw) {
        List<Ledger> ledgers = newLedgers(columns.size());
        for (int strategy = 0; strategy < ledgers.size(); strategy++) {
            Block block = new DrawBlock(columns, boundaries, work.circumstances(subgroup, strategy, firstDraw));
            ((CohortEngine) subgroup.engines().get(strategy)).evaluate(block, ledgers.get(strategy));
        }
        return new SubgroupResults(ledgers, new double[0]);
    }
}
