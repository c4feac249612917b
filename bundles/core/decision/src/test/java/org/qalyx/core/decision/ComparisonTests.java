package org.qalyx.core.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.core.decision.Cases.at;
import static org.qalyx.core.decision.Cases.compare;
import static org.qalyx.core.decision.Cases.decision;
import static org.qalyx.core.decision.Cases.described;
import static org.qalyx.core.decision.Cases.number;
import static org.qalyx.core.decision.Cases.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.InputException;
import org.qalyx.api.result.Result;

class ComparisonTests {
    /** Reflux disease: Briggs, Claxton and Sculpher (2006), Table 2.1. The effect is weeks free of symptoms. */
    private static final double[] REFLUX = {678, 44.22, 1093, 47.18, 657, 41.59, 805, 39.40, 748, 45.83, 955, 46.46};

    @Test
    void findsThePublishedRefluxFrontier() {
        Result result = described(compare(at(200), REFLUX));
        assertRefluxFrontier(result);
        assertEquals(200 * 45.83 - 748, number(result, "net_benefit.E.monetary"), 1e-9);
        assertEquals(45.83 - 748.0 / 200, number(result, "net_benefit.E.health"), 1e-12);
        assertEquals(
                List.of(
                        "At 200 GBP per QALY, E is the most cost-effective strategy.",
                        "The ICER of E against A is 43.48 GBP per QALY; that of B against E is 255.6 GBP per QALY."),
                result.sentences());
    }

    @Test
    void countingWeeksWithSymptomsGivesTheSameDecision() {
        double[] harms = REFLUX.clone();
        for (int i = 1; i < harms.length; i += 2) {
            harms[i] = 52 - harms[i];
        }
        Result result = described(compare(decision(true, OptionalDouble.of(200)), harms));
        assertRefluxFrontier(result);
        assertEquals(-2.63, number(result, "incremental.A.effect"), 1e-12);
        assertTrue(result.sentences().get(0).contains("per QALY avoided"));
    }

    private static void assertRefluxFrontier(Result result) {
        assertEquals(List.of("C", "A", "E", "B"), value(result, "frontier"));
        assertEquals("dominated", value(result, "incremental.D.status"));
        assertEquals("E", value(result, "incremental.D.comparator"));
        assertEquals("extendedly-dominated", value(result, "incremental.F.status"));
        assertNull(value(result, "incremental.F.icer"));
        assertNull(value(result, "incremental.C.comparator"));
        assertEquals(7.984790875, number(result, "incremental.A.icer"), 1e-8);
        assertEquals(43.47826087, number(result, "incremental.E.icer"), 1e-8);
        assertEquals(255.5555556, number(result, "incremental.B.icer"), 1e-7);
        assertEquals("E", value(result, "best"));
    }

    @Test
    void removingOneStrategyCanExposeAnother() {
        Comparison comparison = compare(at(20), 0, 0, 20, 1, 50, 2, 54, 3, 60, 2.5);
        assertEquals(List.of(0, 3), comparison.frontier());
        assertEquals(Status.EXTENDEDLY_DOMINATED, comparison.status(1));
        assertEquals(18, number(described(comparison), "incremental.D.icer"), 1e-12);
    }

    @Test
    void equalStrategiesShareAStatusAndTheFirstListedSpeaksForThem() {
        Result result = described(compare(at(100), 0, 0, 0.1 + 0.2, 1, 0.3, 1, 1000, 2));
        assertEquals(List.of("A", "B", "C", "D"), value(result, "frontier"));
        assertEquals("A", value(result, "incremental.C.comparator"));
        assertEquals("B", value(result, "incremental.D.comparator"));
        assertEquals("B", value(result, "best"));
        assertEquals(List.of("B", "C"), value(result, "tied_for_best"));
    }

    @Test
    void aTieInCostOrEffectAloneIsDominance() {
        assertEquals(List.of(1), compare(at(0), 0.3, 1, 0.1 + 0.2, 2).frontier());
        assertEquals(1, compare(at(0), 0.3, 1, 0.1 + 0.2, 2).bestAt(0));
        assertEquals(List.of(1), compare(at(1), 20, 0.1 + 0.2, 10, 0.3).frontier());
    }

