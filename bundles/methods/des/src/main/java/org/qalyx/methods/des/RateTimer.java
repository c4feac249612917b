package org.qalyx.methods.des;

import org.qalyx.core.states.patient.Luck;
import org.qalyx.core.states.patient.Purpose;
import org.qalyx.core.states.patient.Term;

/** A hazard that changes only when attributes do. */
final class RateTimer extends Timer {
    private final Luck luck;
    private final Purpose purpose;
    private final Term formula;
    private double rate;
    private double since;
    private double hazardLeft;

    RateTimer(Clocks clocks, Term formula, Luck luck, Purpose purpose) {
        super(clocks);
        this.luck = luck;
        this.purpose = purpose;
        this.formula = formula;
    }

    @Override
    void start() {
        hazardLeft = luck.exponential(purpose);
        schedule();
    }

    @Override
    void retime() {
        if (!clocks.reached(due)) {
            hazardLeft -= rate * (clocks.now() - since);
            schedule();
        }
    }

    private void schedule() {
        rate = clocks.valueNow(formula);
        since = clocks.now();
        due = rate == 0 ? NEVER : since + hazardLeft / rate;
    }
}
