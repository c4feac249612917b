package org.qalyx.methods.microsim;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.engine.PatientTrace;
import org.qalyx.core.states.Counting;

/** The trace of a run of patients, as sums over them. */
final class Tallies {
    private final Counting counting;
    private final int cycles;
    private final double[][] opening;
    private final double[][] closing;
    /** For each state that anybody entered, the change in its occupants at each step. */
    private final int[] @Nullable [] changes;

    Tallies(Counting counting, int states) {
        this.counting = counting;
        cycles = counting.timeline().cycles();
        opening = new double[counting.outcomes()][cycles + 1];
        closing = new double[counting.outcomes()][cycles + 1];
        changes = new int[states][];
    }

    /** Adds an undiscounted amount at each step from first to last. */
    void earn(int outcome, Counting.Edge edge, int first, int last, double amount) {
        double[] sums = (edge == Counting.Edge.OPENING ? opening : closing)[outcome];
        for (int step = first; step <= last; step++) {
            sums[step] += amount;
        }
    }

    void occupy(int state, int first, int last) {
        if (changes[state] == null) {
            changes[state] = new int[cycles + 2];
        }
        changes[state][first]++;
        changes[state][last + 1]--;
    }

    void report(PatientTrace trace) {
        for (int outcome = 0; outcome < closing.length; outcome++) {
            trace.earn(0, outcome, closing[outcome][0], closing[outcome][0]);
            for (int cycle = 1; cycle <= cycles; cycle++) {
                double early = opening[outcome][cycle];
                double late = closing[outcome][cycle];
                trace.earn(
                        cycle,
                        outcome,
                        early + late,
                        early * counting.discountFactor(outcome, cycle, Counting.Edge.OPENING)
                                + late * counting.discountFactor(outcome, cycle, Counting.Edge.CLOSING));
            }
        }
        for (int state = 0; state < changes.length; state++) {
            int present = 0;
            for (int step = 0; changes[state] != null && step <= cycles; step++) {
                present += changes[state][step];
                trace.occupy(step, state, present);
            }
        }
    }
}
