package org.qalyx.methods.microsim;

import org.jspecify.annotations.Nullable;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Values;

/** Counts and discounts what the patient at hand earns. */
final class Account implements Journey.Payee {
    private final Counting counting;
    private final Annuities annuities;
    private final Values values;
    private final @Nullable Tallies tallies;
    private double[] totals = new double[0];
    private int step;

    Account(Counting counting, Annuities annuities, Values values, @Nullable Tallies tallies) {
        this.counting = counting;
        this.annuities = annuities;
        this.values = values;
        this.tallies = tallies;
    }

    void open(double[] patientTotals) {
        totals = patientTotals;
        step = 0;
    }

    /** Says in which cycle the next moves are made. */
    void moveIn(int cycle) {
        step = cycle;
    }

    @Override
    public void pay(int outcome, double amount) {
        totals[outcome] += amount * counting.discountFactor(outcome, step, Counting.Edge.CLOSING);
        if (tallies != null) {
            tallies.earn(outcome, Counting.Edge.CLOSING, step, step, amount);
        }
    }

    /** Pays for being present at one end of a cycle, at the current clocks. */
    void earnAt(State.Reward[] rewards, Counting.Edge edge, int cycle) {
        earnOver(rewards, edge, cycle, cycle);
    }

    /** Pays for being present at one end of each cycle from first to last, if there are any. */
    void earnOver(State.Reward[] rewards, Counting.Edge edge, int first, int last) {
        if (first > last) {
            return;
        }
        for (State.Reward reward : rewards) {
            int outcome = reward.outcome();
            double weight = counting.weight(outcome, edge);
            if (weight > 0) {
                double amount = weight * reward.scale() * values.of(reward.amount());
                totals[outcome] += amount
                        * (first == last
                                ? counting.discountFactor(outcome, first, edge)
                                : annuities.over(outcome, edge, first, last));
                if (tallies != null) {
                    tallies.earn(outcome, edge, first, last, amount);
                }
            }
        }
    }
}
