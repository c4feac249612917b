package org.qalyx.methods.anova;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Summary;

class ShrinkageTests {
    @Test
    void hybridEqualsThePapersMatrixFormula() {
        RealMatrix observed = MatrixUtils.createRealMatrix(new double[][] {{9, 2}, {2, 4}});
        RealMatrix noise = MatrixUtils.createRealMatrix(new double[][] {{5, -1}, {-1, 1}});
        RealVector mean = MatrixUtils.createRealVector(new double[] {1, 1.5});
        double[][] rows = Synthetic.rows(mean.toArray(), observed.getData());
        RealMatrix w = observed.subtract(noise).multiply(MatrixUtils.inverse(observed));
        RealVector l = MatrixUtils.createRealVector(new double[] {-1, 2});
        double sd = Math.sqrt(l.dotProduct(w.multiply(noise).operate(l)));
        double expected = Arrays.stream(rows)
                .map(row -> w.operate(MatrixUtils.createRealVector(row).subtract(mean))
                        .add(mean))
                .mapToDouble(shrunk -> Normal.cdf(l.dotProduct(shrunk) / sd))
                .average()
                .orElseThrow();
        Shrinkage shrinkage = new Shrinkage(
                Synthetic.increments(rows, noise.scalarMultiply(10).getData(), 10));
        assertEquals(0, shrinkage.negativeComponents());
        assertEquals(
                expected, Synthetic.at(shrinkage.hybrid(), 2).probabilities().get(1), 1e-12);
    }

    @Test
    void aNegativeEstimateIsCountedAndHeldAtItsMean() {
        double[][] rows = Synthetic.rows(new double[] {0, 1}, new double[][] {{1, 0}, {0, 5}});
        Increments increments = Synthetic.increments(rows, new double[][] {{30, 0}, {0, 10}}, 10);
        Shrinkage shrinkage = new Shrinkage(increments);
        assertEquals(-2, increments.netBenefit(1, 0).between(), 1e-12);
        assertEquals(1, shrinkage.negativeComponents());
        assertEquals(2, shrinkage.addedVariance(1, 1), 1e-12);
        assertEquals(
                Normal.cdf(0.5),
                Synthetic.at(shrinkage.normal(), 1).probabilities().get(1),
                1e-12);
    }

    @Test
    void hybridKeepsTheShapeThatTheNormalLoses() {
        // The truth is -1 or 3, with probabilities 3/4 and 1/4, under a little noise: the EVPI is 3/4.
        Random random = new Random(2);
        double[][] rows = IntStream.range(0, 4000)
                .mapToObj(i -> new double[] {0, (i % 4 == 0 ? 3 : -1) + 0.2 * random.nextGaussian()})
                .toArray(double[][]::new);
        Shrinkage shrinkage = new Shrinkage(Synthetic.increments(rows, new double[][] {{0, 0}, {0, 0.4}}, 10));
        assertEquals(0.25, Synthetic.at(shrinkage.hybrid(), 1).probabilities().get(1), 0.002);
        assertEquals(0.75, Synthetic.at(shrinkage.hybrid(), 1).evpi(), 0.015);
        assertEquals(0.5, Synthetic.at(shrinkage.normal(), 1).probabilities().get(1), 0.005);
    }

