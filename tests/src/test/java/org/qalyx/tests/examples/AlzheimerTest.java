package org.qalyx.tests.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** The Alzheimer's example against a separate implementation with the same assumptions. The source omits several inputs. */
class AlzheimerTest {
    private static final Path MODEL = Harness.example("alzheimer");

    @Test
    void theBaseCaseMatches() {
        Run run = Harness.run(MODEL, "analyses=");
        assertTotals(run, "current", 84429.52, 2.02127, 3.28769);
        assertTotals(run, "programme", 79816.74, 2.03161, 3.28391);
        assertIncrements(run, -4612.79, 0.01034, -0.00379);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void countingAtTheStartMatches() {
        Run run = Harness.run(MODEL, "@count_at_start", "analyses=");
        assertTotals(run, "current", 84679.10, 2.44750, 3.64353);
        assertIncrements(run, -2544.57, 0.00663, -0.00251);
    }

    @Test
    void caregiversCanCountInTheDecision() {
        assertEquals(
                0.01034 - 0.00379,
                -Harness.run(MODEL, "@with_caregivers", "analyses=").number("base_case.incremental.current.effect"),
                1e-5);
    }

    // The references are from 20,000 draws.
    @Test
    void theProbabilisticResultsMatch() {
        Run run = Harness.run(MODEL, "analyses.psa.draws=20000");
        assertEquals(67400, run.number("analyses.psa.interval.current.care_cost.0"), 700);
        assertEquals(105300, run.number("analyses.psa.interval.current.care_cost.1"), 1000);
        for (int threshold = 0; threshold <= 20; threshold++) {
            assertEquals(0.895, run.number("analyses.psa.curves.ceac.programme." + threshold), 0.015);
        }
        Simulation draws = run.report().simulation().orElseThrow();
        double[][] costs = {draws.costs(0), draws.costs(1)};
        double[][] effects = {draws.effects(0), draws.effects(1)};
        double[] quadrants = new double[4];
        for (int i = 0; i < 20000; i++) {
            quadrants[(effects[1][i] > effects[0][i] ? 0 : 2) + (costs[1][i] > costs[0][i] ? 0 : 1)] += 100.0 / 20000;
        }
        // North-east, south-east, north-west and south-west, in percent.
        assertArrayEquals(new double[] {6.3, 75.4, 4.5, 13.8}, quadrants, 1.5);
    }

    private static void assertTotals(Run run, String strategy, double cost, double patient, double caregiver) {
        String at = "base_case.totals." + strategy + ".";
        assertEquals(cost, run.number(at + "care_cost") + run.number(at + "programme_cost"), 0.005);
        assertEquals(patient, run.number(at + "patient_qaly"), 5e-6);
        assertEquals(caregiver, run.number(at + "caregiver_qaly"), 5e-6);
    }

    private static void assertIncrements(Run run, double cost, double patient, double caregiver) {
        assertEquals(cost, -run.number("base_case.incremental.current.cost"), 0.005);
        assertEquals(patient, -run.number("base_case.incremental.current.effect"), 5e-6);
        assertEquals(
                caregiver,
                run.number("base_case.totals.programme.caregiver_qaly")
                        - run.number("base_case.totals.current.caregiver_qaly"),
                5e-6);
    }
}
