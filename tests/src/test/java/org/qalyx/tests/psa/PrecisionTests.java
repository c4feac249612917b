package org.qalyx.tests.psa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class PrecisionTests {
    /** The incremental net benefit is normal, with mean 1000 and sd 2000. */
    private static final String MODEL = """
            format: 1
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 20000}
            strategies:
              old: {price: 0, gain: 0}
              new: {price: 2000, gain: x}
            parameters:
              x: {distribution: normal, mean: 0.15, se: 0.1}
            structure:
              type: tree
              start: result
              nodes:
                result: {on_entry: {cost: price, qaly: gain}}
            analyses:
              psa: {draws: 1000}
            """;

    private static final String PSA = "analyses.psa.";

    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo", "sobol"})
    void aRowOfTheConvergenceTableIsTheShorterRun(String sampler) {
        Run run = Harness.run(MODEL, PSA + "sampler=" + sampler);
        assertEquals(List.of(128, 256, 512, 1000), run.value(PSA + "convergence.draws"));
        Run shorter = Harness.run(MODEL, PSA + "sampler=" + sampler, PSA + "draws=256");
        Map.of(
                        "net_benefit",
                        "differences.new.old.net_benefit.mean",
                        "net_benefit_se",
                        "differences.new.old.net_benefit.se",
                        "probability_best",
                        "probability_best.new",
                        "probability_best_se",
                        "probability_best_se.new",
                        "evpi",
                        "evpi",
                        "evpi_se",
                        "evpi_se")
                .forEach((column, key) -> {
                    assertEquals(
                            shorter.number(PSA + key), run.number(PSA + "convergence." + column + ".1"), 1e-9, key);
                    assertEquals(run.number(PSA + key), run.number(PSA + "convergence." + column + ".3"), 1e-9, key);
                });
    }

    @ParameterizedTest
    @CsvSource({"monte-carlo, 20, 20", "monte-carlo, 2%, 20", "latin-hypercube, 1, 1", "sobol, 0.1%, 1"})
    void runsUntilThePrecisionIsReached(String sampler, String precision, double target) {
        Run run = Harness.run(MODEL, PSA + "sampler=" + sampler, PSA + "precision=" + precision);
        assertEquals(true, run.value(PSA + "precision.reached"));
        assertEquals(target, run.number(PSA + "precision.target"), 0.06 * target);
        assertTrue(run.number(PSA + "differences.new.old.net_benefit.se") <= run.number(PSA + "precision.target"));
        assertEquals(1000, run.number(PSA + "differences.new.old.net_benefit.mean"), 4 * target);
        int draws = (int) run.number(PSA + "draws");
        assertTrue(draws > 1000 && draws <= 32768, "" + draws);
        assertEquals(
                Harness.run(MODEL, PSA + "sampler=" + sampler, PSA + "draws=" + draws)
                        .number(PSA + "evpi"),
                run.number(PSA + "evpi"));
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void warnsWhenTheDrawsRunOut() {
        Run run = Harness.run(MODEL, "analyses.psa={precision: 1, max_draws: 3000}");
        assertEquals(3000, run.number(PSA + "draws"));
        assertEquals(false, run.value(PSA + "precision.reached"));
        Harness.assertSays(run.warnings().toString(), "not reached", "Raise 'max_draws'");
        Run even = Harness.run(MODEL, "analyses.psa={precision: 1%, max_draws: 3000}", "strategies.new.price=3000");
        Harness.assertSays(even.warnings().toString(), "cannot be told from zero");
    }

    @Test
    void aTwinOfTheBestDoesNotEndTheRunEarly() {
        Run run = Harness.run(MODEL, PSA + "precision=20", "strategies.twin={price: 2000, gain: x}");
        assertEquals("old", run.value(PSA + "convergence.comparator"));
        assertEquals(16384, run.number(PSA + "draws"));
    }

    @Test
    void refusesBadArguments() {
        for (String bad : List.of("0", "-1", "fine", "0%", "1e999")) {
            Harness.assertSays(Harness.fault(MODEL, PSA + "precision=" + bad), "positive number or percentage");
        }
        String wanted = PSA + "precision=5";
        Harness.assertSays(Harness.fault(MODEL, PSA + "max_draws=5000"), "no use without 'precision'");
        Harness.assertSays(Harness.fault(MODEL, wanted, PSA + "max_draws=500"), "below the 1,000 draws");
        Harness.assertSays(Harness.fault(MODEL, wanted, PSA + "max_draws=2000000000"), "The limit 'draws'");
        Harness.assertSays(Harness.fault(MODEL, wanted, PSA + "draws=10"), "Start with 100");
        Harness.assertSays(Harness.fault(MODEL, wanted, "decision={}"), "threshold");
        Harness.assertSays(Harness.fault(MODEL, wanted, "strategies={only: {price: 1, gain: x}}"), "one strategy");
        Harness.assertSays(
                Harness.fault(MODEL, wanted, PSA + "sampler={method: sobol, replicates: 1}"), "one replicate");
        Harness.assertSays(
                Harness.fault(MODEL, PSA + "sampler={method: sobol, replicates: 0}"), "at least 1 replicate");
    }
}
