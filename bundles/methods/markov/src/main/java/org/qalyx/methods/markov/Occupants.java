package org.qalyx.methods.markov;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Rewards;
import org.qalyx.core.states.cohort.Departures;
import org.qalyx.core.states.cohort.Lanes;
import org.qalyx.core.states.cohort.Payout;
import org.qalyx.core.states.cohort.Site;
import org.qalyx.core.states.cohort.Traffic;

/** The people in one state, and what happens to them in a cycle. Made for every block, so without slow streams. */
final class Occupants {
    private final int index;
    private final Lanes lanes;
    private final Counting counting;
    private final Traffic traffic;
    private final Rows rows;
    private final Departures departures;
    private final Payout onEntry;
    private final Payout[] forAll;
    private final Payout[] byRow;

    Occupants(Site site, boolean clocked, Counting counting, Traffic traffic) {
        this.index = site.place().index();
        this.lanes = site.lanes();
        this.counting = counting;
        this.traffic = traffic;
        this.rows = new Rows(lanes.size(), clocked);
        this.departures = new Departures(site, counting.timeline().cycleLength(), traffic);
        this.onEntry = new Payout(site, site.place().onEntry().amounts(), 1, traffic.ledger());
        this.forAll = payouts(site, false);
        this.byRow = payouts(site, true);
    }

    /** Takes in the arrivals of a step: of a cycle, or at 0 of time zero. */
    void admit(int step) {
        double[] people = traffic.takeArrivals(index);
        if (people != null) {
            lanes.moveTo(Math.max(1, step), 1);
            onEntry.payOnce(people);
            rows.add(step, people);
        }
    }

    void earn(int cycle, Counting.Edge edge) {
        if (rows.count() == 0) {
            return;
        }
        lanes.moveTo(cycle, 1);
        for (Payout payout : forAll) {
            if (payout.isDueAt(edge, counting)) {
                payout.payAt(edge, counting, rows.total());
            }
        }
        int step = edge == Counting.Edge.OPENING ? cycle - 1 : cycle;
        for (Payout payout : byRow) {
            for (int row = 0; row < rows.count(); row++) {
                lanes.moveTo(cycle, rows.stateCycle(row, step));
                payout.payAt(edge, counting, rows.people(row));
            }
        }
    }

    void depart(int cycle) {
        for (int row = 0; row < rows.count(); row++) {
            lanes.moveTo(cycle, rows.stateCycle(row, cycle - 1));
            if (!departures.act(rows.people(row))) {
                rows.vacate(row);
            }
            traffic.passClockedNodes();
        }
        rows.closeUp();
    }

    void trace(int step, Recorder recorder) {
        if (rows.count() > 0 && recorder.tracing()) {
            recorder.occupy(step, index, rows.total());
        }
    }

    /** Returns the rewards that depend on time in state, or those that do not and so can be paid on the total. */
    private Payout[] payouts(Site site, boolean clocked) {
        List<Payout> payouts = new ArrayList<>(List.of(
                payout(site, site.place().perYear(), counting.timeline().cycleLength(), clocked),
                payout(site, site.place().perCycle(), 1, clocked)));
        payouts.removeIf(Payout::isEmpty);
        return payouts.toArray(new Payout[0]);
    }

    private Payout payout(Site site, Rewards rewards, double scale, boolean clocked) {
        List<Rewards.Amount> amounts = new ArrayList<>(rewards.amounts());
        amounts.removeIf(amount -> amount.formula().dependsOn(Clock.STATE) != clocked);
        return new Payout(site, amounts, scale, traffic.ledger());
    }
}
