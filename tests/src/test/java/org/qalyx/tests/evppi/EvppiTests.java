package org.qalyx.tests.evppi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.tests.Harness.assertSays;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.core.numerics.Normal;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class EvppiTests {
    /** At a threshold of 1, the incremental net benefit is the gain. */
    private static final String MODEL = """
      format: 1
      name: Net benefit by formula
      outcomes: {cost: {}, qaly: {}}
      decision: {threshold: 1, thresholds: [0, 2]}
      strategies:
        old: {price: 0, gain: 0}
        new: {price: 0, gain: x + y}
      parameters:
        x: {distribution: normal, mean: 0, se: 1000}
        y: {distribution: normal, mean: 0, se: 1000}
        z: {distribution: normal, mean: 0, se: 1000, temporal: true}
        fixed: 3
        row: {distribution: dirichlet, counts: {a: 2, b: 3, c: 5}}
      structure:
        type: tree
        start: result
        nodes:
          result: {on_entry: {cost: price, qaly: gain}}
      analyses:
        psa: {draws: 4000}
        evppi: {groups: {g: [x]}}
      """;

    private static final String GROUPS = "analyses.evppi.groups";
    private static final String GAIN = "strategies.new.gain=";

    /** Returns E max(0, X) - max(0, E X) for a normal X. */
    static double normalValue(double mean, double sd) {
        double z = Math.abs(mean) / sd;
        return sd * (Normal.density(z) - z * Normal.upperTail(z));
    }

    private static void assertValue(double exact, Run run, String group) {
        double error = run.number(GROUPS + "." + group + ".se");
        assertEquals(exact, run.number(GROUPS + "." + group + ".value"), 3.5 * error, group);
        assertTrue(error < 0.12 * exact, () -> "A vague estimate, with an error of " + error);
    }

    private static String said(Run run) {
        return ((Result) run.value("analyses.evppi")).sentences().toString();
    }

    @Test
    void matchesTheNormalClosedFormAtEveryThreshold() {
        var run = Harness.run(MODEL, "strategies.new.price=500", GROUPS + ".both=[x, y]");
        assertValue(normalValue(500, 1000), run, "g");
        assertValue(normalValue(500, 1000 * Math.sqrt(2)), run, "both");
        assertEquals(run.number("analyses.psa.evpi"), run.number(GROUPS + ".both.value"), 1e-3);
        assertEquals(run.number("analyses.psa.evpi_se"), run.number(GROUPS + ".both.se"), 1e-2);
        assertEquals(List.of(0.0, 1.0, 2.0), run.value("analyses.evppi.evppi_thresholds"));
        assertEquals(0, run.number(GROUPS + ".g.curve.value.0"));
        assertEquals(
                normalValue(500, 2000),
                run.number(GROUPS + ".g.curve.value.2"),
                3.5 * run.number(GROUPS + ".g.curve.se.2"));
    }

    @Test
    void choosesAmongThreeStrategiesAndAvoidsHarms() {
        // The best of 0, x and -x is |x|, whose mean is twice the normal value; each strategy also pays 300.
        String[] three = {"strategies.new.price=300", "strategies.other={price: 300, gain: y - x}"};
        assertValue(2 * normalValue(300, 1000), Harness.run(MODEL, three), "g");
        assertEquals(
                Harness.run(MODEL, three[0]).number(GROUPS + ".g.value"),
                Harness.run(MODEL, three[0], "decision.better=less", GAIN + "-x - y")
                        .number(GROUPS + ".g.value"),
                1e-6);
    }

    @Test
    void ranksEveryParameterWithoutGroups() {
        var run = Harness.run(MODEL, "analyses.evppi={}", GAIN + "2 * x + y - 1000");
        List<?> ranking = (List<?>) run.value("analyses.evppi.ranking");
        assertEquals(List.of("x", "y"), ranking.subList(0, 2));
        assertEquals(Set.of("x", "y", "z", "row.a", "row.b", "row.c", "row", "temporal"), Set.copyOf(ranking));
        assertEquals(List.of("z"), run.value(GROUPS + ".temporal.parameters"));
        assertEquals(false, run.value(GROUPS + ".z.above_zero"));
        assertSays(said(run), "learning x exactly is worth most", "cannot be told from zero");
    }

    @Test
    void setsAsideConstantAndCollinearParameters() {
        var run = Harness.run(MODEL, GROUPS + "={plain: [x], more: [x, fixed, x], none: [fixed], whole: [row]}");
        assertEquals(run.number(GROUPS + ".plain.value"), run.number(GROUPS + ".more.value"));
        assertEquals(0, run.number(GROUPS + ".none.value"));
        assertSays(
                said(run),
                "'fixed' is set aside: it is the same in every draw",
                "'row.c' is set aside: it is collinear");
    }

    @Test
    void givesCurvesWithoutAThresholdAndValuesForAPopulation() {
        var curves = Harness.run(MODEL, "decision={thresholds: [1, 2]}");
        assertNull(curves.value(GROUPS + ".g.value"));
        assertEquals(2 * curves.number(GROUPS + ".g.curve.value.0"), curves.number(GROUPS + ".g.curve.value.1"), 1e-9);
        var run = Harness.run(
                MODEL, "decision.population={incidence: 100, horizon: 2, discount: 25%, first_year: undiscounted}");
        assertEquals(180 * run.number(GROUPS + ".g.value"), run.number(GROUPS + ".g.population_value"), 1e-6);
    }

    @Test
    void findsNothingToLearnWithoutAChoice() {
        for (String method : List.of("gam", "gp")) {
            for (String strategies : List.of("strategies={only: {price: 0, gain: x}}", GAIN + "5")) {
                assertEquals(
                        0,
                        Harness.run(MODEL, strategies, "analyses.evppi.method=" + method)
                                .number(GROUPS + ".g.value"));
            }
        }
    }

    @Test
    void flagsAValueAboveTheEvpi() {
        // The new strategy never loses, so the EVPI is 0; a smooth fit dips below zero beside the step.
        var run = Harness.run(MODEL, GAIN + "if(x > 0, 1000, 0)");
        assertEquals(0, run.number("analyses.psa.evpi"));
        assertEquals(true, run.value(GROUPS + ".g.above_evpi"));
        assertEquals(false, run.value(GROUPS + ".g.above_zero"));
        assertSays(said(run), "is above the EVPI");
    }

    @Test
    void averagesOutTheNoiseOfPatients() {
        var run = Harness.run(
                MODEL,
                "horizon=1 year",
                "strategies.new.gain=x + luck",
                "structure={type: microsim, cycle: 1 year, patients: 4, attributes: {luck: {distribution: normal, mean: 0, sd: 4000}}, start: alive, states: {alive: {on_entry: {cost: price, qaly: gain}}}}");
        assertValue(normalValue(0, 1000), run, "g");
        assertTrue(run.number("analyses.psa.evpi") > 1.5 * run.number(GROUPS + ".g.value"));
        assertNull(run.value(GROUPS + ".g.share_of_evpi"));
        assertSays(said(run), "inflated by chance differences between patients");
    }

    @Test
    void aBetterSamplerHasASmallerError() {
        var run = Harness.run(MODEL, "strategies.new.price=500", "analyses.psa={draws: 4096, sampler: sobol}");
        assertValue(normalValue(500, 1000), run, "g");
        assertTrue(run.number(GROUPS + ".g.se")
                < Harness.run(MODEL, "strategies.new.price=500").number(GROUPS + ".g.se") / 2);
    }

    @Test
    void refusesAGroupPastTheLimit() {
        String counts =
                IntStream.range(0, 201).mapToObj(k -> "c" + k + ": 1").collect(Collectors.joining(", ", "{", "}"));
        assertSays(
                Harness.fault(MODEL, "parameters.row.counts=" + counts, GROUPS + ".g=[row]", "analyses.psa.draws=10"),
                "The limit 'regression_parameters'");
    }

    @Test
    void refusesBadGroups() {
        assertSays(
                Harness.fault(MODEL, GROUPS + ".g=[fixde]"), "There is no parameter 'fixde'", "Did you mean 'fixed'?");
        assertSays(Harness.fault(MODEL, GROUPS + ".g=[]"), "is empty");
        assertSays(
                Harness.fault(MODEL, GROUPS + ".g=[temporal]", "parameters.z=1"), "No parameter is marked as temporal");
        assertSays(
                Harness.fault(MODEL, GROUPS + ".g=[x, y, z]", "analyses.psa.draws=60"),
                "at least 100 draws, and there are 60");
        assertSays(Harness.fault(MODEL, "analyses={evppi: {}}"), "psa");
    }
}
