package org.qalyx.tests.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are the variances of sums of independent terms. */
class ImportanceTests {
    private static final String PARAMETERS =
            "a: {distribution: normal, mean: 0, sd: 1}, d: {distribution: discrete, values: [-2, 0, 2], weights: [1, 2, 1]}, row: {distribution: dirichlet, counts: {x: 1, y: 1}}";

    @Test
    void factorsAndRowsTakeTheirShares() {
        // The variances are 1, 4 and 36 / 12.
        Run run = Harness.run(
                Models.year(PARAMETERS, "a + d * d + 6 * row.y", "1", "psa: {draws: 20000}, importance: {}"));
        assertEquals(0.125, run.number("analyses.importance.cost.shares.a"), 0.015);
        assertEquals(0.5, run.number("analyses.importance.cost.shares.d"), 0.015);
        assertEquals(0.375, run.number("analyses.importance.cost.shares.row"), 0.015);
        assertEquals(1, run.number("analyses.importance.cost.r_squared"), 1e-9);
        assertNull(run.value("analyses.importance.effect"));
    }

    @Test
    void poorFitWarnsAndFewDrawsFail() {
        String model =
                Models.year(PARAMETERS, "a * a", "1", "psa: {draws: 1000}, importance: {groups: {both: [a, d]}}");
        Harness.assertSays(Harness.run(model).warnings().toString(), "explains only");
        Harness.assertSays(Harness.fault(model, "analyses.psa.draws=20"), "at least 60 draws");
    }
}
