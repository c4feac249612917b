package org.qalyx.tests.bayesian;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Distribution;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.tests.Harness;

class BayesianMetaAnalysisTest {
    private static final double[] EFFECTS = {-0.9, -0.2, 0.3, -1.4, -0.6, 0.1, -0.5, -1.1};
    private static final double[] VARIANCES = {0.05, 0.2, 0.1, 0.3, 0.02, 0.08, 0.15, 0.04};
    private static final double[] DOSES = {30, 12, 10, 45, 25, 22, 14, 28};

    /** Without sampling error, a flat mean and a gamma precision are conjugate, and give Student's t. */
    @Test
    void agreesWithTheNormalGammaClosedForm() {
        double[] tiny = new double[8];
        Arrays.fill(tiny, 1e-14);
        GivenStudies studies = new GivenStudies(EFFECTS, tiny);
        Synthesis found = studies.pool(
                Map.of("prior_sd", 1e7, "tau_prior", "gamma", "precision_shape", 2, "precision_rate", 0.5));
        double mean = Arrays.stream(EFFECTS).sum() / 8;
        double shape = 2 + 3.5;
        double rate =
                0.5 + Arrays.stream(EFFECTS).map(y -> (y - mean) * (y - mean)).sum() / 2;
        TDistribution t = new TDistribution(2 * shape, 1e-13);
        assertEquals(mean, found.estimates().get(0).value(), 1e-10);
        assertEquals(Math.sqrt(rate / (shape - 1) / 8), found.estimates().get(0).se(), 1e-10);
        assertEquals(
                Math.sqrt(rate / (shape - 1) * 9 / 8),
                found.predictions().get(0).se(),
                1e-10);
        for (double p : new double[] {1e-5, 0.025, 0.4, 0.5, 0.975}) {
            double point = t.inverseCumulativeProbability(p);
            assertEquals(mean + point * Math.sqrt(rate / shape / 8), ((Univariate) found.pooled()).quantile(p), 1e-8);
            assertEquals(
                    mean + point * Math.sqrt(rate / shape * 9 / 8),
                    ((Univariate) found.predictive()).quantile(p),
                    1e-8);
        }
        GammaDistribution precision = new GammaDistribution(shape, 1 / rate, 1e-13);
        assertEquals(1 / precision.inverseCumulativeProbability(0.5), found.tau2(), 1e-9);
        assertEquals(
                1 / Math.sqrt(precision.inverseCumulativeProbability(0.025)), studies.reported("tau", "upper"), 1e-9);
    }

    /** With the mean known, the same conjugacy gives a mean of tau squared that is only just finite. */
    @Test
    void keepsTheFarTailOfAVagueGammaPrior() {
        Synthesis found = new GivenStudies(new double[] {-1, 1}, new double[] {1e-14, 1e-14})
                .pool(Map.of(
                        "prior_sd", 1e-9, "tau_prior", "gamma", "precision_shape", 0.001, "precision_rate", 0.001));
        assertEquals(Math.sqrt(1.001 / 0.001), found.predictions().get(0).se(), 1e-7);
    }

    /** A prior that all but fixes tau leaves the conjugate normal update, and tests that a narrow peak is found. */
    @Test
    void agreesWithTheClosedFormForAKnownTau() {
        GivenStudies studies = new GivenStudies(EFFECTS, VARIANCES);
        Synthesis found = studies.pool(Map.of(
                "prior_mean",
                0.2,
                "prior_sd",
                0.5,
                "tau_prior",
                "log-normal",
                "tau2_meanlog",
                Math.log(0.09),
                "tau2_sdlog",
                1e-4));
        double precision = 4;
        double sum = 0.8;
        for (int i = 0; i < 8; i++) {
            precision += 1 / (VARIANCES[i] + 0.09);
            sum += EFFECTS[i] / (VARIANCES[i] + 0.09);
        }
        assertEquals(sum / precision, found.estimates().get(0).value(), 1e-8);
        assertEquals(
                sum / precision + 1.959963985 / Math.sqrt(precision),
                found.estimates().get(0).upper(),
                1e-8);
        double pull = 0.05 / 0.14;
        assertEquals((1 - pull) * -0.9 + pull * sum / precision, studies.reported("shrunken", "s0", "estimate"), 1e-8);
        assertEquals(
                Math.sqrt((1 - pull) * 0.05 + pull * pull / precision), studies.reported("shrunken", "s0", "se"), 1e-8);
        Harness.assertSays(studies.report.warnings().toString(), "The stated priors matter", "with the default priors");
    }

