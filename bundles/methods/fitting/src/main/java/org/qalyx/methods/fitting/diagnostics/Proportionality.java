package org.qalyx.methods.fitting.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.ProductLimit;

/**
 * Grambsch and Therneau's score test that each log hazard ratio has no trend in g(t), the Kaplan-Meier probability of
 * an event before t. It uses each risk set's own variance, not the average of them.
 */
final class Proportionality {
    private final int terms;
    private final double[] score;
    private final double[][] variance;
    private final double[] least;
    private final double[] times;
    private final double[][] residuals;
    private int unfilled;

    Proportionality(SurvivalData data, PartialLikelihood likelihood, CoxFit fit, double events) {
        terms = fit.beta().length;
        score = new double[terms];
        variance = new double[terms][terms];
        unfilled = (int)
                IntStream.range(0, data.size()).filter(i -> data.events()[i]).count();
        times = new double[unfilled];
        residuals = new double[terms][unfilled];
        ProductLimit table = ProductLimit.of(data);
        double[] steps = table.times();
        double[] survival = table.survival();
        double[][] cross = new double[terms][terms];
        likelihood.at(fit.beta(), (time, weight, residual, information) -> {
            int step = Arrays.binarySearch(steps, time);
            double g = step <= 0 ? 0 : 1 - survival[step - 1];
            times[--unfilled] = time;
            for (int a = 0; a < terms; a++) {
                score[a] += g * weight * residual[a];
                residuals[a][unfilled] = fit.beta()[a] + events * PartialLikelihood.dot(fit.covariance()[a], residual);
                for (int b = 0; b < terms; b++) {
                    cross[a][b] += g * information[a][b];
                    variance[a][b] += g * g * information[a][b];
                }
            }
        });
        least = new double[terms];
        for (int a = 0; a < terms; a++) {
            least[a] = 1e-9 * Math.abs(variance[a][a]) + 1e-14 * events;
            double[] explained = CoxFit.times(fit.covariance(), cross[a]);
            for (int b = 0; b < terms; b++) {
                variance[a][b] -= PartialLikelihood.dot(explained, cross[b]);
            }
        }
    }

    /** Returns a term's chi-square on one degree of freedom, or null if the events cannot show a trend. */
    @Nullable
    Double chiSquare(int term) {
        return variance[term][term] > least[term] ? score[term] * score[term] / variance[term][term] : null;
    }

    /** Returns the chi-square of all terms together, or null likewise. */
    @Nullable
    Double overall() {
        return CoxFit.inverse(variance, least)
                .map(inverse -> PartialLikelihood.dot(score, CoxFit.times(inverse, score)))
                .orElse(null);
    }

    /** Returns the time of each event, rising. */
    double[] times() {
        return times;
    }

    /** Returns the scaled Schoenfeld residuals plus the coefficient: each is a noisy estimate of it at that time. */
    double[] residuals(int term) {
        return residuals[term];
    }
}
