package org.qalyx.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Martikainen (2008), section 6.2. Values not called published are from an independent implementation of this reconstruction. */
class GlioblastomaTest {
    private static final Path MODEL = Harness.example("glioblastoma");
    private static final String SOBOL = "analyses.psa.sampler=sobol";

    @Test
    void matchesTheRecomputedValues() {
        Run run = Harness.run(MODEL, SOBOL);
        // The adjusted sizes are published.
        assertEquals(111.32, run.number("evidence.p_die_tmz.adjusted_n"), 0.005);
        assertEquals(113.62, run.number("evidence.p_progress_pcv.adjusted_n"), 0.005);
        assertEquals(41539.02, run.number("base_case.totals.tmz.cost"), 0.005);
        assertEquals(40802.15, run.number("base_case.totals.pcv.cost"), 0.005);
        assertEquals(2.9893, 12 * run.number("base_case.totals.tmz.qaly"), 5e-5);
        assertEquals(2.1290, 12 * run.number("base_case.totals.pcv.qaly"), 5e-5);
        assertEquals(10278, run.number("base_case.incremental.tmz.icer"), 0.5);
        assertEquals(1397.3, run.number("analyses.psa.population.people"), 0.05);
        assertEquals(2936, run.number("analyses.psa.evpi"), 0.03 * 2936);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void acceptabilityMatchesOnEachEndpoint() {
        assertEquals(0.80, probability("life_months", 5000), 0.01);
        assertEquals(0.79, probability("progression_free_months", 10000), 0.01);
        assertEquals(0.89, probability("qaly", 12 * 20000), 0.01);
    }

    @Test
    void scenariosChangeTheEvidence() {
        assertEquals(
                138 + 112 + 22,
                Harness.run(MODEL, "@unweighted", "analyses.psa.draws=20").number("evidence.p_die_tmz.adjusted_n"),
                1e-9);
        // A stay is geometric, with mean 1 / p.
        assertEquals(
                111.32 / (1 + 110.32 / 4.74),
                Harness.run(MODEL, "@pooled_base", "analyses.psa.draws=20")
                        .number("base_case.totals.tmz.progression_free_months"),
                1e-4);
    }

    private static double probability(String effect, int threshold) {
        return Harness.run(
                        MODEL,
                        SOBOL,
                        "analyses.psa.draws=4096",
                        "decision.effect=" + effect,
                        "decision.threshold=" + threshold)
                .number("analyses.psa.probability_best.tmz");
    }
}
