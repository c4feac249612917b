package org.qalyx.core.mcmc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;

/** Expected values are the moments of conjugate posteriors. */
class MetropolisTest {
    private static Posterior sample(boolean many, LogDensity density, double[] start, String... names) {
        return new Threads(many).run(4000, Metropolis.around(Mode.of(density, start), density), names);
    }

    private static void assertMoments(Posterior posterior, String name, double mean, double sd) {
        Marginal found = posterior.marginal(name);
        assertEquals(mean, found.mean(), 4 * found.error(), name);
        assertEquals(sd, found.sd(), 0.06 * sd, name);
        assertTrue(found.reliable(), found::toString);
    }

    @Test
    void matchesTheBetaPosteriorOfAProportion() {
        Posterior posterior =
                sample(false, p -> 2 * StrictMath.log(p[0]) + 17 * StrictMath.log(1 - p[0]), new double[] {0.9}, "p");
        assertMoments(posterior, "p", 3.0 / 21, Math.sqrt(3.0 * 18 / (21 * 21 * 22)));
    }

    @Test
    void matchesAnExponentialWhoseModeIsOnTheEdge() {
        Posterior posterior = sample(false, x -> x[0] < 0 ? Double.NaN : -2 * x[0], new double[] {3}, "x");
        assertMoments(posterior, "x", 0.5, 0.5);
        assertEquals(StrictMath.log(2) / 2, posterior.marginal("x").median(), 0.03);
    }

    /** The precision is gamma(4, 2), and the mean given it is normal(5, 1 / (3 precision)). */
    @Test
    void matchesTheNormalGammaPosterior() {
        LogDensity density = x -> 4.5 * x[1] - StrictMath.exp(x[1]) * (2 + 1.5 * (x[0] - 5) * (x[0] - 5));
        Posterior posterior =
                sample(false, density, new double[2], "mean", "log").with("precision", row -> StrictMath.exp(row[1]));
        assertMoments(posterior, "mean", 5, Math.sqrt(2.0 / 9));
        assertMoments(posterior, "precision", 2, 1);
    }

    @Test
    void needsNoHelpWithUnitsOrCorrelation() {
        Random random = new Random(3);
        for (int trial = 0; trial < 3; trial++) {
            double wide = StrictMath.pow(10, 8 * random.nextDouble());
            double narrow = StrictMath.pow(10, -8 * random.nextDouble());
            LogDensity density = x -> {
                double a = x[0] / wide - 40;
                double b = (x[1] / narrow - 0.999 * a) / Math.sqrt(1 - 0.999 * 0.999);
                return -(a * a + b * b) / 2;
            };
            Posterior posterior = sample(false, density, new double[2], "a", "b");
            assertMoments(posterior, "a", 40 * wide, wide);
            assertMoments(posterior, "b", 0, narrow);
            assertTrue(posterior.marginal("b").bulkSize() > 8000);
        }
    }

    @Test
    void givesTheSameBitsOnAnyThreads() {
        LogDensity density = x -> -x[0] * x[0];
        assertArrayEquals(
                sample(false, density, new double[1], "x").column("x"),
                sample(true, density, new double[1], "x").column("x"));
    }

    @Test
    void stopsWhenInterrupted() {
        LogDensity density = x -> -x[0] * x[0];
        Chain.Starter starter = Metropolis.around(
                Mode.of(density, new double[1]),
                density,
                (point, value, into) -> Thread.currentThread().interrupt());
        assertThrows(CancellationException.class, () -> new Threads(false).run(100, starter, "x"));
        assertTrue(Thread.interrupted());
    }

    @Test
    void refusesRunsThatCannotBeCheckedOrAreTooLong() {
        Signature signature = new Signature("", Mcmc.arguments(2000, 10_000));
        for (Map<String, Integer> given : List.of(
                Map.of("chains", 1),
                Map.of("chains", 65),
                Map.of("warmup", -1),
                Map.of("iterations", 99),
                Map.of("iterations", Integer.MAX_VALUE))) {
            assertThrows(
                    InputException.class, () -> Mcmc.of(Arguments.of(signature, given), new Threads(false).limits()));
        }
    }
}
