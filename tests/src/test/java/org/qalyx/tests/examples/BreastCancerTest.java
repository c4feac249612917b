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
    private static final Path DES = MARKOV.resolveSibling("des.yaml");
    private static final String NO_DRAWS = "analyses=";
    private static final int DRAWS = 1000;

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

    /** The references are expectations. The tolerances are 3.5 standard errors for 20,000 patients. */
    @Test
    void theSimulationMatches() {
        Run run = Harness.run(DES, "structure.patients=20000");
        assertTotals(run, "cost", 7225.8, 9488.0, 61);
        assertTotals(run, "qaly", 12.185, 12.776, 0.26);
        assertTotals(run, "life_years", 16.205, 17.065, 0.37);
        assertEquals(2262.2, run.number("base_case.incremental.tam_chemo.cost"), 34);
        assertEquals(0.591, run.number("base_case.incremental.tam_chemo.effect"), 0.08);
        assertEquals(List.of(), run.warnings());
        assertTotals(Harness.run(DES, "structure.patients=20000", "horizon=12 years"), "life_years", 8.304, 8.443, 0.1);
    }

    /** Toxicity is too small a part of lifetime totals to be tested by them, so this is a closed form for one year. */
    @Test
    void simulatedToxicitiesOverlapAndEndOnTheirOwn() {
        Run run = Harness.run(
                DES,
                "structure.patients=4000",
                "horizon=1 year",
                "parameters.exit_tam_chemo_1=0",
                "parameters.p_major_tam_chemo=1",
                "parameters.p_grade34_tam_chemo=1",
                "parameters.p_grade12_tam_chemo=1");
        double cycles = 1 * 0.11 + 2 * 0.11 + 3 * 0.39 + 4 * 0.39;
        double cost = 2105 + cycles * (282.1256 + 299.24 + 58.44) + 12 * (75.335 + 6.54);
        assertEquals(cost, run.number("base_case.totals.tam_chemo.cost"), 35);
        // Major toxicity lasts 3 to 9 months, so a course of four cycles outlasts it by 1/12 of a month on average.
        double gradedMonths = 0.39 / 12;
        double qalys = (6 * 0.51 + gradedMonths * 0.65 + (6 - gradedMonths) * 0.84) / 12;
        assertEquals(qalys, run.number("base_case.totals.tam_chemo.qaly"), 0.003);
    }

    /** Few draws, so only gross errors show; the references are from 2,500. */
    @ParameterizedTest
    @CsvSource({"theoretical, 2284, 0.608, 0.50", "empirical, 2462, 0.577, 1.31"})
    void theSimulationMatchesUnderUncertainty(String scenario, double cost, double qalys, double qalySd) {
        Run run = Harness.run(DES, "@psa", "@" + scenario, "structure.patients=200", "analyses.psa.draws=100");
        // Each draw has its own patients, whose gains in QALYs have a standard deviation of 3.3.
        double spread = Math.hypot(qalySd, 3.3 / Math.sqrt(200));
        assertEquals(cost, run.number("analyses.psa.incremental.tam_chemo.cost"), 3.5 * 1060 / 10);
        assertEquals(qalys, run.number("analyses.psa.incremental.tam_chemo.effect"), 3.5 * spread / 10);
        assertEquals(spread, run.number("analyses.psa.differences.tam_chemo.tam.effect.sd"), 0.25 * spread);
    }

    private static void assertTotals(Run run, String outcome, double tamoxifen, double both, double tolerance) {
        assertEquals(tamoxifen, run.number("base_case.totals.tam." + outcome), tolerance, outcome);
        assertEquals(both, run.number("base_case.totals.tam_chemo." + outcome), tolerance, outcome);
    }
}
