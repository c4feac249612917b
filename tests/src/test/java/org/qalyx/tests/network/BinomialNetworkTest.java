package org.qalyx.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.InputException;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;
import org.qalyx.methods.bayesian.network.FixedNetwork;
import org.qalyx.methods.bayesian.network.RandomNetwork;
import org.qalyx.tests.Harness;

/** The exact binomial likelihood against integration on a grid, on counts too small for a normal approximation. */
class BinomialNetworkTest {
    private static final double[][] SPARSE = {
        {0, 0, 0, 12},
        {0, 1, 4, 11},
        {1, 0, 2, 20},
        {1, 1, 1, 18},
        {2, 0, 5, 9},
        {2, 1, 8, 8},
        {3, 0, 0, 6},
        {3, 1, 0, 7}
    };
    private static final int POINTS = 241;
    private static final double STEP = 0.1;
    private static final Map<String, Object> SHORT = Map.of("iterations", 1000, "warmup", 300);

    @Test
    void fixedEffectsMatchTheGrid() {
        var found = Trials.counts(SPARSE)
                .run(
                        new FixedNetwork(),
                        Map.of("iterations", 5000, "prior_sd", 2.0, "baseline_mean", -1.0, "baseline_sd", 3.0));
        double[][] likelihood = likelihoods();
        double[] sums = new double[3];
        for (int j = 0; j < POINTS; j++) {
            double density = Normal.density(at(j) / 2);
            for (double[] study : likelihood) {
                density *= study[j];
            }
            sums[0] += density;
            sums[1] += density * at(j);
            sums[2] += density * at(j) * at(j);
        }
        double mean = sums[1] / sums[0];
        assertEquals(mean, found.number("posterior", "b vs a", "mean"), 0.02);
        assertEquals(Math.sqrt(sums[2] / sums[0] - mean * mean), found.number("posterior", "b vs a", "sd"), 0.015);
    }

    @Test
    void randomEffectsMatchTheGrid() {
        var found = Trials.counts(SPARSE)
                .run(
                        new RandomNetwork(),
                        Map.of(
                                "iterations",
                                5000,
                                "prior_sd",
                                2.0,
                                "baseline_mean",
                                -1.0,
                                "baseline_sd",
                                3.0,
                                "tau_upper",
                                2.0));
        double[][] likelihood = likelihoods();
        double[] sums = new double[3];
        for (int t = 0; t < 20; t++) {
            double tau = 0.1 * (t + 0.5);
            double[] kernel = IntStream.range(0, POINTS)
                    .mapToDouble(lag -> Normal.density(lag * STEP / tau))
                    .toArray();
            double area = 2 * Arrays.stream(kernel).sum() - kernel[0];
            for (int j = 0; j < POINTS; j++) {
                double density = Normal.density(at(j) / 2);
                for (double[] study : likelihood) {
                    double mixed = 0;
                    for (int k = 0; k < POINTS; k++) {
                        mixed += study[k] * kernel[Math.abs(j - k)];
                    }
                    density *= mixed / area;
                }
                sums[0] += density;
                sums[1] += density * at(j);
                sums[2] += density * tau;
            }
        }
        assertEquals(sums[1] / sums[0], found.number("posterior", "b vs a", "mean"), 0.03);
        assertEquals(sums[2] / sums[0], found.number("posterior", "tau", "mean"), 0.02);
    }

    @Test
    void identicalLargeTrialsMixThoughTauIsNearZero() {
        double[][] rows = new double[24][];
        Arrays.setAll(rows, k -> new double[] {k >> 1, k % 2, 1000 + 200 * (k % 2), 10_000});
        var found = Trials.counts(rows).run(new RandomNetwork(), SHORT);
        assertTrue(found.number("posterior", "tau", "median") < 0.02);
        assertTrue(found.number("sampling", "min_ess") > 800);
        assertEquals(Portable.log(1200.0 / 8800 * 9), found.number("posterior", "b vs a", "mean"), 0.002);
        assertEquals("", found.warnings());
    }

    @Test
    void theOrderOfTheChainsChangesNoBit() {
        var forwards = Trials.counts(SPARSE).run(new RandomNetwork(), SHORT, false);
        var backwards = Trials.counts(SPARSE).run(new RandomNetwork(), SHORT, true);
        assertEquals(forwards.synthesis().predictions(), backwards.synthesis().predictions());
        assertEquals(forwards.number("fit", "dic"), backwards.number("fit", "dic"));
    }

    @Test
    void warnsOfPoorFitAndOfWhatOnlyThePriorDecides() {
        Trials trials = Trials.counts(new double[][] {
            {0, 0, 10, 100}, {0, 1, 60, 100}, {1, 0, 60, 100}, {1, 1, 10, 100}, {2, 0, 9, 30}, {2, 2, 0, 30}
        });
        Harness.assertSays(
                trials.run(new FixedNetwork(), SHORT).warnings(),
                "fits poorly",
                "6 data points",
                "do not bound the effect of c against a");
        Harness.assertSays(trials.run(new RandomNetwork(), SHORT).warnings(), "only 1 comparison");
    }

    @Test
    void namesThePartsOfADisconnectedNetwork() {
        Trials trials = Trials.counts(
                new double[][] {{0, 0, 1, 9}, {0, 2, 2, 9}, {1, 1, 3, 9}, {1, 3, 4, 9}, {2, 3, 3, 9}, {2, 4, 4, 9}});
        Harness.assertSays(
                assertThrows(InputException.class, () -> trials.run(new RandomNetwork(), SHORT))
                        .getMessage(),
                "disconnected",
                "(a, c) and (b, d, e)");
    }

    private static double at(int index) {
        return STEP * (index - 120);
    }

    /** Returns each study's likelihood at each log odds ratio, with its baseline integrated out. */
    private static double[][] likelihoods() {
        double[][] likelihood = new double[SPARSE.length / 2][POINTS];
        for (int i = 0; i < likelihood.length; i++) {
            for (int j = 0; j < POINTS; j++) {
                for (int m = -64; m <= 64; m++) {
                    double baseline = m / 4.0;
                    likelihood[i][j] += Normal.density((baseline + 1) / 3)
                            * binomial(SPARSE[2 * i], baseline)
                            * binomial(SPARSE[2 * i + 1], baseline + at(j));
                }
            }
        }
        return likelihood;
    }

    private static double binomial(double[] arm, double logOdds) {
        return Portable.exp(arm[2] * logOdds - arm[3] * Portable.log1p(Portable.exp(logOdds)));
    }
}
