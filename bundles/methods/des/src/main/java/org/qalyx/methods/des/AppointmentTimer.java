package org.qalyx.methods.des;

import org.qalyx.api.Wording;
import org.qalyx.core.states.patient.Term;

/** An event at a stated model time. One that has passed, or has been kept already, does not come. */
final class AppointmentTimer extends Timer {
    private final Term time;
    private double kept;

    AppointmentTimer(Clocks clocks, Term time) {
        super(clocks);
        this.time = time;
    }

    void forget() {
        kept = -1;
    }

    void keep() {
        kept = clocks.now();
    }

    @Override
    void start() {
        retime();
    }

    @Override
    void retime() {
        double stated = clocks.valueNow(time);
        if (stated < 0) {
            throw time.source()
                    .fault(
                            "The time of " + time.where() + " is " + Wording.number(stated)
                                    + ", before the model begins.",
                            "Write max(0, ...) to have it at the start, or leave such patients out with 'when'.");
        }
        double now = clocks.now();
        boolean passed = stated < now - 2 * Steps.ROUNDING * now || (kept == now && clocks.reached(stated));
        due = passed ? NEVER : Math.max(now, stated);
    }
}
