package org.qalyx.methods.anova;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Noise;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.numerics.Cholesky;

/** Simulations made without a model. The first strategy is always zero, and the threshold is 1. */
final class Synthetic {
    private Synthetic() {}

    /** Takes rows of cost and effect for each further strategy, and their covariance between patients. */
    static Increments increments(double[][] rows, double[][] within, int patients) {
        int size = within.length + 2;
        double[][][] totals = new double[size / 2][2][rows.length];
        double[][] covariance = new double[size][size];
        for (int a = 2; a < size; a++) {
            System.arraycopy(within[a - 2], 0, covariance[a], 2, size - 2);
            for (int draw = 0; draw < rows.length; draw++) {
                totals[a / 2][a % 2][draw] = rows[draw][a - 2];
            }
        }
        Decision decision = new Decision(
                List.of("cost"), List.of("qaly"), false, OptionalDouble.of(1), List.of(1.0), "", Setting.of(Map.of()));
        List<String> names = IntStream.range(0, size / 2).mapToObj(s -> "s" + s).toList();
        return Increments.of(new Simulation(
                        new Draws(Map.of(), rows.length, rows.length), names, List.of("cost", "qaly"), decision, totals)
                .withNoise(new Noise(patients, 2, covariance)));
    }

    /** Returns four rows with exactly this mean and sample covariance. */
    static double[][] rows(double[] mean, double[][] covariance) {
        double r = Math.sqrt(1.5);
        double[][] rows = {{r, 0}, {-r, 0}, {0, r}, {0, -r}};
        for (double[] row : rows) {
            new Cholesky(covariance).correlate(row);
            Arrays.setAll(row, a -> row[a] + mean[a]);
        }
        return rows;
    }

    static Prospect at(Mixture mixture, double threshold) {
        return mixture.over(List.of(threshold), RandomStream.seeded(1)).get(0);
    }
}
