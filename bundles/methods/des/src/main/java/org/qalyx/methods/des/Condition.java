package org.qalyx.methods.des;

import org.qalyx.core.states.patient.Term;

/** An event's {@code when}. At the moment of a change, it has the value that it takes on. */
final class Condition {
    private final Clocks clocks;
    private final Term formula;

    Condition(Clocks clocks, Term formula) {
        this.clocks = clocks;
        this.formula = formula;
    }

    boolean drifts() {
        return !formula.isSteady();
    }

    /** Tells whether it holds from now on. */
    boolean holds() {
        return drifts() ? holdsAfter(clocks.now()) : holdsNow();
    }

    /** Tells whether it holds at this very moment, as {@code time <= 5} does at 5. */
    boolean holdsNow() {
        return clocks.valueNow(formula) != 0;
    }

    double pieceEnd(double from, double limit) {
        return clocks.breakIn(formula, from, limit);
    }

    /** Returns when, in a piece or at its end, it stops being what it was at the start; or infinity. */
    double change(boolean was, double from, double to) {
        double low = from;
        double high = to - Clocks.GLANCE;
        if (high <= low || (clocks.valueAt(formula, high) != 0) == was) {
            return holdsAfter(to) == was ? Timer.NEVER : to;
        }
        // Nobody foresaw this change.
        while (high - low > 1e-13 * Math.max(1, high)) {
            double middle = (low + high) / 2;
            if ((clocks.valueAt(formula, middle) != 0) == was) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private boolean holdsAfter(double time) {
        return clocks.valueAt(
                        formula, Math.min(time + Clocks.GLANCE, clocks.steps().horizon()))
                != 0;
    }
}
