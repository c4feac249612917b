package org.qalyx.core.shell;

import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.formula.Columns;
import org.qalyx.core.formula.Node;
import org.qalyx.core.model.BoundFormula;

/** A block of draws, as a cohort engine sees it. */
final class DrawBlock implements Block {
    private final Columns columns;
    private final double[] boundaries;
    private final Circumstances circumstances;
    private int cycle;
    private int stateCycle;

    /** The boundaries are the times at which cycles start; a model without cycles has only time zero. */
    DrawBlock(Columns columns, double[] boundaries, Circumstances circumstances) {
        this.columns = columns;
        this.boundaries = boundaries;
        this.circumstances = circumstances;
        moveTo(1, 1);
    }

    @Override
    public int size() {
        return columns.size();
    }

    @Override
    public void moveTo(int newCycle, int newStateCycle) {
        Workers.stopIfCancelled();
        cycle = newCycle;
        stateCycle = newStateCycle;
        columns.moveTo(boundaries[cycle - 1], boundaries[stateCycle - 1]);
    }

    @Override
    public double[] values(Formula formula) {
        return columns.values(node(formula));
    }

    @Override
    public boolean allWithin(Formula formula, double lowest, double highest) {
        return columns.allWithin(node(formula), lowest, highest);
    }

    @Override
    public InputException undefined(Formula formula, int lane) {
        return columns.point(lane)
                .explain(node(formula))
                .during("needed for " + formula.source().path() + "; " + describe(lane));
    }

    @Override
    public InputException fault(Setting at, int lane, String cause, String remedy) {
        return at.fault(cause, remedy).during(describe(lane));
    }

    private String describe(int lane) {
        String moment = "cycle " + cycle + (stateCycle > 1 ? ", state_cycle " + stateCycle : "");
        return circumstances.describe(lane, boundaries.length > 1 ? moment : "");
    }

    private static Node node(Formula formula) {
        return ((BoundFormula) formula).node();
    }
}
