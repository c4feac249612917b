package org.qalyx.methods.bayesian.network;

import java.util.Arrays;
import org.qalyx.core.numerics.Portable;
import org.qalyx.methods.bayesian.NormalPrior;

/**
 * The posterior for a given tau under the normal approximation, as a map to and from independent standard normal scores.
 *
 * <p>An arm's predictor is its study's level, plus its treatment's effect, plus a deviation of variance tau^2 / 2. That
 * gives contrasts the variance tau^2 and the correlation 0.5, and lets levels and deviations be integrated out by sums.
 */
final class NormalPosterior {
    private final Network network;
    private final Likelihood likelihood;
    private final NormalPrior prior;
    /** Each arm's precision with its deviation integrated out, and the sum of these in each study. */
    private final double[] precision;

    private final double[] total;
    /** The Cholesky factor L of the effects' precision, and L' times their mean. Place 0, the reference, is unused. */
    private final double[][] lower;

    private final double[] shift;
    private double armSd;
    private double logEvidence;

    NormalPosterior(Network network, Likelihood likelihood, NormalPrior prior) {
        this.network = network;
        this.likelihood = likelihood;
        this.prior = prior;
        precision = new double[network.arms()];
        total = new double[network.studies.size()];
        shift = new double[network.treatments.size()];
        lower = new double[shift.length][];
        Arrays.setAll(lower, t -> new double[t + 1]);
    }

    /** Returns the log of the marginal likelihood of tau, but for a constant. */
    double logEvidence() {
        return logEvidence;
    }

    void condition(double tau) {
        armSd = tau * Math.sqrt(0.5);
        for (int t = 0; t < shift.length; t++) {
            Arrays.fill(lower[t], 0);
            lower[t][t] = prior.precision();
            shift[t] = prior.precision() * prior.mean();
        }
        double twice = 0;
        for (int i = 0; i < total.length; i++) {
            twice += addStudy(i);
        }
        for (int t = 1; t < shift.length; t++) {
            double[] row = lower[t];
            for (int j = 1; j < t; j++) {
                row[j] = (row[j] - dot(row, lower[j], j)) / lower[j][j];
            }
            row[t] = Math.sqrt(row[t] - dot(row, row, t));
            shift[t] = (shift[t] - dot(row, shift, t)) / row[t];
            twice += shift[t] * shift[t] - 2 * Portable.log(row[t]);
        }
        logEvidence = twice / 2;
    }

    /** Sets the effects from their scores. */
    void placeEffects(double[] scores, double[] effect) {
        for (int t = 1; t < shift.length; t++) {
            effect[t] = shift[t] + scores[t];
        }
        for (int t = shift.length - 1; t > 0; t--) {
            effect[t] /= lower[t][t];
            for (int j = 1; j < t; j++) {
                effect[j] -= lower[t][j] * effect[t];
            }
        }
    }

    /** Sets the predictors of a study's arms from the effects and the study's scores. */
    void placeStudy(int study, ChainState state) {
        double level = meanLevel(study, state.effect) + state.levelScore[study] / Math.sqrt(total[study]);
        state.level[study] = level;
        for (int k = network.first[study]; k < network.first[study + 1]; k++) {
            double expected = level + state.effect[network.treatment[k]];
            state.deviation[k] =
                    armSd * precision[k] * (likelihood.centre[k] - expected) + state.armScore[k] * deviationSd(k);
            state.predictor[k] = expected + armSd * state.deviation[k];
        }
    }

    /** Sets all scores from the effects, levels and deviations: the inverse of placing. */
    void score(ChainState state) {
        for (int t = 1; t < shift.length; t++) {
            state.effectScore[t] = -shift[t];
            for (int j = 1; j <= t; j++) {
                state.effectScore[j] += lower[t][j] * state.effect[t];
            }
        }
        for (int i = 0; i < total.length; i++) {
            state.levelScore[i] = (state.level[i] - meanLevel(i, state.effect)) * Math.sqrt(total[i]);
        }
        for (int k = 0; k < precision.length; k++) {
            double expected = state.level[network.study[k]] + state.effect[network.treatment[k]];
            state.armScore[k] =
                    (state.deviation[k] - armSd * precision[k] * (likelihood.centre[k] - expected)) / deviationSd(k);
        }
    }

    private double deviationSd(int arm) {
        return Math.sqrt(precision[arm] / likelihood.weight[arm]);
    }

    private double meanLevel(int study, double[] effect) {
        double sum = 0;
        for (int k = network.first[study]; k < network.first[study + 1]; k++) {
            sum += precision[k] * (likelihood.centre[k] - effect[network.treatment[k]]);
        }
        return sum / total[study];
    }

    /** Adds a study's information on the effects, and returns twice its own term of the log evidence. */
    private double addStudy(int study) {
        int from = network.first[study];
        int to = network.first[study + 1];
        double sum = 0;
        double weighted = 0;
        double inflation = 1;
        double twice = 0;
        for (int k = from; k < to; k++) {
            double factor = 1 + likelihood.weight[k] * armSd * armSd;
            precision[k] = likelihood.weight[k] / factor;
            sum += precision[k];
            weighted += precision[k] * likelihood.centre[k];
            inflation *= factor;
            if (inflation > 1e100) {
                twice -= Portable.log(inflation);
                inflation = 1;
            }
        }
        total[study] = sum;
        for (int k = from; k < to; k++) {
            int t = network.treatment[k];
            double gap = likelihood.centre[k] - weighted / sum;
            twice -= precision[k] * gap * gap;
            shift[t] += precision[k] * gap;
            for (int j = from; j < k; j++) {
                int other = network.treatment[j];
                double link = precision[k] * precision[j] / sum;
                lower[t][other] -= link;
                lower[t][t] += link;
                lower[other][other] += link;
            }
        }
        return twice - Portable.log(inflation * sum);
    }

    private static double dot(double[] left, double[] right, int end) {
        double sum = 0;
        for (int j = 1; j < end; j++) {
            sum += left[j] * right[j];
        }
        return sum;
    }
}
