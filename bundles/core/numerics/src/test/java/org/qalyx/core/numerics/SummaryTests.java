package org.qalyx.core.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class SummaryTests {
    @Test
    void summarisesASmallColumnAsRDoes() {
        // By hand, with R's type 7 quantiles: positions 0.025 * 4 and 0.975 * 4 among 1, 2, 3, 4, 10.
        Summary summary = Summary.of(new double[] {4, 1, 10, 3, 2}, 5);
        assertEquals(4, summary.mean(), 1e-15);
        assertEquals(Math.sqrt(12.5), summary.sd(), 1e-15);
        assertEquals(Math.sqrt(2.5), summary.error().orElseThrow(), 1e-15);
        assertEquals(1.1, summary.lower(), 1e-14);
        assertEquals(9.4, summary.upper(), 1e-14);
    }

    @Test
    void aConstantColumnHasNoSpread() {
        double[] values = new double[10_001];
        Arrays.fill(values, 0.1);
        assertEquals(new Summary(0.1, 0, OptionalDouble.of(0), 0.1, 0.1), Summary.of(values, 7));
    }

    @Test
    void errorsComeFromTheSpreadBetweenReplicates() {
        // The replicates {1, 3, 5} and {4, 6, 8} have means 3 and 6, whose mean has a standard error of 1.5.
        double[] values = {1, 4, 3, 6, 5, 8};
        assertEquals(1.5, Summary.of(values, 2).error().orElseThrow(), 1e-15);
        assertTrue(Summary.of(values, 1).error().isEmpty());
        // Unequal sizes: means 3 (of three) and 5 (of two) about 3.8 give (3 * 0.64 + 2 * 1.44) / 5.
        assertEquals(
                Math.sqrt(0.96), Summary.of(Arrays.copyOf(values, 5), 2).error().orElseThrow(), 1e-15);
    }

    @Test
    void selectionAgreesWithSortingWhateverTheOrder() {
        Random random = new Random(1);
        List<IntToDoubleFunction> shapes = List.of(
                i -> random.nextGaussian(),
                i -> random.nextInt(3),
                i -> i,
                i -> -i,
                i -> i % 64,
                i -> random.nextInt(40) == 0 ? 1 : 0);
        double[] probabilities = {0, 0.001, 0.025, 0.5, 0.975, 1};
        for (int trial = 0; trial < 120; trial++) {
            double[] values = new double[2 + random.nextInt(20_000)];
            Arrays.setAll(values, shapes.get(trial % shapes.size()));
            double[] before = values.clone();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            double[] found = Summary.quantiles(values, probabilities);
            for (int i = 0; i < found.length; i++) {
                double position = probabilities[i] * (values.length - 1);
                double below = sorted[(int) Math.floor(position)];
                double above = sorted[(int) Math.ceil(position)];
                assertEquals(below + (position % 1) * (above - below), found[i], 1e-9);
            }
            assertArrayEquals(before, values);
        }
    }
}