    @Test
    void smallRealDifferencesAreNotTies() {
        assertEquals(
                List.of(0, 1), compare(at(1), 1e6, 10, 1e6 + 0.001, 10 + 1e-9).frontier());
        assertEquals(
                List.of(0, 1, 2), compare(at(1), 0, 0, 1e-20, 1e-20, 1e15, 1).frontier());
    }

    @Test
    void collinearStrategiesStayAndAnIcerAtTheThresholdIsAccepted() {
        Result result = described(compare(at(3), 0.3, 0.1, 0.6, 0.2, 0.9, 0.3, 2.1, 0.7));
        assertEquals(List.of("A", "B", "C", "D"), value(result, "frontier"));
        assertEquals(List.of("A", "B", "C", "D"), value(result, "tied_for_best"));
        assertEquals("D", value(result, "best"));
    }

    @Test
    void whatDoesNotExistIsNull() {
        Result alone = described(compare(at(0), 5, 1));
        assertEquals("A", value(alone, "best"));
        assertEquals(-5, number(alone, "net_benefit.A.monetary"));
        assertNull(value(alone, "net_benefit.A.health"));
        assertNull(value(alone, "incremental.A.icer"));
        Result open = described(compare(decision(false, OptionalDouble.empty()), REFLUX));
        assertNull(value(open, "best"));
        assertNull(value(open, "net_benefit.A.monetary"));
    }

    @Test
    void overflowIsAFaultOfTheInput() {
        assertThrows(InputException.class, () -> described(compare(at(1), 0, 0, 1e300, 1e-300)));
        assertThrows(InputException.class, () -> described(compare(at(1e300), 0, 1e300)));
    }

    @Test
    void theFrontierIsTheSetOfWinnersInAnyOrder() {
        // A small whole-number grid is full of ties. Every ICER on it is a multiple of 1/60, so the check is exact.
        Random random = new Random(2);
        for (int trial = 0; trial < 2000; trial++) {
            int[] grid = random.ints(2L * (1 + random.nextInt(8)), 0, 7).toArray();
            int count = grid.length / 2;
            Set<Integer> winners = new TreeSet<>();
            for (int step = 1; step <= 7 * 120; step++) {
                int price = step;
                IntUnaryOperator benefit = s -> price * grid[2 * s + 1] - 120 * grid[2 * s];
                int highest = IntStream.range(0, count).map(benefit).max().orElseThrow();
                IntStream.range(0, count)
                        .filter(s -> benefit.applyAsInt(s) == highest)
                        .forEach(winners::add);
            }
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(order, random);
            double[] scaled = order.stream()
                    .flatMapToDouble(s -> DoubleStream.of(1000.1 + 33.3 * grid[2 * s], 9.7 + 0.1 * grid[2 * s + 1]))
                    .toArray();
            Comparison comparison = compare(at(333), scaled);
            assertEquals(winners, comparison.frontier().stream().map(order::get).collect(Collectors.toSet()));
            assertEquals(Status.FRONTIER, comparison.status(comparison.best().orElseThrow()));
            for (int s = 0; s < count; s++) {
                int strategy = s;
                assertEquals(
                        IntStream.range(0, count).anyMatch(other -> dominates(comparison, other, strategy)),
                        comparison.status(s) == Status.DOMINATED);
                if (comparison.status(s) == Status.DOMINATED) {
                    assertTrue(dominates(
                            comparison, comparison.increment(s).orElseThrow().comparator(), s));
                }
            }
            assertFalse(described(comparison).sentences().isEmpty());
        }
    }

    private static boolean dominates(Comparison comparison, int first, int second) {
        double saved = comparison.cost(second) - comparison.cost(first);
        double gained = comparison.effect(first) - comparison.effect(second);
        return saved >= 0 && gained >= 0 && saved + gained > 0;
    }
}
