package org.qalyx.core.states.cohort;

import java.util.Arrays;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.states.Counting;

/** Gathers what is earned at the two ends of a cycle, so that the recorder is called once for each. */
public final class Ledger {
    private final Recorder recorder;
    private final Tally[] opening;
    private final Tally[] closing;

    public Ledger(Lanes lanes, int outcomes, Recorder recorder) {
        this.recorder = recorder;
        this.opening = new Tally[outcomes];
        this.closing = new Tally[outcomes];
        Arrays.setAll(opening, outcome -> new Tally(lanes.size()));
        Arrays.setAll(closing, outcome -> new Tally(lanes.size()));
    }

    void add(int outcome, Counting.Edge edge, double weight, double[] people, double[] amounts) {
        (edge == Counting.Edge.OPENING ? opening : closing)[outcome].add(weight, people, amounts);
    }

    /** Records the rewards of arrivals at time zero, which are neither corrected nor discounted. */
    public void settleTimeZero() {
        for (int outcome = 0; outcome < closing.length; outcome++) {
            settle(closing[outcome], 0, outcome, 1);
        }
    }

    public void settle(int cycle, Counting counting) {
        for (int outcome = 0; outcome < closing.length; outcome++) {
            settle(opening[outcome], cycle, outcome, counting.discountFactor(outcome, cycle, Counting.Edge.OPENING));
            settle(closing[outcome], cycle, outcome, counting.discountFactor(outcome, cycle, Counting.Edge.CLOSING));
        }
    }

    private void settle(Tally tally, int step, int outcome, double discountFactor) {
        if (!tally.isEmpty()) {
            recorder.earn(step, outcome, tally.take(), discountFactor);
        }
    }
}
