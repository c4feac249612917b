package org.qalyx.core.regression;

import java.util.Arrays;

/** The strategy chosen in each of some draws. Its arrays are reused from one threshold to the next. */
final class Choices {
    private final Responses responses;
    private final int strategies;
    private final int[] chosen;
    private final double[] highest;
    private final double[] benefits;
    private final double[] gains;
    private int best;
    private double value;

    Choices(Responses responses, int count) {
        this.responses = responses;
        strategies = responses.simulation().strategies().size();
        chosen = new int[count];
        highest = new double[count];
        benefits = new double[count];
        gains = new double[count];
    }

    /** Chooses by these values of the standardised responses. */
    void make(double[][] standardised, double threshold) {
        best = 0;
        for (int s = 1; s < strategies; s++) {
            best = responses.mean(s, threshold) > responses.mean(best, threshold) ? s : best;
        }
        responses.benefits(standardised, best, threshold, gains);
        System.arraycopy(gains, 0, highest, 0, gains.length);
        Arrays.fill(chosen, best);
        for (int s = 0; s < strategies; s++) {
            if (s != best) {
                responses.benefits(standardised, s, threshold, benefits);
                for (int i = 0; i < chosen.length; i++) {
                    if (benefits[i] > highest[i]) {
                        highest[i] = benefits[i];
                        chosen[i] = s;
                    }
                }
            }
        }
        Dense.add(-1, gains, highest, gains.length);
        value = Math.max(0, sum(highest) / highest.length);
    }

    /** Returns the mean gain that the choices expect over the strategy that is best on average. */
    double value() {
        return value;
    }

    /** Returns what each choice gains over the best on average, by other values of the responses. */
    double[] gains(double[][] standardised, double threshold) {
        responses.benefits(standardised, best, threshold, highest);
        Arrays.fill(gains, 0);
        for (int s = 0; s < strategies; s++) {
            if (s != best) {
                responses.benefits(standardised, s, threshold, benefits);
                for (int i = 0; i < chosen.length; i++) {
                    if (chosen[i] == s) {
                        gains[i] = benefits[i] - highest[i];
                    }
                }
            }
        }
        return gains;
    }

    /** Returns the mean that would be gained by choosing afresh, were these the values of the responses. */
    double regret(double[][] standardised, double threshold) {
        for (int s = 0; s < strategies; s++) {
            responses.benefits(standardised, s, threshold, benefits);
            for (int i = 0; i < chosen.length; i++) {
                highest[i] = s == 0 ? benefits[i] : Math.max(highest[i], benefits[i]);
                gains[i] = chosen[i] == s ? benefits[i] : gains[i];
            }
        }
        Dense.add(-1, gains, highest, gains.length);
        return sum(highest) / highest.length;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double one : values) {
            sum += one;
        }
        return sum;
    }
}