    @Test
    void agreesWithABruteForceGridUnderEachPrior() {
        compareWithGrid(Map.of("tau_upper", 3), tau -> 1);
        compareWithGrid(Map.of("tau_prior", "half-normal", "tau_scale", 0.3), new NormalDistribution(0, 0.3)::density);
        compareWithGrid(Map.of("tau_prior", "half-cauchy", "tau_scale", 0.2), new CauchyDistribution(0, 0.2)::density);
        LogNormalDistribution square = new LogNormalDistribution(-3, 1);
        compareWithGrid(
                Map.of("tau_prior", "log-normal", "tau2_meanlog", -3, "tau2_sdlog", 1),
                tau -> 2 * tau * square.density(tau * tau));
    }

    private static void compareWithGrid(Map<String, ?> priors, DoubleUnaryOperator density) {
        double[] sums = new double[6];
        for (double tau = 0.025; tau < 3; tau += 0.05) {
            double prior = density.applyAsDouble(tau);
            for (double level = -4.5; level < 3.5; level += 0.08) {
                for (double slope = -0.4; slope < 0.3; slope += 0.007) {
                    double exponent = level * level / 1e4 + slope * slope / 0.01;
                    double product = 1;
                    for (int i = 0; i < 8; i++) {
                        double gap = EFFECTS[i] - level - slope * (DOSES[i] - 23.25);
                        exponent += gap * gap / (VARIANCES[i] + tau * tau);
                        product *= VARIANCES[i] + tau * tau;
                    }
                    double weight = prior * Math.exp(-exponent / 2) / Math.sqrt(product);
                    double intercept = level - 23.25 * slope;
                    double[] terms = {1, intercept, intercept * intercept, slope, slope * slope, tau * tau};
                    for (int j = 0; j < 6; j++) {
                        sums[j] += weight * terms[j];
                    }
                }
            }
        }
        double[] mean = Arrays.stream(sums).map(sum -> sum / sums[0]).toArray();
        Map<String, Object> stated = new HashMap<>(priors);
        stated.put("slope_sd", 0.1);
        Synthesis found = new GivenStudies(EFFECTS, VARIANCES, DOSES).pool(stated);
        assertEquals(mean[1], found.estimates().get(0).value(), 2e-4);
        assertEquals(
                Math.sqrt(mean[2] - mean[1] * mean[1]), found.estimates().get(0).se(), 3e-4);
        assertEquals(mean[3], found.estimates().get(1).value(), 1e-5);
        assertEquals(
                Math.sqrt(mean[4] - mean[3] * mean[3]), found.estimates().get(1).se(), 1e-5);
        assertEquals(
                Math.sqrt(mean[2] - mean[1] * mean[1] + mean[5]),
                found.predictions().get(0).se(),
                5e-4);
    }

    @Test
    void drawsFollowTheReportedIntervals() {
        for (double[] covariate : new double[][] {{}, DOSES}) {
            Synthesis found = new GivenStudies(EFFECTS, VARIANCES, covariate).pool(Map.of());
            checkDraws(found.pooled(), found.estimates());
            checkDraws(found.predictive(), found.predictions());
            assertEquals(1, Arrays.stream(found.weights()).sum(), 1e-10);
        }
    }

    private static void checkDraws(Distribution distribution, List<Estimate> estimates) {
        RandomStream random = RandomStream.seeded(4);
        double[] draw = new double[estimates.size()];
        double[][] outside = new double[draw.length][2];
        for (int n = 0; n < 100_000; n++) {
            distribution.sample(random, draw);
            for (int j = 0; j < draw.length; j++) {
                outside[j][0] += draw[j] < estimates.get(j).lower() ? 1e-5 : 0;
                outside[j][1] += draw[j] > estimates.get(j).upper() ? 1e-5 : 0;
            }
        }
        for (int j = 0; j < draw.length; j++) {
            assertArrayEquals(new double[] {0.025, 0.025}, outside[j], 0.002);
            assertEquals(estimates.get(j).value(), distribution.baseValues()[j], 1e-12);
        }
    }

