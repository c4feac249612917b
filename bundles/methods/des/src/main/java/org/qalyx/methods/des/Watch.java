package org.qalyx.methods.des;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Term;

/** Follows one timed event for the patient at hand. A spell is a span in which its state and condition both hold. */
final class Watch {
    private final TimedEvent event;
    private final Timer timer;
    private final Clocks clocks;
    private final @Nullable Condition condition;
    private boolean inSpell;
    private boolean waiting;
    private long times;

    Watch(TimedEvent event, Clocks clocks, Journey journey) {
        this.event = event;
        this.clocks = clocks;
        timer = event.timing().newTimer(clocks, journey);
        Term when = event.when();
        condition = when == null ? null : new Condition(clocks, when);
    }

    TimedEvent event() {
        return event;
    }

    Timer timer() {
        return timer;
    }

    /** Returns how often it has happened, to all patients so far. */
    long times() {
        return times;
    }

    boolean inSpell() {
        return inSpell;
    }

    boolean isWaiting() {
        return waiting;
    }

    double due() {
        return waiting ? timer.due : Timer.NEVER;
    }

    /** Returns the condition, if the mere passing of time in a state can change it. */
    @Nullable
    Condition driftingCondition(int state) {
        return condition != null && condition.drifts() && event.states().get(state) ? condition : null;
    }

    void beginPatient() {
        inSpell = false;
        waiting = false;
        if (timer instanceof AppointmentTimer appointment) {
            appointment.forget();
        }
    }

    /** Begins or ends a spell, or else follows a change of the given attributes. */
    void review(int state, BitSet changed) {
        boolean was = inSpell;
        inSpell = event.states().get(state) && holds();
        if (!inSpell) {
            waiting = false;
        } else if (!was || (!waiting && event.repeats())) {
            waiting = true;
            clocks.show();
            timer.start();
        } else if (waiting && event.timing().needs().intersects(changed)) {
            clocks.show();
            timer.retime();
        }
    }

    void happened() {
        times++;
        waiting = false;
        if (timer instanceof AppointmentTimer appointment) {
            appointment.keep();
        }
    }

    private boolean holds() {
        // At time 5, 'time <= 5' still lets happen what is due.
        return condition == null || condition.holds() || (clocks.reached(due()) && condition.holdsNow());
    }
}
