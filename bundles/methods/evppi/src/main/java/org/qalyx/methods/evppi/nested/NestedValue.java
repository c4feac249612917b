package org.qalyx.methods.evppi.nested;

import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.core.numerics.Summary;

/**
 * The mean opportunity loss at one threshold. Each loss compares strategies within the same inner draws, so the noise
 * that they share cancels, and no loss is negative.
 *
 * @param bias an estimate of how far noise in the inner means has raised the value
 */
record NestedValue(double threshold, double value, double error, double bias) {
    /** The share of a value below which its bias is not worth a note. */
    static final double MATERIAL = 0.02;

    private static final int[] WHOLE = {0b1111};
    private static final int[] HALVES = {0b0011, 0b1100, 0b0101, 0b1010, 0b1001, 0b0110};
    private static final int[] QUARTERS = {0b0001, 0b0010, 0b0100, 0b1000};

    static NestedValue at(double threshold, Decision decision, List<InnerMeans> means, int replicates) {
        Losses losses = new Losses(threshold, decision, means);
        int current = losses.bestOverall();
        double[] whole = losses.against(current, WHOLE);
        Summary summary = Summary.of(whole, replicates);
        double half = Summary.meanOf(losses.against(current, HALVES));
        double quarter = Summary.meanOf(losses.against(current, QUARTERS));
        // A design with one replicate has no error of its own; that of independent draws is the cautious choice.
        double error = summary.error().orElse(summary.sd() / Math.sqrt(whole.length));
        double bias = remainingBias(quarter - half, half - summary.mean());
        return new NestedValue(threshold, summary.mean(), error, Math.min(summary.mean(), bias));
    }

    boolean materiallyBiased() {
        return bias > error / 2 && bias > MATERIAL * value;
    }

    /**
     * Sums the falls that further doublings of the inner draws would bring, from the last two. Each doubling divides the
     * bias by 2 where the group matters, and by the root of 2 where there is only noise.
     */
    private static double remainingBias(double earlierFall, double lastFall) {
        if (lastFall <= 0) {
            return 0;
        }
        return lastFall / (Math.max(Math.sqrt(2), Math.min(2, earlierFall / lastFall)) - 1);
    }

    private record Losses(double threshold, Decision decision, List<InnerMeans> means) {
        int bestOverall() {
            double[] leads = new double[means.get(0).strategies()];
            for (InnerMeans one : means) {
                double first = one.benefit(0, WHOLE[0], decision, threshold);
                for (int strategy = 1; strategy < leads.length; strategy++) {
                    leads[strategy] += one.benefit(strategy, WHOLE[0], decision, threshold) - first;
                }
            }
            return IntStream.range(0, leads.length).reduce(0, (best, next) -> leads[next] > leads[best] ? next : best);
        }

        /** Returns what keeping to a strategy loses in each outer draw, averaged over selections of its inner draws. */
        double[] against(int current, int[] selections) {
            double[] losses = new double[means.size()];
            for (int draw = 0; draw < losses.length; draw++) {
                InnerMeans one = means.get(draw);
                for (int parts : selections) {
                    double best = Double.NEGATIVE_INFINITY;
                    for (int strategy = 0; strategy < one.strategies(); strategy++) {
                        best = Math.max(best, one.benefit(strategy, parts, decision, threshold));
                    }
                    losses[draw] += (best - one.benefit(current, parts, decision, threshold)) / selections.length;
                }
            }
            return losses;
        }
    }
}