    @Test
    void copiesOfStrategiesShareTheirWinsAndLeaveTheEvpi() {
        Random random = new Random(3);
        for (int trial = 0; trial < 8; trial++) {
            double scale = StrictMath.pow(10, trial);
            double[][] rows = Synthetic.rows(
                    new double[] {scale * random.nextGaussian(), random.nextGaussian()},
                    new double[][] {{9 * scale * scale, scale}, {scale, 4}});
            double[][] within = {{20 * scale * scale, -3 * scale}, {-3 * scale, 20 * random.nextDouble() + 1}};
            Prospect two = Synthetic.at(new Shrinkage(Synthetic.increments(rows, within, 10)).hybrid(), scale);
            double[][] wide = {
                copies(within[0]), copies(within[1]), new double[6], new double[6], copies(within[0]), copies(within[1])
            };
            Increments copied = Synthetic.increments(
                    Arrays.stream(rows).map(ShrinkageTests::copies).toArray(double[][]::new), wide, 10);
            Prospect four = Synthetic.at(new Shrinkage(copied).hybrid(), scale);
            assertEquals(four.probabilities().get(0), four.probabilities().get(2));
            assertEquals(four.probabilities().get(1), four.probabilities().get(3));
            assertEquals(two.probabilities().get(1), 2 * four.probabilities().get(1), 0.01);
            assertEquals(two.evpi(), four.evpi(), 0.02 * scale);
        }
    }

    @Test
    void singularCovariancesOfAnyScaleAreReproduced() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            int size = 2 + 2 * random.nextInt(8);
            double[] scales = random.doubles(size)
                    .map(u -> u < 0.2 ? 0 : StrictMath.pow(10, 10 * u - 6))
                    .toArray();
            RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
            int rank = 1 + random.nextInt(size);
            RealMatrix rows = gaussian(random, 3 + random.nextInt(20), rank)
                    .multiply(gaussian(random, rank, size))
                    .multiply(scale);
            RealMatrix root = gaussian(random, 1 + random.nextInt(size), size)
                    .multiply(scale)
                    .scalarMultiply(random.nextInt(3));
            Increments increments = Synthetic.increments(
                    rows.getData(), root.transpose().multiply(root).getData(), 10);
            Shrinkage shrinkage = new Shrinkage(increments);
            for (int strategy = 1; strategy <= size / 2; strategy++) {
                Variances direct = increments.netBenefit(strategy, 100);
                assertEquals(
                        direct.between() + shrinkage.addedVariance(strategy, 100),
                        shrinkage.normal().variance(strategy, 100),
                        1e-6 * (direct.observed() + direct.noise()));
            }
        }
    }

    private static RealMatrix gaussian(Random random, int rows, int columns) {
        double[][] values = new double[rows][columns];
        Arrays.stream(values).forEach(row -> Arrays.setAll(row, a -> random.nextGaussian()));
        return MatrixUtils.createRealMatrix(values);
    }

    private static double[] copies(double[] pair) {
        return new double[] {pair[0], pair[1], 0, 0, pair[0], pair[1]};
    }

    @Test
    void theBetweenVarianceIsUnbiasedAndItsErrorIsItsSpread() {
        Random random = new Random(4);
        for (int design = 0; design < 5; design++) {
            int draws = 5 + random.nextInt(20);
            int patients = 2 + random.nextInt(8);
            double sd = 1 + 5 * random.nextDouble();
            double[] estimates = new double[2000];
            Arrays.setAll(
                    estimates, repeat -> experiment(random, draws, patients, sd).between());
            Summary summary = Summary.of(estimates, estimates.length);
            assertEquals(1, summary.mean(), 4 * summary.error().orElseThrow());
            assertEquals(
                    1,
                    summary.sd() / new Variances(draws, patients, 0, 1 + sd * sd / patients, sd * sd).betweenError(),
                    0.08);
        }
    }

    private static Variances experiment(Random random, int draws, int patients, double sd) {
        double[][] rows = new double[draws][2];
        double within = 0;
        for (double[] row : rows) {
            double truth = random.nextGaussian();
            double[] values = new double[patients];
            Arrays.setAll(values, patient -> truth + sd * random.nextGaussian());
            row[0] = Summary.meanOf(values);
            for (double value : values) {
                within += (value - row[0]) * (value - row[0]) / (draws * (patients - 1.0));
            }
        }
        return Synthetic.increments(rows, new double[][] {{within, 0}, {0, 0}}, patients)
                .netBenefit(1, 1);
    }
}
