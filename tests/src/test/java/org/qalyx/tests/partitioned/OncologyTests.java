package org.qalyx.tests.partitioned;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** A whole appraisal, with waning and a life-table floor, against totals from an independent implementation. */
class OncologyTests {
    @Test
    void weeklyCycles() {
        assertTotals(Harness.run(Models.ONCOLOGY), 27840.938304, 1.9161497173, 50099.75173, 2.5621635615);
    }

    @Test
    void aCuredShareOutlivesOverallSurvivalAndIsCapped() {
        Run run = Harness.run(
                Models.ONCOLOGY,
                "structure.cycle=1 month",
                "curves.pfs_control={mixture: {population: 0.15, fast: rest}}",
                "curves.fast={family: gamma, shape: 1.4, rate: 1.8}");
        assertTotals(run, 21559.567863, 2.1319891625, 41724.389378, 2.910109807);
        Harness.assertSays(String.join("\n", Models.crossings(run)), "'pfs'", "'os'");
    }

    @Test
    void treatmentFollowsItsOwnCurve() {
        Run run = Harness.run(
                Models.ONCOLOGY,
                "structure.cycle=3 months",
                "curves.on_treatment={family: exponential, rate: 1.4}",
                "structure.per_year.cost=c_drug * survival(on_treatment, time)",
                "structure.states.stable.on_exit.cost=2500");
        assertTotals(run, 37683.54163, 1.9171600095, 72246.969652, 2.562830333);
    }

    private static void assertTotals(Run run, double... expected) {
        List<String> paths = List.of("chemotherapy.cost", "chemotherapy.qaly", "new_drug.cost", "new_drug.qaly");
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], run.number("base_case.totals." + paths.get(i)), 1e-5 * expected[i], paths.get(i));
        }
    }
}
