package org.qalyx.core.mcmc;

import java.util.Arrays;
import java.util.Optional;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Summary;

/** The diagnostics of Vehtari, Gelman, Simpson, Carpenter and Buerkner (2021), which cut each chain in two. */
final class SplitChains {
    private static final double TAIL = 0.05;

    private final int halves;
    private final int length;
    private final Autocovariance autocovariance;

    SplitChains(int chains, int iterations) {
        halves = 2 * chains;
        length = iterations / 2;
        autocovariance = new Autocovariance(length);
    }

    /** Describes a column that holds the chains end to end, and that is not constant. */
    Marginal describe(double[] column) {
        double[] values = split(column);
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] scores = normalScores(values, sorted);
        double[] cuts = Summary.quantiles(column, TAIL, 0.5, 1 - TAIL);
        double[] folded =
                Arrays.stream(values).map(value -> Math.abs(value - cuts[1])).toArray();
        Optional<Double> spreadRhat =
                rhat(normalScores(folded, Arrays.stream(folded).sorted().toArray()));
        double rhat = Math.max(rhat(scores).orElse(1.0), spreadRhat.orElse(1.0));
        double tail = Math.min(effectiveSize(below(values, cuts[0])), effectiveSize(below(values, cuts[2])));
        return Marginal.of(column, effectiveSize(values), rhat, effectiveSize(scores), tail);
    }

    /** Leaves out the middle draw of a chain of odd length. */
    private double[] split(double[] column) {
        int iterations = column.length / (halves / 2);
        double[] values = new double[halves * length];
        for (int h = 0; h < halves; h++) {
            System.arraycopy(column, h / 2 * iterations + h % 2 * (iterations - length), values, h * length, length);
        }
        return values;
    }

    private static double[] below(double[] values, double cut) {
        return Arrays.stream(values).map(value -> value <= cut ? 1 : 0).toArray();
    }

    /** Ties, as every rejected proposal makes, share their mean rank. */
    private static double[] normalScores(double[] values, double[] sorted) {
        double[] byRank = new double[sorted.length];
        int from = 0;
        for (int to = 1; to <= sorted.length; to++) {
            if (to == sorted.length || sorted[to] != sorted[from]) {
                Arrays.fill(
                        byRank, from, to, Normal.quantile(((from + to + 1) / 2.0 - 0.375) / (sorted.length + 0.25)));
                from = to;
            }
        }
        return Arrays.stream(values)
                .map(value -> byRank[Arrays.binarySearch(sorted, value)])
                .toArray();
    }

    /** Returns nothing for a constant, and infinity for chains that stand still in different places. */
    private Optional<Double> rhat(double[] values) {
        double[] means = means(values);
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            double gap = values[i] - means[i / length];
            squares += gap * gap;
        }
        double within = squares / halves / (length - 1);
        double total = squares / values.length + variance(means);
        return total == 0 ? Optional.empty() : Optional.of(Math.sqrt(total / within));
    }

    /** Sums the autocorrelations by Geyer's initial monotone sequence. */
    private double effectiveSize(double[] values) {
        double[] means = means(values);
        double[] lags = autocovariance.mean(values, means);
        double within = lags[0] * length / (length - 1);
        double total = lags[0] + variance(means);
        if (total == 0) {
            return values.length;
        }
        double time = -1;
        double last = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length; lag += 2) {
            double even = lag == 0 ? 1 : 1 - (within - lags[lag]) / total;
            double pair = even + 1 - (within - lags[lag + 1]) / total;
            if (pair <= 0) {
                time += Math.max(0, even);
                break;
            }
            last = Math.min(last, pair);
            time += 2 * last;
        }
        return values.length / Math.max(time, Portable.log(10) / Portable.log(values.length));
    }

    private double[] means(double[] values) {
        double[] means = new double[halves];
        Arrays.setAll(means, h -> Summary.meanOf(Arrays.copyOfRange(values, h * length, (h + 1) * length)));
        return means;
    }

    private static double variance(double[] values) {
        double mean = Summary.meanOf(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return squares / (values.length - 1);
    }
}
