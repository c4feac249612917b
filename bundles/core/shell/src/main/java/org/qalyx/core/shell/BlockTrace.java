package org.qalyx.core.shell;

import java.util.List;
import org.qalyx.api.analysis.Trace;

/** A block's ledgers, one for each strategy, as analyses see them. */
record BlockTrace(double[] times, List<String> states, List<Ledger> ledgers) implements Trace {
    @Override
    public int draws() {
        return ledgers.get(0).lanes;
    }

    @Override
    public double earned(int strategy, int outcome, int step, int draw) {
        Ledger ledger = ledgers.get(strategy);
        return ledger.flows[outcome][step * ledger.lanes + draw];
    }

    @Override
    public double occupancy(int strategy, int state, int step, int draw) {
        Ledger ledger = ledgers.get(strategy);
        return ledger.occupancy[state][step * ledger.lanes + draw];
    }
}
