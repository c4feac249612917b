package org.qalyx.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/**
 * The breast-cancer example against a separate implementation of the same reconstruction. The published results cannot
 * serve, since the thesis omits several inputs.
 */
class BreastCancerTest {
    private static final Path MARKOV = Harness.example("breast-cancer");
    private static final String NO_DRAWS = "analyses=";
    private static final int DRAWS = 2500;

    @Test
    void theMarkovModelMatches() {
        Run run = Harness.run(MARKOV, NO_DRAWS);
        assertTotals(run, "cost", 7319.2, 9607.4, 0.06);
        assertTotals(run, "qaly", 12.0784, 12.6791, 1e-4);
        assertTotals(run, "life_years", 15.9579, 16.8633, 1e-4);
        assertEquals(3809, run.number("base_case.incremental.tam_chemo.icer"), 0.5);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void theMarkovModelMatchesOverTwelveYearsAndFromAgeSixty() {
        assertTotals(Harness.run(MARKOV, NO_DRAWS, "horizon=12 years"), "life_years", 8.4792, 8.5926, 1e-4);
        Run older = Harness.run(MARKOV, NO_DRAWS, "parameters.start_age=60", "horizon=40 years");
        assertEquals(5598, older.number("base_case.incremental.tam_chemo.icer"), 0.5);
    }

    /** Each mean is followed by its standard deviation over draws. The references are from 10,000 draws. */
    @ParameterizedTest
    @CsvSource({
        "theoretical, 2271, 990, 0.607, 0.50, 0.386, 737, 1400",
        "empirical, 2468, 1060, 0.594, 1.31, 0.480, 2440, 3700"
    })
    void theMarkovModelMatchesUnderUncertainty(
            String scenario,
            double cost,
            double costSd,
            double qalys,
            double qalySd,
            double tamoxifenBest,
            double evpi,
            double lossSd) {
        Run run = Harness.run(MARKOV, "@" + scenario, "analyses.psa.draws=" + DRAWS);
        double errors = 3.5 * Math.sqrt(1.0 / DRAWS + 1.0 / 10_000);
        assertEquals(cost, run.number("analyses.psa.incremental.tam_chemo.cost"), errors * costSd);
        assertEquals(qalys, run.number("analyses.psa.incremental.tam_chemo.effect"), errors * qalySd);
        assertEquals(tamoxifenBest, run.number("analyses.psa.probability_best.tam"), errors * 0.5);
        assertEquals(evpi, run.number("analyses.psa.evpi"), errors * lossSd);
    }

    private static void assertTotals(Run run, String outcome, double tamoxifen, double both, double tolerance) {
        assertEquals(tamoxifen, run.number("base_case.totals.tam." + outcome), tolerance, outcome);
        assertEquals(both, run.number("base_case.totals.tam_chemo." + outcome), tolerance, outcome);
    }
}
