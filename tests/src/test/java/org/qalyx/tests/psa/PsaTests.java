package org.qalyx.tests.psa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;

class PsaTests {
    /** At 20,000, the incremental net benefit is normal, with mean 1000 and sd 2000. */
    private static final String MODEL = """
            format: 1
            name: Normal net benefit
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 20000, thresholds: [0, 10000, 20000, 40000]}
            strategies:
              old: {price: 0, gain: 0}
              new: {price: 2000, gain: x}
            parameters:
              x: {distribution: normal, mean: 0.15, se: 0.1}
              shared: {distribution: normal, mean: 5000, se: 500}
            structure:
              type: tree
              start: result
              nodes:
                result: {on_entry: {cost: price + shared, qaly: gain}}
            analyses:
              psa: {draws: 40000}
            """;

    // Phi(0.5), and 2000 (phi(0.5) - 0.5 (1 - Phi(0.5))). The loss has an sd of 825.9, from its second moment.
    private static final double PROBABILITY = 0.6914624613;
    private static final double EVPI = 395.5931148;
    private static final double EVPI_ERROR = 825.9 / 200;

    @Test
    void matchesTheNormalClosedForms() {
        var run = Harness.run(MODEL);
        assertEquals(40000, run.number("analyses.psa.draws"));
        assertEquals(0.15, run.number("analyses.psa.mean.new.qaly"), 4 * 0.1 / 200);
        assertEquals(0.1, run.number("analyses.psa.sd.new.qaly"), 0.0015);
        assertEquals(0.1 / 200, run.number("analyses.psa.standard_errors.new.qaly"), 1e-5);
        assertArrayEquals(
                new double[] {0.15 - 0.196, 0.15 + 0.196}, numbers(run.value("analyses.psa.interval.new.qaly")), 0.006);
        assertEquals(PROBABILITY, run.number("analyses.psa.probability_best.new"), 0.01);
        assertEquals(EVPI, run.number("analyses.psa.evpi"), 4 * EVPI_ERROR);
        assertEquals(EVPI_ERROR, run.number("analyses.psa.evpi_se"), 0.15);
        assertEquals(1000 + EVPI, run.number("analyses.psa.expected_loss.old"), 30);
        assertEquals(2000, run.number("analyses.psa.differences.new.old.net_benefit.sd"), 30);
        assertEquals(0, run.number("analyses.psa.differences.new.old.cost.sd"), 1e-9);
        assertEquals(run.number("analyses.psa.evpi"), numbers(run.value("analyses.psa.curves.evpi"))[2]);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void givesCurvesWithoutAThreshold() {
        var run = Harness.run(MODEL, "decision={thresholds: [0, 10000, 20000, 40000]}");
        assertNull(run.value("analyses.psa.evpi"));
        assertNull(run.value("analyses.psa.probability_best.new"));
        assertEquals(List.of("old", "old", "new", "new"), run.value("analyses.psa.curves.best"));
        // Phi((0.15 - 2000 / threshold) / 0.1)
        assertArrayEquals(
                new double[] {0, 1 - PROBABILITY, PROBABILITY, 0.8413447},
                numbers(run.value("analyses.psa.curves.ceac.new")),
                0.01);
        assertArrayEquals(
                new double[] {1, PROBABILITY, PROBABILITY, 0.8413447},
                numbers(run.value("analyses.psa.curves.ceaf")),
                0.01);
    }

    @Test
    void aHarmAvoidedIsWorthTheSameAsAGain() {
        var gain = Harness.run(MODEL);
        var harm = Harness.run(MODEL, "decision.better=less", "strategies.new.gain=-x");
        for (String key : List.of("evpi", "probability_best.new", "incremental.new.icer", "net_benefit.new.health")) {
            assertEquals(gain.number("analyses.psa." + key), harm.number("analyses.psa." + key), key);
        }
    }

    @Test
    void identicalStrategiesShareTheirWins() {
        var run = Harness.run(MODEL, "strategies.twin={price: 2000, gain: x * 3 / 10 / 0.3}");
        assertEquals(run.number("analyses.psa.probability_best.new"), run.number("analyses.psa.probability_best.twin"));
        assertEquals(PROBABILITY / 2, run.number("analyses.psa.probability_best.twin"), 0.005);
        assertEquals(List.of("new", "twin"), run.value("analyses.psa.tied_for_best"));
    }

    @Test
    void warnsWhenNothingIsUncertain() {
        var run = Harness.run(MODEL, "parameters={x: 0.15, shared: 0.1}", "analyses.psa={}");
        assertEquals(1000, run.number("analyses.psa.draws"));
        assertEquals(0, run.number("analyses.psa.evpi"));
        assertEquals(0, run.number("analyses.psa.sd.new.cost"));
        assertTrue(run.warnings().toString().contains("No parameter is uncertain"));
    }

    @Test
    void oneStrategyHasNothingToLose() {
        var run = Harness.run(MODEL, "strategies={only: {price: 1, gain: x}}", "analyses.psa.draws=2");
        assertEquals(1, run.number("analyses.psa.probability_best.only"));
        assertEquals(0, run.number("analyses.psa.evpi"));
    }

    @Test
    void refusesBadArguments() {
        assertTrue(Harness.fault(MODEL, "analyses.psa.draws=1").contains("at least 2 draws"));
        assertTrue(Harness.fault(MODEL, "analyses.psa.draws=2000000000").contains("The limit 'draws'"));
        assertTrue(Harness.fault(MODEL, "analyses.psa.sampler=dice").contains("monte-carlo"));
    }

    private static double[] numbers(@Nullable Object list) {
        return ((List<?>) Objects.requireNonNull(list))
                .stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
    }
}
