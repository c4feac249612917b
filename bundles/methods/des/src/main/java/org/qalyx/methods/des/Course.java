package org.qalyx.methods.des;

import org.qalyx.api.engine.PatientTrace;

/** Sums occupancy and earnings by step. A span costs the same however long it is, since only its ends are marked. */
final class Course {
    private final Steps steps;
    private final Discount[] discounts;
    private final long[][] occupancyChanges;
    private final double[][] undiscounted;
    private final double[][] discounted;
    private final double[][] rateChanges;
    private final long[][] earnerChanges;

    Course(Steps steps, Discount[] discounts, int states) {
        this.steps = steps;
        this.discounts = discounts;
        int length = steps.last() + 1;
        occupancyChanges = new long[states][length];
        undiscounted = new double[discounts.length][length];
        discounted = new double[discounts.length][length];
        rateChanges = new double[discounts.length][length];
        earnerChanges = new long[discounts.length][length];
    }

    /** Records a move. Whoever moves exactly at a step is counted in the new state. */
    void enter(int state, double time) {
        occupancyChanges[state][steps.from(time)]++;
    }

    void leave(int state, double time) {
        occupancyChanges[state][steps.from(time)]--;
    }

    void pay(int outcome, double time, double amount, double presentValue) {
        int step = steps.from(time);
        undiscounted[outcome][step] += amount;
        discounted[outcome][step] += presentValue;
    }

    void accrue(int outcome, double from, double to, double rate) {
        int first = steps.after(from);
        int last = steps.from(to);
        if (first >= last) {
            accrueWithin(last, outcome, from, to, rate);
            return;
        }
        accrueWithin(first, outcome, from, steps.time(first), rate);
        accrueWithin(last, outcome, steps.time(last - 1), to, rate);
        if (last > first + 1) {
            rateChanges[outcome][first + 1] += rate;
            rateChanges[outcome][last] -= rate;
            earnerChanges[outcome][first + 1]++;
            earnerChanges[outcome][last]--;
        }
    }

    void report(PatientTrace trace) {
        for (int state = 0; state < occupancyChanges.length; state++) {
            long present = 0;
            for (int step = 0; step <= steps.last(); step++) {
                present += occupancyChanges[state][step];
                trace.occupy(step, state, (double) present);
            }
        }
        for (int outcome = 0; outcome < discounts.length; outcome++) {
            reportEarnings(outcome, trace);
        }
    }

    private void reportEarnings(int outcome, PatientTrace trace) {
        double rate = 0;
        long earners = 0;
        for (int step = 0; step <= steps.last(); step++) {
            earners += earnerChanges[outcome][step];
            // Rounding must not leave a residue in steps in which nobody earns.
            rate = earners == 0 ? 0 : rate + rateChanges[outcome][step];
            double from = steps.time(Math.max(0, step - 1));
            double to = steps.time(step);
            trace.earn(
                    step,
                    outcome,
                    undiscounted[outcome][step] + rate * (to - from),
                    discounted[outcome][step] + rate * discounts[outcome].over(from, to));
        }
    }

    private void accrueWithin(int step, int outcome, double from, double to, double rate) {
        undiscounted[outcome][step] += rate * (to - from);
        discounted[outcome][step] += rate * discounts[outcome].over(from, to);
    }
}
