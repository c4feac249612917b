package org.qalyx.methods.anova;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Worked examples of O'Hagan, Stevenson and Madan (2005), recomputed from the inputs that they print. */
class PaperTests {
    @Test
    void osteoporosis() {
        Variances found = new Variances(500, 10_000, 879.2, 230_495_731.0 / 499, 1.1935658e16 / (500 * 9999.0));
        assertEquals(2.38737e9, found.within(), 1e4);
        assertEquals(223_178.26, found.between(), 0.01);
        assertEquals(29_243.7, found.betweenError(), 0.1);
        assertEquals(923.83, found.meanError() * found.meanError(), 0.01);
        assertEquals(10_697, found.ratio(), 0.5);
        double[][] rows = Synthetic.rows(new double[] {0, 879.2}, new double[][] {{0, 0}, {0, found.observed()}});
        Increments increments = Synthetic.increments(rows, new double[][] {{0, 0}, {0, found.within()}}, 10_000);
        assertEquals(
                0.96863,
                Synthetic.at(new Shrinkage(increments).normal(), 1)
                        .probabilities()
                        .get(1),
                1e-5);
    }

    @Test
    void sampleSizes() {
        assertEquals(5_400_067.4, Split.totalFor(10_695, 0.126), 0.1);
        assertEquals(10_653.80, Split.patientsFor(10_695, 5_400_067.4), 0.01);
        assertEquals(1658.717, Split.totalFor(8, 0.2), 0.001);
        assertEquals(8.9188, Split.patientsFor(8, 1658.717), 0.0001);
        assertEquals(new Split(186, 9), Split.forPrecision(8, 0.2));
        // The saving over the standard design is about 2.5 / c1, where c1 is half the precision.
        assertEquals(
                50,
                Split.standard(1000, 0.1).total()
                        / Split.forPrecision(1000, 0.1).total(),
                1);
    }

    @Test
    void arthritisCurve() {
        // The noise is made up: it is added to the published covariance, and must come out again.
        double[][] observed = {{1.1937e7 + 4e7, 332.19 - 500}, {332.19 - 500, 0.046619 + 0.09}};
        Increments increments = Synthetic.increments(
                Synthetic.rows(new double[] {42_594, 1.2639}, observed), new double[][] {{4e9, -5e4}, {-5e4, 9}}, 100);
        Mixture normal = new Shrinkage(increments).normal();
        assertEquals(0.21112, Synthetic.at(normal, 30_000).probabilities().get(1), 1e-5);
        assertEquals(0.49997, Synthetic.at(normal, 33_700).probabilities().get(1), 1e-5);
        assertEquals(0.84810, Synthetic.at(normal, 40_000).probabilities().get(1), 1e-5);
    }

    @Test
    void designsReachTheirPrecisionAndNoSplitOfABudgetDoesBetter() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double ratio = StrictMath.pow(10, 5 * random.nextDouble() - 2);
            double wanted = 0.01 + 0.2 * random.nextDouble();
            Split split = Split.forPrecision(ratio, wanted);
            assertTrue(precision(split, ratio) <= wanted * 1.001);
            Split best = Split.forBudget(ratio, split.total());
            assertTrue(best.total() <= split.total());
            for (double factor : new double[] {0.5, 2}) {
                double patients = Math.max(2, Math.rint(best.patients() * factor));
                assertTrue(precision(best, ratio)
                        <= 1.01 * precision(new Split(Math.floor(split.total() / patients), patients), ratio));
            }
        }
    }

    private static double precision(Split split, double ratio) {
        return new Variances((int) split.draws(), (int) split.patients(), 0, 1 + ratio / split.patients(), ratio)
                .precision();
    }
}
