package org.qalyx.methods.des;

import java.util.Arrays;
import org.qalyx.core.states.patient.Term;

/**
 * A formula that mentions a clock, cut into pieces over which it is held at its middle value. If it is the same for
 * all patients, whole cycles are remembered.
 */
final class Track {
    private final Clocks clocks;
    private final Steps steps;
    private final Term term;
    private final boolean shared;

    /** By step, the value over a cycle that has no break, or NaN. */
    private double[] wholeCycles = {};

    Track(Clocks clocks, Term term) {
        this.clocks = clocks;
        this.steps = clocks.steps();
        this.term = term;
        shared = !term.personal() && !term.onStateClock();
    }

    /** Returns the end of the piece that begins at a time, given a limit within the cycle that ends at a step. */
    double pieceEnd(int step, double from, double limit) {
        return isKnown(step, from, limit) ? limit : clocks.breakIn(term, from, limit);
    }

    /** Returns the value over a span that {@link #pieceEnd} has found free of breaks. */
    double over(int step, double from, double to) {
        if (isKnown(step, from, to)) {
            return wholeCycles[step];
        }
        double value = clocks.valueAt(term, (from + to) / 2);
        if (shared && steps.isWhole(step, from, to)) {
            if (wholeCycles.length == 0) {
                wholeCycles = new double[steps.last() + 1];
                Arrays.fill(wholeCycles, Double.NaN);
            }
            wholeCycles[step] = value;
        }
        return value;
    }

    private boolean isKnown(int step, double from, double to) {
        return wholeCycles.length > 0 && steps.isWhole(step, from, to) && !Double.isNaN(wholeCycles[step]);
    }
}