    @Test
    void defaultsFollowTheUnitsOfEffectsAndCovariates() {
        Synthesis plain = new GivenStudies(EFFECTS, VARIANCES, DOSES).pool(Map.of());
        for (double unit : new double[] {1e-4, 1e3, 1e9}) {
            GivenStudies scaled = new GivenStudies(
                    Arrays.stream(EFFECTS).map(y -> y * unit).toArray(),
                    Arrays.stream(VARIANCES).map(v -> v * unit * unit).toArray(),
                    Arrays.stream(DOSES).map(x -> 2000 + x / 1000).toArray());
            Synthesis found = scaled.pool(Map.of());
            assertEquals(
                    plain.estimates().get(1).upper(), found.estimates().get(1).upper() / unit / 1000, 1e-9);
            assertEquals(plain.tau2(), found.tau2() / unit / unit, 1e-8);
            Harness.assertSays(scaled.report.sentences().toString(), "scaled by " + Wording.number(unit));
            assertEquals(List.of(), scaled.report.warnings());
        }
    }

    @Test
    void mirroringAndReorderingRandomStudiesMirrorsTheResult() {
        RandomStream random = RandomStream.seeded(11);
        for (int count : new int[] {2, 3, 5, 12, 60}) {
            double[] y = DoubleStream.generate(() -> 4 * random.nextDouble() - 1)
                    .limit(count)
                    .toArray();
            double[] v = DoubleStream.generate(() -> Math.exp(-14 * random.nextDouble()))
                    .limit(count)
                    .toArray();
            Estimate one = new GivenStudies(y, v).pool(Map.of()).predictions().get(0);
            Estimate other = new GivenStudies(
                            IntStream.range(0, count)
                                    .mapToDouble(i -> -y[count - 1 - i])
                                    .toArray(),
                            IntStream.range(0, count)
                                    .mapToDouble(i -> v[count - 1 - i])
                                    .toArray())
                    .pool(Map.of())
                    .predictions()
                    .get(0);
            assertEquals(one.lower(), -other.upper(), 1e-8);
            assertEquals(one.se(), other.se(), 1e-8);
        }
    }

    @Test
    void warnsOfFewStudiesAndOfABoundThatBinds() {
        GivenStudies few = new GivenStudies(Arrays.copyOf(EFFECTS, 3), Arrays.copyOf(VARIANCES, 3));
        few.pool(Map.of());
        Harness.assertSays(few.report.warnings().toString(), "only 3 studies");
        GivenStudies bound = new GivenStudies(EFFECTS, VARIANCES);
        bound.pool(Map.of("tau_upper", 0.3));
        Harness.assertSays(bound.report.warnings().toString(), "The bound of 0.3 holds tau down");
    }

    @Test
    void warnsOfRatiosWhoseTailWouldSwayAModel() {
        GivenStudies few = new GivenStudies(Arrays.copyOf(EFFECTS, 3), Arrays.copyOf(VARIANCES, 3));
        GivenStudies many = new GivenStudies(EFFECTS, VARIANCES);
        for (GivenStudies studies : List.of(few, many)) {
            studies.scale = Scale.LOG_ODDS_RATIO;
        }
        few.pool(Map.of());
        many.pool(Map.of("tau_prior", "half-normal", "tau_scale", 1));
        Harness.assertSays(few.report.warnings().toString(), "pooled ratio can be over 1,000 times");
        assertEquals(List.of(), many.report.warnings());
    }

    @Test
    void refusesPriorsThatAreIncompleteMisplacedOrExtreme() {
        Map.of(
                        "needs 'tau_scale'", Map.of("tau_prior", "half-normal"),
                        "does not belong to a uniform prior", Map.of("tau_scale", 1),
                        "no covariates", Map.of("slope_sd", 1),
                        "too extreme", Map.of("prior_sd", 1e200),
                        "cannot be computed accurately",
                                Map.of("tau_prior", "log-normal", "tau2_meanlog", -900, "tau2_sdlog", 1))
                .forEach((cause, priors) -> Harness.assertSays(
                        assertThrows(InputException.class, () -> new GivenStudies(EFFECTS, VARIANCES).pool(priors))
                                .getMessage(),
                        cause));
    }
}
