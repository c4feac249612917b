package org.qalyx.methods.distributions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.methods.distributions.Made.list;
import static org.qalyx.methods.distributions.Made.refused;
import static org.qalyx.methods.distributions.Made.single;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.DistributionFamily;

class UnivariateTest {
    private static final DistributionFamily BETA = new BetaFamily();
    private static final DistributionFamily GAMMA = new GammaFamily();
    private static final DistributionFamily LOGNORMAL = new LogNormalFamily();
    private static final DistributionFamily DISCRETE = new DiscreteFamily();

    static Stream<Univariate> distributions() {
        return Stream.of(
                single(BETA, "events", 2, "n", 100),
                single(BETA, "mean", 0.85, "sd", 0.03),
                single(BETA, "alpha", 0.3, "beta", 0.6),
                single(BETA, "alpha", 4, "beta", 0.5),
                single(GAMMA, "shape", 0.4, "rate", 2),
                single(GAMMA, "shape", 1, "scale", 3),
                single(GAMMA, "mean", 5294, "se", 1487),
                single(GAMMA, "mean", 100, "se", 1e-5),
                single(LOGNORMAL, "meanlog", -1, "sdlog", 0.3),
                single(LOGNORMAL, "mean", 100, "se", 40),
                single(new NormalFamily(), "mean", -2, "sd", 3),
                single(new UniformFamily(), "min", -1, "max", 4),
                single(new TriangularFamily(), "min", 1, "mode", 2, "max", 7),
                single(new TriangularFamily(), "min", 1, "mode", 7, "max", 7),
                single(DISCRETE, "values", list(5, -9, 1, 3, 99), "weights", list(2, 0, 5, 3, 0)));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void momentsQuantilesAndSamplesDescribeOneDistribution(Univariate distribution) {
        int n = 50_000;
        double[] quantiles = IntStream.range(0, n)
                .mapToDouble(i -> distribution.quantile((i + 0.5) / n))
                .toArray();
        assertArrayEquals(Arrays.stream(quantiles).sorted().toArray(), quantiles);
        double mean = Arrays.stream(quantiles).sum() / n;
        double sd = Math.sqrt(
                Arrays.stream(quantiles).map(x -> (x - mean) * (x - mean)).sum() / n);
        assertEquals(mean, distribution.mean(), 1e-4 * sd);
        assertEquals(sd, distribution.sd(), 1e-3 * sd);
        RandomStream random = RandomStream.seeded(1);
        double[] sample = DoubleStream.generate(() -> distribution.sample(random))
                .limit(n)
                .sorted()
                .toArray();
        // Kolmogorov's bound at the 0.1% level, in ranks.
        int slack = (int) (1.95 * Math.sqrt(n));
        for (int i = slack; i < n - slack; i++) {
            assertTrue(quantiles[i - slack] <= sample[i] && sample[i] <= quantiles[i + slack]);
        }
    }

    @Test
    void fitsMatchTheTextbook() {
        // Briggs, Claxton and Sculpher (2006), sections 4.3.3 and 4.8, and the workbook of exercise 5.7.
        assertEquals(
                single(BETA, "alpha", 87.140625, "beta", 29.046875).quantile(0.1),
                single(BETA, "mean", 0.75, "se", 0.04).quantile(0.1),
                1e-12);
        assertEquals(
                single(GAMMA, "shape", 12.674940721, "scale", 417.67453721).quantile(0.9),
                single(GAMMA, "mean", 5294, "se", 1487).quantile(0.9),
                1e-6);
        Univariate ratio = single(LOGNORMAL, "median", 0.509, "ci", list(0.365, 0.710));
        assertEquals(0.509, ratio.base());
        assertEquals(0.5163853450, ratio.mean(), 1e-10);
    }

    @Test
    void aNormalIntervalGivesTheStandardError() {
        DistributionFamily normal = new NormalFamily();
        Univariate stated = single(normal, "mean", -1, "ci", list(-4.92, 2.92));
        assertEquals(-1, stated.base());
        assertEquals(2, stated.sd(), 1e-14);
        assertEquals(2.92, stated.quantile(0.975), 1e-4);
        refused("the lower one first", normal, "mean", 0, "ci", list(1, -1));
        refused("two limits", normal, "mean", 0, "ci", list(-1, 0, 1));
        refused("lie within its interval, 1 to 2", normal, "mean", 3, "ci", list(1, 2));
        refused("(mean, se) or (mean, ci)", normal, "mean", 0, "se", 1, "ci", list(-1, 1));
    }

    @Test
    void theBaseCaseUsesTheStatedNumber() {
        assertEquals(0.85, single(BETA, "mean", 0.85, "se", 0.03).base());
        assertEquals(0.02, single(BETA, "events", 2, "n", 100).base());
        assertEquals(0.2, single(GAMMA, "shape", 0.4, "rate", 2).base());
        assertEquals(100, single(LOGNORMAL, "mean", 100, "se", 40).base());
        assertEquals(1, single(LOGNORMAL, "meanlog", 0, "sdlog", 2).base());
    }

    @Test
    void noSpreadGivesAFixedValue() {
        for (DistributionFamily family : List.of(BETA, GAMMA, LOGNORMAL, new NormalFamily())) {
            assertEquals(0.3, single(family, "mean", 0.3, "se", 0).quantile(0.99));
            assertEquals(0, single(family, "mean", 0, "se", 0).quantile(0.99));
        }
        assertEquals(0, single(BETA, "events", 0, "n", 9).quantile(0.99));
        assertEquals(1, single(BETA, "events", 9, "n", 9).quantile(0.01));
    }

    @Test
    void tinyShapesGiveZeroOrOneInProportion() {
        Univariate beta = single(BETA, "alpha", 1e-315, "beta", 3e-315);
        RandomStream random = RandomStream.seeded(1);
        assertEquals(
                2500,
                DoubleStream.generate(() -> beta.sample(random)).limit(10_000).sum(),
                150);
        assertEquals(0, beta.quantile(0.74));
        assertEquals(1, beta.quantile(0.76));
    }

    @Test
    void aWrongSetOfArgumentsListsTheRightOnes() {
        refused(
                "beta distribution cannot be stated by (n, mean). It takes (alpha, beta) or (events, n) or (mean, se).",
                BETA,
                "mean",
                0.1,
                "n",
                9);
        refused("(mean, se, sd)", GAMMA, "mean", 1, "se", 1, "sd", 1);
        refused("(shape, scale, rate)", GAMMA, "shape", 1, "scale", 1, "rate", 1);
        refused("(meanlog, sd)", LOGNORMAL, "meanlog", 1, "sd", 1);
        refused("normal distribution has no arguments", new NormalFamily());
    }

    @Test
    void impossibleValuesAreExplained() {
        refused("se must be below 0.3.", BETA, "mean", 0.1, "se", 0.5);
        refused("sd must be below 0.3.", BETA, "mean", 0.1, "sd", 0.3);
        refused("se must be 0.", BETA, "mean", 1, "se", 0.1);
        refused("mean = 85", BETA, "mean", 85, "se", 3);
        refused("at most n, which is 9", BETA, "events", 10, "n", 9);
        refused("alpha = 0", BETA, "alpha", 0, "beta", 9);
        refused("mean = -5", GAMMA, "mean", -5, "se", 1);
        refused("se = -1", GAMMA, "mean", 5, "se", -1);
        refused("within its interval, 0.5 to 0.9", LOGNORMAL, "median", 1, "ci", list(0.5, 0.9));
        refused("the lower one first", LOGNORMAL, "median", 0.7, "ci", list(0.9, 0.5));
        refused("too large", LOGNORMAL, "meanlog", 5294, "sdlog", 1487);
        refused("at least min", new UniformFamily(), "min", 2, "max", 1);
        refused("mode = 9", new TriangularFamily(), "min", 1, "mode", 9, "max", 7);
        refused("2 values but 1 weights", DISCRETE, "values", list(1, 2), "weights", list(1));
        refused("-1 among its weights", DISCRETE, "values", list(1, 2), "weights", list(2, -1));
        refused("add up to 0", DISCRETE, "values", list(1), "weights", list(0));
    }
}
