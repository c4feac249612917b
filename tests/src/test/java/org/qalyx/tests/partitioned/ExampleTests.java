package org.qalyx.tests.partitioned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** The oncology example against the distributions from which its trial was simulated. */
class ExampleTests {
    private static final Path MODEL = Harness.example("oncology");
    private static final String FEW_DRAWS = "analyses.psa.draws=20";

    // The generating curves, with waning over two years, integrated in continuous time with NumPy.
    private static final double CONTROL_COST = 20897.5;
    private static final double CONTROL_QALYS = 1.19824;
    private static final double EXTRA_COST = 12308.7;
    private static final double EXTRA_QALYS = 0.33881;

    @Test
    void theGeneratingCurvesGiveTheirIntegrals() {
        Run run = Harness.run(
                MODEL,
                FEW_DRAWS,
                "parameters.hr_os=0.7",
                "curves.pfs_control={family: weibull, shape: 1.3, scale: 9, unit: months}",
                "curves.pfs_new={base: pfs_control, hazard_ratio: 0.55, evidence: 3 years,"
                        + " extrapolation: {method: revert, to: pfs_control, over: 2 years}}",
                "curves.os_control={family: weibull, shape: 1.3, scale: 24, unit: months}");
        assertEquals(CONTROL_COST, run.number("base_case.totals.chemotherapy.cost"), 25);
        assertEquals(CONTROL_QALYS, run.number("base_case.totals.chemotherapy.qaly"), 5e-4);
        assertEquals(EXTRA_COST / EXTRA_QALYS, icer(run), 50);
    }

    /** The trial is one sample, so it may miss by its own uncertainty, which the PSA should cover. */
    @Test
    void theGeneratingFamilyFindsTheGeneratingResults() {
        Run run = Harness.run(MODEL, "@weibull_survival", "analyses.psa.draws=1000");
        assertEquals(CONTROL_COST, run.number("base_case.totals.chemotherapy.cost"), 0.1 * CONTROL_COST);
        assertEquals(CONTROL_QALYS, run.number("base_case.totals.chemotherapy.qaly"), 0.1 * CONTROL_QALYS);
        assertCoversTheDifferences(run);
    }

    /** SciPy's fits give the AIC weights 0.039, 0.188 and 0.773, so the base case is log-logistic. */
    @Test
    void theAverageIsWeightedByAicAndCoversTheGeneratingDifferences() {
        Run run = Harness.run(MODEL, "analyses.psa.draws=1000");
        Run logLogistic = Harness.run(
                MODEL,
                FEW_DRAWS,
                "curves.os_loglogistic={family: loglogistic, shape: 1.753654, scale: 18.17214, unit: months}",
                "curves.os_control.weights=[0, 0, 1]");
        assertEquals(icer(logLogistic), icer(run), 1);
        assertCoversTheDifferences(run);
    }

    @Test
    void scenariosMoveTheIcerAsTheyShould() {
        double base = icer(Harness.run(MODEL, FEW_DRAWS));
        assertTrue(scenario("lasting_effect") < base);
        assertTrue(scenario("weibull_survival") > base);
        assertTrue(scenario("effect_stops") > base);
        assertTrue(scenario("treat_to_progression") > base);
    }

    private static void assertCoversTheDifferences(Run run) {
        Map.of("cost", EXTRA_COST, "effect", EXTRA_QALYS).forEach((measure, truth) -> {
            String difference = "analyses.psa.differences.new_drug.chemotherapy." + measure;
            double sd = run.number(difference + ".sd");
            assertEquals(truth, run.number(difference + ".mean"), 2 * sd, measure);
            assertTrue(sd < truth / 2, measure);
        });
    }

    private static double scenario(String name) {
        return icer(Harness.run(MODEL, "@" + name, FEW_DRAWS));
    }

    private static double icer(Run run) {
        return run.number("base_case.incremental.new_drug.icer");
    }
}
