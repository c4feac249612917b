package org.qalyx.core.regression;

import java.util.Arrays;

/**
 * The choice of a strategy in each of some draws, made by one set of values of the standardised responses and paid by
 * another. Its arrays are reused from one threshold to the next.
 */
final class Choices {
    private final Responses responses;
    private final int strategies;
    private final double[] highest;
    private final double[] paid;
    private final double[] expected;
    private final double[] actual;

    Choices(Responses responses, int count) {
        this.responses = responses;
        strategies = responses.simulation().strategies().size();
        highest = new double[count];
        paid = new double[count];
        expected = new double[count];
        actual = new double[count];
    }

    /** Chooses, and returns the mean gain that the choices expect over the strategy that is best on average. */
    double make(double[][] chosenBy, double[][] paidBy, double threshold) {
        choose(chosenBy, paidBy, threshold);
        return Dense.mean(highest);
    }

    private void choose(double[][] chosenBy, double[][] paidBy, double threshold) {
        int best = best(threshold);
        Arrays.fill(highest, 0);
        Arrays.fill(paid, 0);
        for (int s = 0; s < strategies; s++) {
            if (s != best) {
                responses.lead(chosenBy, s, best, threshold, expected);
                responses.lead(paidBy, s, best, threshold, actual);
                for (int i = 0; i < paid.length; i++) {
                    // 1 if this strategy is better, else 0: a branch here would be mispredicted in every other draw.
                    double better = (double) (Double.doubleToRawLongBits(highest[i] - expected[i]) >>> 63);
                    paid[i] += better * (actual[i] - paid[i]);
                    highest[i] += better * (expected[i] - highest[i]);
                }
            }
        }
    }

    /** Returns what the last choices were paid in each draw, over the best on average. */
    double[] paid() {
        return paid;
    }

    /** Returns the mean that is lost by choosing by one set of values when the other holds. */
    double regret(double[][] chosenBy, double[][] truth, double threshold) {
        double most = make(truth, truth, threshold);
        choose(chosenBy, truth, threshold);
        return most - Dense.mean(paid);
    }

    private int best(double threshold) {
        int best = 0;
        for (int s = 1; s < strategies; s++) {
            best = responses.mean(s, threshold) > responses.mean(best, threshold) ? s : best;
        }
        return best;
    }
}
