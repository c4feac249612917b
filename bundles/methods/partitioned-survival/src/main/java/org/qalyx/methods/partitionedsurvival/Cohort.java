package org.qalyx.methods.partitionedsurvival;

import java.util.List;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Partition;
import org.qalyx.core.states.Place;
import org.qalyx.core.states.Rewards;
import org.qalyx.core.states.cohort.Lanes;
import org.qalyx.core.states.cohort.Ledger;
import org.qalyx.core.states.cohort.Payout;
import org.qalyx.core.states.cohort.Site;

/** Follows one block through the cycles: count those present, move along the curves, and count again. */
final class Cohort {
    private static final int EXITS = 0;
    private static final int ENTRIES = 1;

    private final Counting counting;
    private final Recorder recorder;
    private final Lanes lanes;
    private final Ledger ledger;
    private final Shares shares;
    private final Earnings[] states;
    private final Earnings whole;
    private final Payout onStart;
    private final Payout onExit;
    private final Payout onEnd;
    private final boolean exitClocked;
    private final double[] movers;

    Cohort(Partition partition, Counting counting, Block block, Recorder recorder) {
        this.counting = counting;
        this.recorder = recorder;
        lanes = new Lanes(block);
        ledger = new Ledger(lanes, counting.outcomes(), recorder);
        shares = new Shares(partition, lanes, recorder);
        states = partition.states().stream()
                .map(state -> new Earnings(state, lanes, counting, ledger))
                .toArray(Earnings[]::new);
        whole = new Earnings(partition.whole(), lanes, counting, ledger);
        onStart = payout(partition.first(), partition.first().onEntry());
        onExit = payout(partition.first(), partition.onExit());
        onEnd = payout(partition.last(), partition.last().onEntry());
        exitClocked = partition.onExit().dependsOn(Clock.STATE);
        movers = new double[lanes.size()];
    }

    /** Returns the names of the only two moves that the curves determine. */
    static List<String> events(Partition partition) {
        return List.of(
                "exits_from_" + partition.first().name(),
                "entries_to_" + partition.last().name());
    }

    void follow() {
        onStart.payOnce(lanes.ones());
        ledger.settleTimeZero();
        trace(0);
        int cycles = counting.timeline().cycles();
        for (int cycle = 1; cycle <= cycles; cycle++) {
            pass(cycle);
        }
    }

    private void pass(int cycle) {
        lanes.beginCycle(cycle);
        earn(cycle, Counting.Edge.OPENING);
        shares.advance();
        lanes.moveTo(cycle, exitClocked ? cycle : 1);
        move(0, onExit, EXITS);
        move(states.length - 2, onEnd, ENTRIES);
        earn(cycle, Counting.Edge.CLOSING);
        trace(cycle);
        ledger.settle(cycle, counting);
    }

    private void earn(int cycle, Counting.Edge edge) {
        for (int state = 0; state < states.length; state++) {
            states[state].pay(cycle, edge, shares.occupancy(state));
        }
        whole.pay(cycle, edge, lanes.ones());
    }

    private void move(int curve, Payout payout, int event) {
        if (payout.isEmpty() && !recorder.tracing()) {
            return;
        }
        shares.fall(curve, movers);
        payout.payOnce(movers);
        if (recorder.tracing()) {
            recorder.count(event, movers);
        }
    }

    private void trace(int step) {
        for (int state = 0; recorder.tracing() && state < states.length; state++) {
            recorder.occupy(step, state, shares.occupancy(state));
        }
    }

    private Payout payout(Place state, Rewards rewards) {
        return new Payout(new Site(state, lanes, false), rewards.amounts(), 1, ledger);
    }
}
