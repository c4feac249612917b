package org.qalyx.methods.des;

import org.qalyx.core.states.patient.Luck;
import org.qalyx.core.states.patient.Purpose;
import org.qalyx.core.states.patient.Term;

/** A hazard that mentions a clock. It is followed piece by piece, only as far as the patient gets. */
final class DriftingRateTimer extends Timer {
    private final Luck luck;
    private final Purpose purpose;
    private final Track track;
    private double rate;
    private double hazardLeft;

    DriftingRateTimer(Clocks clocks, Term formula, Luck luck, Purpose purpose) {
        super(clocks);
        this.luck = luck;
        this.purpose = purpose;
        track = new Track(clocks, formula);
    }

    @Override
    void start() {
        hazardLeft = luck.exponential(purpose);
        due = NEVER;
    }

    /** The next piece reads the new attributes by itself. */
    @Override
    void retime() {}

    double pieceEnd(int step, double from, double limit) {
        return track.pieceEnd(step, from, limit);
    }

    /** Takes the rate at the middle of a piece, and returns when the event would come if that rate went on. */
    double open(int step, double from, double to) {
        rate = track.over(step, from, to);
        return rate == 0 ? NEVER : from + hazardLeft / rate;
    }

    /** Lives through the open piece up to a time. */
    void spend(double from, double to) {
        if (rate > 0 && from + hazardLeft / rate <= to) {
            due = to;
        } else {
            hazardLeft = Math.max(0, hazardLeft - rate * (to - from));
        }
    }
}
