package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** A tree that feeds states, with competing hazards on both clocks. The values were computed outside Qalyx. */
class StrokeTests {
    private static void assertTotals(double[] expected, String... overrides) {
        Run run = Harness.run(Models.STROKE, overrides);
        String[] paths = {"medical.cost", "medical.qaly", "surgery.cost", "surgery.qaly"};
        for (int i = 0; i < paths.length; i++) {
            assertEquals(expected[i], run.number("base_case.totals." + paths[i]), 1e-9 * expected[i], paths[i]);
        }
    }

    @Test
    void baseCase() {
        assertTotals(new double[] {27848.914508, 8.4851375421, 34341.161888, 9.0212829774}, "structure.patients=10");
    }

    @Test
    void monthlyCyclesDiscountedInTheMiddle() {
        assertTotals(
                new double[] {28113.631289, 8.4746160464, 34563.06914, 9.0140096687},
                "structure.cycle=1 month",
                "structure.discount_at=middle",
                "outcomes.cost.discounting=yearly-steps");
    }

    @Test
    void aUtilityOnBothClocks() {
        assertTotals(
                new double[] {27848.914508, 8.3290388702, 34341.161888, 8.9133801793},
                "structure.states.disabled.per_year.qaly=0.55 - 0.2 * exp(-state_time) - 0.004 * time");
    }

    @Test
    void threeWaysToOneTarget() {
        assertTotals(
                new double[] {21547.007907, 8.1578218087, 29832.959197, 8.7870012812},
                "structure.states.disabled.to.dead=[{curve: other_death}, {rate: 0.05}, 0.01]");
    }

    @Test
    void aNodeThatOnlyOneStrategyReachesIsNoCauseForWarning() {
        assertEquals(List.of(), Harness.run(Models.STROKE).warnings());
    }
}
