package org.qalyx.core.shell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScatterTest {
    /** Against the two-pass definitions, with totals far from zero and split into runs at random. */
    @Test
    void runsMergeIntoTheMeansAndCovariancesOfAll() {
        Random random = new Random(5);
        for (int trial = 0; trial < 50; trial++) {
            double[][] rows = new double[2 + random.nextInt(200)][];
            Arrays.setAll(rows, any -> new double[] {1e9 + random.nextGaussian(), random.nextDouble()});
            Scatter whole = new Scatter(2);
            for (int first = 0; first < rows.length; ) {
                Scatter run = new Scatter(2);
                for (int end = Math.min(rows.length, first + 1 + random.nextInt(40)); first < end; first++) {
                    run.add(rows[first]);
                }
                whole.include(run);
            }
            double[] found = new double[3];
            whole.addCovariancesTo(found);
            assertEquals(mean(rows, 0), whole.mean(0), 1e-6);
            assertArrayEquals(
                    new double[] {covariance(rows, 0, 0), covariance(rows, 1, 0), covariance(rows, 1, 1)}, found, 1e-9);
        }
    }

    private static double mean(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).average().orElseThrow();
    }

    private static double covariance(double[][] rows, int a, int b) {
        double meanA = mean(rows, a);
        double meanB = mean(rows, b);
        return Arrays.stream(rows)
                        .mapToDouble(row -> (row[a] - meanA) * (row[b] - meanB))
                        .sum()
                / (rows.length - 1);
    }
}
