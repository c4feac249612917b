package org.qalyx.core.states.cohort;

import java.util.List;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.Rewards;

/** Pays rewards to people, at the lanes' current clocks. */
public final class Payout {
    private final Ledger ledger;
    private final int[] outcomes;
    private final Input[] amounts;
    private final double scale;

    /** Prepares amounts that are paid {@code scale} times over: the cycle length for those per year, else 1. */
    public Payout(Site site, List<Rewards.Amount> written, double scale, Ledger ledger) {
        this.ledger = ledger;
        this.scale = scale;
        this.outcomes = new int[written.size()];
        this.amounts = new Input[outcomes.length];
        for (int i = 0; i < outcomes.length; i++) {
            Formula formula = written.get(i).formula();
            outcomes[i] = written.get(i).outcome();
            amounts[i] = new Input(site, formula, formula.source(), Meaning.AMOUNT, 1);
        }
    }

    public boolean isEmpty() {
        return amounts.length == 0;
    }

    /** Pays in full, as on arrival. */
    public void payOnce(double[] people) {
        for (int i = 0; i < amounts.length; i++) {
            ledger.add(outcomes[i], Counting.Edge.CLOSING, scale, people, amounts[i].valuesFor(people));
        }
    }

    /** Tells whether anything is due to those present at one end of a cycle. */
    public boolean isDueAt(Counting.Edge edge, Counting counting) {
        for (int outcome : outcomes) {
            if (counting.weight(outcome, edge) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Pays those present at one end of a cycle their part of its rewards. */
    public void payAt(Counting.Edge edge, Counting counting, double[] people) {
        for (int i = 0; i < amounts.length; i++) {
            double weight = counting.weight(outcomes[i], edge);
            if (weight > 0) {
                ledger.add(outcomes[i], edge, weight * scale, people, amounts[i].valuesFor(people));
            }
        }
    }
}
