package org.qalyx.methods.partitionedsurvival;

import org.qalyx.api.engine.Clock;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Place;
import org.qalyx.core.states.cohort.Lanes;
import org.qalyx.core.states.cohort.Ledger;
import org.qalyx.core.states.cohort.Payout;
import org.qalyx.core.states.cohort.Site;

/** A state's {@code per_year} and {@code per_cycle} in one block. */
final class Earnings {
    private final Lanes lanes;
    private final Counting counting;
    private final Payout perYear;
    private final Payout perCycle;
    private final boolean clocked;

    Earnings(Place state, Lanes lanes, Counting counting, Ledger ledger) {
        Site site = new Site(state, lanes, false);
        this.lanes = lanes;
        this.counting = counting;
        this.perYear =
                new Payout(site, state.perYear().amounts(), counting.timeline().cycleLength(), ledger);
        this.perCycle = new Payout(site, state.perCycle().amounts(), 1, ledger);
        this.clocked =
                state.perYear().dependsOn(Clock.STATE) || state.perCycle().dependsOn(Clock.STATE);
    }

    void pay(int cycle, Counting.Edge edge, double[] people) {
        // Only the first state can have a clock, and its occupants have all been there since time zero.
        lanes.moveTo(cycle, !clocked ? 1 : edge == Counting.Edge.OPENING ? cycle : cycle + 1);
        perYear.payAt(edge, counting, people);
        perCycle.payAt(edge, counting, people);
    }
}
