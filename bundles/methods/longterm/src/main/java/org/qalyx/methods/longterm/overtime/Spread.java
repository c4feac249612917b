package org.qalyx.methods.longterm.overtime;

import java.util.Arrays;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Trace;
import org.qalyx.core.numerics.Summary;

/**
 * The leads of the strategies over many draws. Means and probabilities take in every draw at every step; quantiles need
 * the values themselves, so they use the first draws at the reported steps.
 */
final class Spread {
    private static final int MOST_KEPT_NUMBERS = 5_000_000;
    private static final int MOST_KEPT_DRAWS = 20_000;
    private static final int FEWEST_DRAWS_WANTED = 1000;
    private static final int MOST_POINTS = 241;

    private final Course course;
    private final Thinning thinning;
    private final int[] others;
    private final int keptDraws;
    private final double[][] sums;
    private final int[][] positives;
    private final double[][][] kept;
    private int seen;

    Spread(Course course, Thinning thinning, int draws) {
        this.course = course;
        this.thinning = thinning;
        others = course.others();
        int points = thinning.steps().length;
        keptDraws = Math.min(Math.min(draws, MOST_KEPT_DRAWS), Math.max(2, MOST_KEPT_NUMBERS / points / others.length));
        sums = new double[others.length][course.times().length];
        positives = new int[others.length][course.times().length];
        kept = new double[others.length][points][keptDraws];
    }

    /** Returns how many points a curve may have, so that every one of so many curves has room for a band. */
    static int mostPoints(int curves) {
        return Math.max(2, Math.min(MOST_POINTS, MOST_KEPT_NUMBERS / FEWEST_DRAWS_WANTED / curves));
    }

    void add(Trace trace) {
        Model model = course.model();
        for (int draw = 0; draw < trace.draws(); draw++) {
            Accrual comparator = Accrual.of(model, trace, course.comparator(), draw);
            for (int curve = 0; curve < others.length; curve++) {
                Accrual own = Accrual.of(model, trace, others[curve], draw);
                add(curve, own.less(comparator).netBenefits(model.decision()));
            }
            seen++;
        }
    }

    int keptDraws() {
        return keptDraws;
    }

    double[] mean(int curve) {
        return Arrays.stream(sums[curve]).map(sum -> sum / seen).toArray();
    }

    double[] probabilityPositive(int curve) {
        return Arrays.stream(positives[curve])
                .mapToDouble(count -> (double) count / seen)
                .toArray();
    }

    /** Returns a quantile at each reported step. */
    double[] quantile(int curve, double probability) {
        return Arrays.stream(kept[curve])
                .mapToDouble(values -> Summary.quantiles(values, probability)[0])
                .toArray();
    }

    private void add(int curve, double[] lead) {
        for (int step = 0; step < lead.length; step++) {
            sums[curve][step] += lead[step];
            positives[curve][step] += lead[step] > 0 ? 1 : 0;
        }
        int[] steps = thinning.steps();
        for (int point = 0; seen < keptDraws && point < steps.length; point++) {
            kept[curve][point][seen] = lead[steps[point]];
        }
    }
}
