package org.qalyx.methods.des;

import org.jspecify.annotations.Nullable;

/** Discounts what the patient at hand earns, and adds it to their totals and to any trace. */
final class Accounts {
    private final Steps steps;
    private final Discount[] discounts;
    private final double[][] wholeCycles;
    private final @Nullable Course course;
    private double[] totals = {};

    Accounts(Plan plan, @Nullable Course course) {
        steps = plan.steps();
        discounts = plan.discounts();
        wholeCycles = plan.discountedCycles();
        this.course = course;
    }

    void begin(double[] patientTotals) {
        totals = patientTotals;
    }

    void pay(int outcome, double time, double amount) {
        double presentValue = amount * discounts[outcome].ofMoment(time);
        totals[outcome] += presentValue;
        if (course != null) {
            course.pay(outcome, time, amount, presentValue);
        }
    }

    /** Earns a constant amount a year between two times. */
    void accrue(int outcome, double from, double to, double rate) {
        if (rate != 0) {
            totals[outcome] += rate * discounts[outcome].over(from, to);
            if (course != null) {
                course.accrue(outcome, from, to, rate);
            }
        }
    }

    /** Earns a multiple of a changing amount a year between two times. */
    void accrue(int outcome, double start, double end, Track rate, double multiple) {
        double from = start;
        while (from < end) {
            int step = steps.after(from);
            double to = rate.pieceEnd(step, from, Math.min(end, steps.time(step)));
            double amount = multiple * rate.over(step, from, to);
            double years =
                    steps.isWhole(step, from, to) ? wholeCycles[outcome][step] : discounts[outcome].over(from, to);
            totals[outcome] += amount * years;
            if (course != null) {
                course.pay(outcome, to, amount * (to - from), amount * years);
            }
            from = to;
        }
    }
}
