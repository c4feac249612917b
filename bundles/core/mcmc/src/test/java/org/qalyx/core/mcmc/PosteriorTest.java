package org.qalyx.core.mcmc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;

class PosteriorTest {
    private static final int LENGTH = 10_000;

    /** Four stationary AR(1) chains of variance 1. */
    private static double[] autoregression(double correlation) {
        Random random = new Random(5);
        double[] values = new double[4 * LENGTH];
        for (int i = 0; i < values.length; i++) {
            double z = random.nextGaussian();
            values[i] =
                    i % LENGTH == 0 ? z : correlation * values[i - 1] + Math.sqrt(1 - correlation * correlation) * z;
        }
        return values;
    }

    private static Posterior chains(IntToDoubleFunction draw) {
        return Posterior.ofChains(
                List.of("x"),
                new double[][] {IntStream.range(0, 4 * LENGTH).mapToDouble(draw).toArray()},
                4);
    }

    /** The effective size of AR(1) is n (1 - r) / (1 + r). */
    @Test
    void findsTheEffectiveSizeOfAnAutoregression() {
        for (double r : new double[] {-0.3, 0, 0.5, 0.9}) {
            double[] values = autoregression(r);
            Posterior posterior = chains(i -> values[i]);
            double size = 4 * LENGTH * (1 - r) / (1 + r);
            assertEquals(size, posterior.marginal("x").bulkSize(), 0.12 * size);
            assertEquals(1, posterior.marginal("x").error() * Math.sqrt(size), 0.08);
            assertEquals(Optional.empty(), posterior.warning());
        }
    }

    @Test
    void ranksIgnoreTheScaleAndIndependentTailsCountInFull() {
        double[] values = autoregression(0);
        Marginal plain = chains(i -> values[i]).marginal("x");
        assertEquals(
                plain.bulkSize(),
                chains(i -> StrictMath.exp(9 * values[i])).marginal("x").bulkSize());
        assertEquals(4 * LENGTH, plain.tailSize(), 0.4 * LENGTH);
    }

    @Test
    void warnsOfChainsThatAreApartNarrowDriftingOrStuck() {
        double[] values = autoregression(0);
        List<IntToDoubleFunction> faults = List.of(
                i -> values[i] + (i < LENGTH ? 0.6 : 0),
                i -> values[i] * (i < LENGTH ? 0.3 : 1),
                i -> values[i] + (double) (i % LENGTH) / LENGTH,
                i -> i < LENGTH ? 0 : values[i],
                i -> Math.floorDiv(i, LENGTH));
        for (IntToDoubleFunction fault : faults) {
            Result result = chains(fault).into(new Result(""));
            assertTrue(result.warnings().get(0).contains("have not converged for x"), result.warnings()::toString);
            assertEquals(false, result.at("sampling").values().get("converged"));
        }
        assertTrue(chains(i -> 7).warning().orElseThrow().contains("never moved"));
    }

    @Test
    void drawsWholeRowsWithEqualChances() {
        Posterior posterior = Posterior.ofIndependent(List.of("a", "b"), new double[][] {{4, 1, 3, 2}, {16, 1, 9, 4}});
        assertArrayEquals(new double[] {2.5, 7.5}, posterior.joint().baseValues());
        double[] row = new double[2];
        for (int i = 1; i <= 4; i++) {
            posterior.joint().invert(new double[] {(i - 0.5) / 4}, row);
            assertArrayEquals(new double[] {i, i * i}, row);
        }
        assertEquals(Optional.empty(), posterior.warning());
    }
}
