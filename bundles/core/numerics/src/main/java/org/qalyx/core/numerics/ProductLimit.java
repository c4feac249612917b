package org.qalyx.core.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qalyx.api.survival.SurvivalData;

/**
 * The product-limit estimate of Kaplan and Meier (1958), with a row for each distinct event time, rising. A person is
 * at risk after entry, or from time 0 itself, up to and including their own time. Weights count as repeated rows.
 * Arrays are shared: do not change them.
 *
 * @param survival S just after each time
 * @param variance Greenwood's variance of S; 0 once S is 0
 * @param lastFollowUp the latest time of anyone, censored or not
 */
public record ProductLimit(
        double[] times, double[] atRisk, double[] events, double[] survival, double[] variance, double lastFollowUp) {

    public static ProductLimit of(SurvivalData data) {
        double[] times = eventTimes(data);
        int steps = times.length;
        double[] events = new double[steps];
        // Changes, from one row to the row before it, in those who are at risk and do not have the event.
        double[] weightChange = new double[steps + 1];
        int[] countChange = new int[steps + 1];
        double last = 0;
        for (int i = 0; i < data.size(); i++) {
            last = Math.max(last, data.times()[i]);
            int until = rowsUpTo(times, data.times()[i]);
            if (data.events()[i]) {
                events[--until] += data.weights()[i];
            }
            int from = data.entries()[i] > 0 ? rowsUpTo(times, data.entries()[i]) : 0;
            if (from < until) {
                weightChange[until] += data.weights()[i];
                weightChange[from] -= data.weights()[i];
                countChange[until]++;
                countChange[from]--;
            }
        }
        double[] spared = new double[steps];
        double weight = 0;
        int count = 0;
        for (int row = steps - 1; row >= 0; row--) {
            count += countChange[row + 1];
            // Counting heads keeps rounding from leaving a trace of weight where nobody is left.
            weight = count == 0 ? 0 : weight + weightChange[row + 1];
            spared[row] = weight;
        }
        return multiply(times, events, spared, last);
    }

    public int size() {
        return times.length;
    }

    /** Returns S at a time, after any step at that time. */
    public double survivalAt(double time) {
        int rows = rowsUpTo(times, time);
        return rows == 0 ? 1 : survival[rows - 1];
    }

    private static ProductLimit multiply(double[] times, double[] events, double[] spared, double last) {
        double[] atRisk = new double[times.length];
        double[] survival = new double[times.length];
        double[] variance = new double[times.length];
        double product = 1;
        double greenwood = 0;
        for (int row = 0; row < times.length; row++) {
            atRisk[row] = spared[row] + events[row];
            product *= spared[row] / atRisk[row];
            greenwood += events[row] / (atRisk[row] * spared[row]);
            survival[row] = product;
            variance[row] = product == 0 ? 0 : product * product * greenwood;
        }
        return new ProductLimit(times, atRisk, events, survival, variance, last);
    }

    private static double[] eventTimes(SurvivalData data) {
        // Adding zero turns -0 into 0.
        return IntStream.range(0, data.size())
                .filter(i -> data.events()[i])
                .mapToDouble(i -> data.times()[i] + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    private static int rowsUpTo(double[] times, double time) {
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
