package org.qalyx.core.states.patient;

import org.jspecify.annotations.Nullable;
import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.WrongSum;

/** Chooses among the probabilities of a state or node, with the checks that a cohort gets. */
final class Branching {
    private final Values values;
    private final Luck luck;
    private double[] shares = new double[4];

    Branching(Values values, Luck luck) {
        this.values = values;
        this.luck = luck;
    }

    /** Each exit has its own random number, so that a change in one risk disturbs the others as little as it can. */
    @Nullable
    Way choose(Stop stop) {
        Way[] chances = stop.chances();
        if (chances.length == 0) {
            return stop.rest();
        }
        evaluate(stop, chances);
        int occurrence = luck.occur(stop.choice());
        double left = 1;
        int lastPossible = 0;
        for (int j = 0; j < chances.length; j++) {
            double share = shares[j];
            if (share > 0) {
                if (share >= left || luck.uniform(chances[j].purpose(), occurrence) * left < share) {
                    return chances[j];
                }
                left -= share;
                lastPossible = j;
            }
        }
        // Only rounding leaves anybody over where the sum is 1.
        return stop.mustSumToOne() ? chances[lastPossible] : stop.rest();
    }

    private void evaluate(Stop stop, Way[] chances) {
        if (shares.length < chances.length) {
            shares = new double[chances.length];
        }
        double sum = 0;
        for (int j = 0; j < chances.length; j++) {
            shares[j] = values.of(chances[j].amount());
            sum += shares[j];
        }
        if (sum > 1 + Meaning.TOLERANCE || (stop.mustSumToOne() && sum < 1 - Meaning.TOLERANCE)) {
            WrongSum wrong = new WrongSum(stop.place(), sum, stop.mustSumToOne());
            throw wrong.at().fault(wrong.cause(), wrong.remedy());
        }
    }
}
