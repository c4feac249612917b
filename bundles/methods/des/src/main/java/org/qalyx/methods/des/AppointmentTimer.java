package org.qalyx.methods.des;

import org.qalyx.api.Fault;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.core.states.patient.Term;

/** An event at a stated model time. One that has been kept does not come again, and one that is missed gets a warning. */
final class AppointmentTimer extends Timer {
    private final Term time;
    private final String missed;
    private double stated;

    /** The time that was stated for the patient's last appointment, and the moment of it, which differ by rounding. */
    private double statedWhenKept;

    private double kept;

    AppointmentTimer(Clocks clocks, Term time) {
        super(clocks);
        this.time = time;
        missed = warning(time);
    }

    void forget() {
        statedWhenKept = -1;
        kept = -1;
    }

    void keep() {
        statedWhenKept = stated;
        kept = clocks.now();
    }

    @Override
    void start() {
        retime();
    }

    @Override
    void retime() {
        stated = clocks.valueNow(time);
        if (stated < 0) {
            throw time.source()
                    .fault(
                            "The time of " + time.where() + " is " + Wording.number(stated)
                                    + ", before the model begins.",
                            "Write max(0, ...) to have it at the start, or leave such patients out with 'when'.");
        }
        double now = clocks.now();
        boolean passed = stated < now - 2 * Steps.ROUNDING * now;
        if (passed && stated != statedWhenKept) {
            clocks.patient().warn(missed);
        }
        due = passed || (kept == now && clocks.reached(stated)) ? NEVER : Math.max(now, stated);
    }

    private static String warning(Term time) {
        Setting at = time.source();
        return new Fault(
                        at.location(),
                        at.path(),
                        "Some patients miss " + time.where() + ", since its time has already passed when they"
                                + " begin to wait for it, or when an attribute moves it.",
                        "If that is meant, add 'time <= " + at + "' to its 'when'. To have it happen late instead,"
                                + " add 'time >= " + at + "' to its 'when', and write 'after: 0' in place of 'at'.")
                .toString();
    }
}
