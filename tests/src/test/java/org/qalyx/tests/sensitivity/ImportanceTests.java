package org.qalyx.tests.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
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
    void coefficientsOfAnEquationAreOneGroup() {
        // The variances are 1 + 4 and 5.
        Run run = Harness.run(Models.year(
                        "a: {distribution: normal, mean: 0, sd: sqrt(5)}",
                        "a + bill",
                        "1",
                        "psa: {draws: 10000}, importance: {}")
                + """
   equations:
     bill:
       link: identity
       coefficients:
         constant: {distribution: normal, mean: 9, sd: 1}
         age: {distribution: normal, mean: 1, sd: 1}
       covariates: {age: 2}
   """);
        assertEquals(0.5, run.number("analyses.importance.cost.shares.bill"), 0.025);
        assertEquals(2, ((List<?>) run.value("analyses.importance.cost.order")).size());
    }

    @Test
    void constantAndCollinearParametersAreSetAside() {
        Run run = Harness.run(Models.year(
                        "a: {distribution: normal, mean: 0, sd: 1}, twin: {distribution: normal, mean: 5, sd: 2}, still: {distribution: discrete, values: [3], weights: [1]}",
                        "a + twin + still",
                        "1",
                        "psa: {draws: 200}, importance: {}")
                + "correlations: [{between: [a, twin], rank: 1}]");
        assertEquals(List.of("still"), run.value("analyses.importance.constant"));
        assertEquals(List.of("twin"), run.value("analyses.importance.collinear"));
        assertEquals(1, run.number("analyses.importance.cost.shares.a"), 1e-9);
        Harness.assertSays(
                ((Result) run.value("analyses.importance")).sentences().toString(),
                "every draw: still",
                "their share: twin");
    }

    @Test
    void correlationWarnsUntilGrouped() {
        // With r = 2 sin(pi / 12), a explains 1 when first and 1 - r * r when last.
        String model = Models.year(
                        "a: {distribution: normal, mean: 0, sd: 1}, b: {distribution: normal, mean: 0, sd: 1}",
                        "a",
                        "1",
                        "psa: {draws: 4000}, importance: {}")
                + "correlations: [{between: [a, b], rank: 0.5}]";
        Run run = Harness.run(model);
        assertEquals(0.866, run.number("analyses.importance.cost.shares.a"), 0.02);
        Harness.assertSays(run.warnings().toString(), "shares of a and b", "depend on their order");
        assertFalse(Harness.run(model, "analyses.importance.groups={both: [a, b]}")
                .warnings()
                .toString()
                .contains("their order"));
    }

    /** Shares recomputed independently from the inputs of Briggs et al. 2006, whose section 5.2 names the first three. */
    @Test
    void hivCostShares() {
        Run run = Harness.run(Harness.example("hiv"), "analyses={psa: {draws: 20000}, importance: {}}");
        Map.of("c_medical_a", 0.48, "c_medical_c", 0.23, "c_community_a", 0.19, "rr", 0.04, "c_community_c", 0.02)
                .forEach((name, share) ->
                        assertEquals(share, run.number("analyses.importance.cost.shares." + name), 0.02, name));
        assertEquals(0.999, run.number("analyses.importance.effect.shares.rr"), 0.005);
    }

    @Test
    void poorFitWarnsAndFewDrawsFail() {
        String model =
                Models.year(PARAMETERS, "a * a", "1", "psa: {draws: 1000}, importance: {groups: {both: [a, d]}}");
        Harness.assertSays(Harness.run(model).warnings().toString(), "explains only");
        Harness.assertSays(Harness.fault(model, "analyses.psa.draws=20"), "at least 60 draws");
    }
}
