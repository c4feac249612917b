package org.qalyx.methods.des;

import org.qalyx.api.engine.Patient;
import org.qalyx.core.states.patient.Term;
import org.qalyx.core.states.patient.Values;

/** The present moment of the patient at hand, and the values of formulas at that and other moments. */
final class Clocks {
    /** Years: about a thirtieth of a second. Looking this far past a break is sure to see its other side. */
    static final double GLANCE = 1e-9;

    private final Patient patient;
    private final Values values;
    private final Steps steps;
    private double now;
    private double entered;

    Clocks(Patient patient, Values values, Steps steps) {
        this.patient = patient;
        this.values = values;
        this.steps = steps;
    }

    Patient patient() {
        return patient;
    }

    Steps steps() {
        return steps;
    }

    double now() {
        return now;
    }

    double stateTime() {
        return since(entered);
    }

    void advance(double time) {
        now = time;
    }

    void restartState() {
        entered = now;
    }

    /** Returns the years since an earlier time, without the rounding that would put them on the wrong side of a step. */
    double since(double time) {
        return time == 0 || time == now ? now - time : steps.snap(now - time);
    }

    /** Tells whether a time has come, or misses the present only by rounding. */
    boolean reached(double time) {
        return time <= now + 2 * Steps.ROUNDING * now;
    }

    /** Makes formulas, and the messages of faults, see the present moment. */
    void show() {
        values.moveTo(now, stateTime());
    }

    double valueNow(Term term) {
        if (!term.isSteady()) {
            show();
        }
        return values.of(term);
    }

    /** Returns a value at another moment of the stay in the current state. */
    double valueAt(Term term, double time) {
        return valueAt(term, time, time - entered);
    }

    double valueAt(Term term, double time, double stateTime) {
        values.moveTo(time, stateTime);
        return values.of(term);
    }

    /** Returns where a formula first jumps or bends after a time, or the limit if that comes first. */
    double breakIn(Term term, double from, double limit) {
        double inside = from + GLANCE;
        if (inside >= limit) {
            return limit;
        }
        values.moveTo(inside, inside - entered);
        double next = inside + patient.untilBreak(term.formula());
        return next < limit - GLANCE ? next : limit;
    }
}
