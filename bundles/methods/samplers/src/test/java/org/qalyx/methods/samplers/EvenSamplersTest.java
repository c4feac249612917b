package org.qalyx.methods.samplers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.core.numerics.Summary;

class EvenSamplersTest {
    private static final List<Sampler> BOTH = List.of(new LatinHypercube(), new Sobol());

    /** Hands back its uniform numbers. */
    private record Cube(int dimension) implements Distribution {
        @Override
        public List<String> components() {
            return List.of();
        }

        @Override
        public double[] baseValues() {
            return new double[dimension];
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            System.arraycopy(uniforms, 0, into, 0, dimension);
        }
    }

    @Test
    void everyReplicateOfAHypercubeVisitsEachStratumOnce() {
        for (int draws : new int[] {2, 15, 16, 17, 33, 100, 1000, 4099}) {
            double[][] points = points(new LatinHypercube(), Map.of(), draws, 3, draws);
            for (int replicate = 0; replicate < Math.min(16, draws); replicate++) {
                double[][] own = replicate(points, replicate, 16);
                for (int axis = 0; axis < 3; axis++) {
                    assertEquals(own.length, cells(own, axis, own.length, axis, 1));
                }
            }
        }
    }

    @Test
    void scramblingKeepsTheNetOfTheFirstTwoAxes() {
        // They form a (0, m, 2)-net: every dyadic box of area 1 / n holds one point.
        double[][] own = replicate(points(new Sobol(), Map.of(), 8 * 512, 2, 1), 3, 8);
        for (int across = 1; across <= 512; across *= 2) {
            assertEquals(512, cells(own, 0, across, 1, 512 / across));
        }
    }

    @Test
    void theThirdAxisIsThePublishedOne() {
        // Joe and Kuo's direction numbers m = 1, 3, 3, 9, each over 2^k.
        SobolSequence sequence = new SobolSequence(3);
        assertArrayEquals(
                new int[] {8, 12, 6, 9},
                IntStream.of(1, 2, 4, 8)
                        .map(i -> sequence.fraction(2, i) >>> 28)
                        .toArray());
    }

    @Test
    void paddedAxesAreStratifiedAndUnrelatedToThoseThatTheyRepeat() {
        double[][] points = points(new Sobol(), Map.of("replicates", 1), 256, 2002, 1);
        for (int axis : new int[] {999, 1000, 1001, 2001}) {
            assertEquals(256, cells(points, axis, 256, axis, 1));
        }
        // An axis and a mere rescrambling of it would fill only 16 of these cells.
        assertTrue(cells(points, 1, 16, 1001, 16) > 60);
        assertTrue(cells(points, 1001, 16, 2001, 16) > 60);
    }

    @Test
    void meansHaveNoBiasAndErrorsAreCalibrated() {
        int seeds = 400;
        // The integral of exp(x + y + z) over the unit cube.
        double exact = Math.pow(Math.E - 1, 3);
        for (Sampler sampler : BOTH) {
            for (int draws : new int[] {5, 50, 256, 333}) {
                double sum = 0;
                double squares = 0;
                double reported = 0;
                double plain = 0;
                for (int seed = 0; seed < seeds; seed++) {
                    Sampler.Design design = design(sampler, Map.of(), draws, seed, new Sampler.Slot("x", 3));
                    double[] values = IntStream.range(0, draws)
                            .mapToObj(draw -> point(design, 0, draw, 3))
                            .mapToDouble(u -> Math.exp(u[0] + u[1] + u[2]))
                            .toArray();
                    Summary summary = Summary.of(values, design.replicates());
                    sum += summary.mean() - exact;
                    squares += Math.pow(summary.mean() - exact, 2);
                    reported += Math.pow(summary.error().orElseThrow(), 2);
                    plain += summary.sd() * summary.sd() / draws;
                }
                String which = sampler + " " + draws;
                assertEquals(0, sum / Math.sqrt(squares), 4, which);
                assertEquals(1, Math.sqrt(reported / squares), 0.15, which);
                assertTrue(draws < 256 || squares < plain / 5, which);
            }
        }
    }

    @Test
    void otherParametersMatterOnlyToSobolAndOnlyIfTheyComeFirst() {
        Sampler.Slot a = new Sampler.Slot("a", 2);
        Sampler.Slot b = new Sampler.Slot("b", 1);
        for (Sampler sampler : BOTH) {
            double[] alone = point(design(sampler, Map.of(), 500, 1, a), 0, 321, 2);
            assertArrayEquals(alone, point(design(sampler, Map.of(), 500, 1, a, b), 0, 321, 2));
            assertEquals(
                    sampler instanceof LatinHypercube,
                    Arrays.equals(alone, point(design(sampler, Map.of(), 500, 1, b, a), 1, 321, 2)));
            assertEquals(
                    sampler instanceof Sobol,
                    Arrays.equals(alone, point(design(sampler, Map.of(), 900, 1, a), 0, 321, 2)));
        }
    }

    private static long cells(double[][] points, int first, int across, int second, int down) {
        return Stream.of(points)
                .mapToInt(u -> (int) (u[first] * across) * down + (int) (u[second] * down))
                .distinct()
                .count();
    }

    private static double[][] replicate(double[][] points, int replicate, int of) {
        return IntStream.range(0, points.length)
                .filter(i -> i % of == replicate)
                .mapToObj(i -> points[i])
                .toArray(double[][]::new);
    }

    private static double[][] points(Sampler sampler, Map<String, ?> given, int draws, int dimension, int seed) {
        Sampler.Design design = design(sampler, given, draws, seed, new Sampler.Slot("x", dimension));
        return IntStream.range(0, draws)
                .mapToObj(draw -> point(design, 0, draw, dimension))
                .toArray(double[][]::new);
    }

    private static Sampler.Design design(
            Sampler sampler, Map<String, ?> given, int draws, int seed, Sampler.Slot... slots) {
        return sampler.design(
                Arguments.of(sampler.signature(), given), List.of(slots), draws, RandomStream.seeded(seed));
    }

    private static double[] point(Sampler.Design design, int slot, int draw, int dimension) {
        double[] into = new double[dimension];
        design.sample(slot, draw, new Cube(dimension), into);
        return into;
    }
}
