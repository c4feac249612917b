package org.qalyx.methods.evsi.estimators;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.numerics.Summary;
import org.qalyx.core.regression.ExpectedBenefits;

/** Each strategy's net benefit less that of the best on average, at one threshold, as moment matching rescales it. */
final class Shrinkage {
    /** By strategy: the squared move of the mean after one study, and the variance that is left. */
    record Split(double[] resolved, double[] left) {}

    record Gain(double value, double error) {}

    private final double[] means;
    /** The fitted and the drawn net benefits, less their means. */
    private final double[][] fitted;

    private final double[][] drawn;
    /** The mean of the fit in the draws that are weighted. */
    private final double[] priorMeans;

    private final int best;

    Shrinkage(Simulation simulation, ExpectedBenefits fit, double threshold, int weighted) {
        int strategies = simulation.strategies().size();
        best = Comparison.ofMeans(simulation).bestAt(threshold);
        means = new double[strategies];
        priorMeans = new double[strategies];
        fitted = new double[strategies][];
        drawn = new double[strategies][];
        double[] bestDrawn = simulation.netBenefits(best, threshold);
        double[] bestFitted = fit.netBenefits(best, threshold);
        for (int s = 0; s < strategies; s++) {
            drawn[s] = simulation.netBenefits(s, threshold);
            fitted[s] = fit.netBenefits(s, threshold);
            means[s] = centre(drawn[s], bestDrawn);
            centre(fitted[s], bestFitted);
            priorMeans[s] = Summary.meanOf(Arrays.copyOf(fitted[s], weighted));
        }
    }

    Split after(double[] weights) {
        Split split = new Split(new double[means.length], new double[means.length]);
        for (int s = 0; s < means.length; s++) {
            double move = 0;
            double squares = 0;
            for (int draw = 0; draw < weights.length; draw++) {
                double gap = fitted[s][draw] - priorMeans[s];
                move += weights[draw] * gap;
                squares += weights[draw] * gap * gap;
            }
            split.resolved()[s] = move * move;
            split.left()[s] = Math.max(0, squares - move * move);
        }
        return split;
    }

    /** Values the rescaled net benefits. The error adds the first-order effects of the draws and of the studies. */
    Gain gain(List<Split> studies) {
        int draws = fitted[0].length;
        double[] totals = new double[means.length];
        double[] shares = new double[means.length];
        for (Split study : studies) {
            Arrays.setAll(shares, s -> shares[s] + study.resolved()[s] / studies.size());
            Arrays.setAll(totals, s -> totals[s] + (study.resolved()[s] + study.left()[s]) / studies.size());
        }
        Arrays.setAll(shares, s -> totals[s] > 0 ? shares[s] / totals[s] : 0);
        double[] scales = Arrays.stream(shares).map(Math::sqrt).toArray();
        double[] gains = new double[draws];
        int[] choices = new int[draws];
        double[] chances = new double[means.length];
        double[] slopes = new double[means.length];
        for (int draw = 0; draw < draws; draw++) {
            int choice = best;
            for (int s = 0; s < means.length; s++) {
                double gain = means[s] + scales[s] * fitted[s][draw];
                if (gain > gains[draw]) {
                    gains[draw] = gain;
                    choice = s;
                }
            }
            choices[draw] = choice;
            chances[choice] += 1.0 / draws;
            slopes[choice] += fitted[choice][draw] / draws;
        }
        double[] byDraw = new double[draws];
        double[] byStudy = new double[studies.size()];
        for (int s = 0; s < means.length; s++) {
            for (int draw = 0; draw < draws; draw++) {
                double chosen = choices[draw] == s ? 1 : 0;
                byDraw[draw] += chosen * means[s] + (chances[s] + scales[s] * (chosen - chances[s])) * drawn[s][draw];
            }
            for (int q = 0; q < byStudy.length && scales[s] > 0; q++) {
                Split study = studies.get(q);
                byStudy[q] += slopes[s]
                        / (2 * scales[s])
                        * ((1 - shares[s]) * study.resolved()[s] - shares[s] * study.left()[s])
                        / totals[s];
            }
        }
        return new Gain(
                Summary.meanOf(gains),
                StrictMath.hypot(
                        Summary.of(byDraw, draws).error().orElseThrow(),
                        Summary.of(byStudy, byStudy.length).error().orElseThrow()));
    }

    /** Subtracts the reference and then the mean, which it returns. */
    private static double centre(double[] values, double[] reference) {
        Arrays.setAll(values, draw -> values[draw] - reference[draw]);
        double mean = Summary.meanOf(values);
        Arrays.setAll(values, draw -> values[draw] - mean);
        return mean;
    }
}
