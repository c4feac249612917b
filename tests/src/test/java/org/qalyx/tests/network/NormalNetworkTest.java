package org.qalyx.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Distribution;
import org.qalyx.api.InputException;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;
import org.qalyx.methods.bayesian.network.FixedNetwork;
import org.qalyx.methods.bayesian.network.RandomNetwork;
import org.qalyx.tests.Harness;

/** Normal likelihoods against closed forms. */
class NormalNetworkTest {
    private static final Map<String, Object> SHORT = Map.of("iterations", 4000, "warmup", 100, "better", "lower");
    /** Differences of 1, 2 and 4, with variances 1, 0.5 and 2. */
    private static final Trials PAIRS = Trials.means(new double[][] {
        {0, 0, 10, 0.5}, {0, 1, 11, 0.5}, {1, 1, 22, 0.1}, {1, 0, 20, 0.4}, {2, 0, 5, 1}, {2, 1, 9, 1}
    });

    @Test
    void twoTreatmentsGiveTheInverseVarianceMeanAndCochransQ() {
        var found = PAIRS.run(new FixedNetwork(), SHORT);
        double sd = Math.sqrt(1 / 3.5);
        assertEquals(2, found.synthesis().estimates().get(0).value(), 0.02);
        assertEquals(sd, found.synthesis().estimates().get(0).se(), 0.015);
        assertEquals(4, found.number("fit", "pd"), 0.1);
        assertEquals(3 + 4, found.number("fit", "residual_deviance"), 0.1);
        assertEquals(3 + 8, found.number("fit", "dic"), 0.2);
        assertEquals(-2, found.number("league", "a", "b", "mean"), 0.02);
        assertEquals("", found.warnings());
    }

    @Test
    void aStatedPriorIsConjugate() {
        var found = PAIRS.run(new FixedNetwork(), Map.of("iterations", 4000, "prior_mean", -1.0, "prior_sd", 0.5));
        assertEquals((7 - 4) / 7.5, found.synthesis().estimates().get(0).value(), 0.012);
        assertFalse(found.report().values().containsKey("ranking"));
    }

    @Test
    void anIndirectComparisonAddsVariancesAndRanksFollowTheDirection() {
        Trials chain = Trials.means(new double[][] {{0, 0, 0, 0.5}, {0, 1, 1, 0.5}, {1, 1, 7, 1}, {1, 2, 6, 1}});
        var found = chain.run(new FixedNetwork(), SHORT);
        assertEquals(0, found.number("league", "c", "a", "mean"), 0.055);
        assertEquals(Math.sqrt(3), found.number("league", "c", "a", "sd"), 0.04);
        assertEquals(0, found.number("league", "c", "a", "direct_studies"));
        double lowest = Normal.cdf(-1) * Normal.cdf(-1 / Math.sqrt(2));
        assertEquals(lowest, found.number("ranking", "b", "probability_best"), 0.007);
        double sucra = (Normal.cdf(-1) + Normal.cdf(-1 / Math.sqrt(2))) / 2;
        assertEquals(sucra, found.number("ranking", "b", "sucra"), 0.01);
        var higher = chain.run(new FixedNetwork(), Map.of("iterations", 4000, "better", "higher"));
        assertEquals(1 - sucra, higher.number("ranking", "b", "sucra"), 0.01);
    }

    /** In a balanced two-way layout, tau^2 / 2 adds to each arm's variance and the residual squares are sufficient. */
    @Test
    void threeArmTrialsMatchTheTwoWayLayout() {
        double[][] y = {{0, 1, 3}, {0, 2.5, 1}, {0, -0.5, 2}, {0, 1.5, 4}, {0, 0.5, 0}};
        List<double[]> rows = new ArrayList<>();
        List<Studies.Contrast> contrasts = new ArrayList<>();
        double squares = 0;
        for (int i = 0; i < 5; i++) {
            for (int t = 0; t < 3; t++) {
                rows.add(new double[] {i, t, y[i][t] + 10 * i, 0.3});
                double residual = y[i][t] - (y[i][1] + y[i][2]) / 3 - t + 1;
                squares += residual * residual;
                if (t != 1) {
                    contrasts.add(new Trials.Difference(0, i, t, 1, y[i][t] - y[i][1], 0.6, 0.3));
                }
            }
        }
        double mass = 0;
        double meanTau = 0;
        double meanTau2 = 0;
        for (int j = 0; j < 1000; j++) {
            double tau = (j + 0.5) * 0.005;
            double variance = 0.3 + tau * tau / 2;
            double density = Portable.pow(variance, -4) * Portable.exp(-squares / 2 / variance);
            mass += density;
            meanTau += density * tau;
            meanTau2 += density * tau * tau;
        }
        double tau2 = meanTau2 / mass;
        double pooled = (0.6 + tau2) / 5;
        for (Trials trials : List.of(
                Trials.means(rows.toArray(double[][]::new)),
                new Trials(Studies.Layout.CONTRASTS, List.of(), contrasts, 5, 3))) {
            var found = trials.run(new RandomNetwork(), SHORT);
            assertEquals(meanTau / mass, found.number("posterior", "tau", "mean"), 0.025);
            assertEquals(2, found.synthesis().pooled().baseValues()[1], 0.025);
            assertEquals(Math.sqrt(pooled), found.number("league", "c", "b", "sd"), 0.025);
            assertEquals(
                    Math.sqrt(pooled + tau2),
                    found.synthesis().predictions().get(0).se(),
                    0.06);
            assertEquals((pooled + tau2) / 2, covariance(found.synthesis().predictive()), 0.13);
            assertEquals(pooled / 2, covariance(found.synthesis().pooled()), 0.025);
            assertEquals(trials.arms().isEmpty() ? 10 : 15, found.number("fit", "data_points"));
        }
    }

    @Test
    void contrastsHaveTheDevianceOfTheirOwnLikelihood() {
        var found = new Trials(
                        Studies.Layout.CONTRASTS,
                        List.of(),
                        List.of(
                                new Trials.Difference(0, 0, 1, 0, 1, 1, 0),
                                new Trials.Difference(1, 1, 0, 1, -2, 0.5, 0),
                                new Trials.Difference(2, 2, 1, 0, 4, 2, 0)),
                        3,
                        2)
                .run(new FixedNetwork(), SHORT);
        assertEquals(1, found.number("fit", "pd"), 0.05);
        assertEquals(3 + 1, found.number("fit", "residual_deviance"), 0.05);
    }

    @Test
    void contrastsOfOneStudyNeedTheirCovariance() {
        Trials trials = new Trials(
                Studies.Layout.CONTRASTS,
                List.of(),
                List.of(
                        new Trials.Difference(0, 0, 1, 0, 1, 1, 0),
                        new Trials.Difference(1, 0, 2, 0, 1, 1, 0),
                        new Trials.Difference(2, 1, 1, 0, 4, 2, 0)),
                2,
                3);
        Harness.assertSays(
                assertThrows(InputException.class, () -> trials.run(new FixedNetwork(), SHORT))
                        .getMessage(),
                "'study 0'",
                "covariance");
    }

    private static double covariance(Distribution joint) {
        int rows = 16_000;
        double[] row = new double[2];
        double[] mean = joint.baseValues();
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            joint.invert(new double[] {(i + 0.5) / rows}, row);
            sum += (row[0] - mean[0]) * (row[1] - mean[1]);
        }
        return sum / rows;
    }
}
