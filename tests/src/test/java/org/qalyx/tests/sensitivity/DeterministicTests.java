package org.qalyx.tests.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.qalyx.tests.Harness.assertSays;

import org.junit.jupiter.api.Test;
import org.qalyx.api.RandomStream;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are closed forms, or the published results of the hip model (Briggs et al. 2006). */
class DeterministicTests {
    private static final String ONE = "analyses.one-way.parameters.";
    private static final String SWITCHES = "analyses.threshold.switches";

    @Test
    void limitsAreMarginalAndRowsAreRescaled() {
        Run run = Harness.run(Models.year(
                "a: {distribution: normal, mean: 0, sd: 3}, b: {distribution: normal, mean: a, sd: 4}, row: {distribution: dirichlet, counts: {x: 1, y: 1, z: 2}}",
                "b",
                "row.y",
                "one-way: {compare: [new, old], parameters: {a: , b: , row.x: [0.1, 0.7]}}"));
        assertEquals(250 - 3 * 1.959963985, run.number(ONE + "a.high.net_benefit"), 1e-6);
        assertEquals(5 * 1.96, run.number(ONE + "b.high.value"), 0.25);
        assertEquals(6 * 1.959963985, run.number(ONE + "a.swing"), 1e-6);
        Result row = (Result)
                ((Result) run.value("analyses.one-way.parameters")).values().get("row.x");
        assertEquals(1000 * (0.9 - 0.3) / 3, (double) row.values().get("swing"), 1e-9);
    }

    @Test
    void icerThroughInfinityIsLabelledAndTurnsAreFlagged() {
        Run run = Harness.run(Models.year(
                "g: {value: 0.5, range: [-0.3, 1]}, p: {value: 1, range: [-2, 2]}",
                "100 + p * p",
                "g",
                "one-way: {measure: icer}"));
        assertNull(run.value(ONE + "g.low.icer"));
        assertEquals("dominated", run.value(ONE + "g.low.quadrant"));
        assertEquals(true, run.value(ONE + "g.changes_decision"));
        assertEquals(false, run.value(ONE + "p.monotone"));
        Chart.Series bars = ((Result) run.value("analyses.one-way"))
                .charts()
                .get(0)
                .series()
                .get(0);
        assertArrayEquals(new double[] {202, 200}, bars.y(), 1e-9);
        assertArrayEquals(new double[] {202, 208}, bars.upper(), 1e-9);
    }

    @Test
    void gridOfAParameterAndAPath() {
        Run run = Harness.run(Models.year(
                "g: 0.5", "300", "g", "two-way: {points: 2, parameters: {g: 20%, strategies.new.price: [100, 500]}}"));
        assertEquals(-100, run.number("analyses.two-way.cells.1.net_benefit"), 1e-9);
        assertEquals("old", run.value("analyses.two-way.cells.1.best"));
        assertEquals("new", run.value("analyses.two-way.cells.3.best"));
    }

    @Test
    void findsBothRootsOfRandomParabolas() {
        RandomStream random = RandomStream.seeded(6);
        for (int i = 0; i < 8; i++) {
            double first = 0.1 + 4 * random.nextDouble();
            double second = 5.5 + 4 * random.nextDouble();
            Run run = Harness.run(Models.year(
                    "x: 1",
                    "500 + (x - " + first + ") * (x - " + second + ")",
                    "0.5",
                    "threshold: {parameter: x, range: [0, 10], points: 11}"));
            assertEquals(first, run.number(SWITCHES + ".0.value"), 1e-8);
            assertEquals(second, run.number(SWITCHES + ".1.value"), 1e-8);
        }
    }

    @Test
    void thresholdOnTheMeanOfDraws() {
        // The mean of g squared is 0.25 + 0.04.
        Run run = Harness.run(
                Models.year(
                        "g: {distribution: normal, mean: 0.5, sd: 0.2}",
                        "1",
                        "g * g",
                        "psa: {draws: 4000}, threshold: {parameter: strategies.new.price, range: [0, 900], points: 3, probabilistic: true}"));
        assertEquals(290, run.number(SWITCHES + ".0.value"), 13);
        assertEquals(3.29, run.number(SWITCHES + ".0.se"), 0.3);
    }

    @Test
    void hipSwitchesAtItsIcersEvenBetweenTwoPoints() {
        Run run = Harness.run(
                Harness.example("hip-replacement"),
                "analyses={threshold: {parameter: decision.threshold, range: [0, 100000], points: 2}, scenarios: {}}");
        assertEquals(2198.4866649, run.number(SWITCHES + ".0.value"), 1e-4);
        assertEquals(45270.577968, run.number(SWITCHES + ".1.value"), 1e-3);
        assertEquals(610.31181776, run.number("analyses.scenarios.scenarios.two_prostheses.strategies.np1.cost"), 1e-6);
        assertEquals(false, run.value("analyses.scenarios.scenarios.two_prostheses.changes_decision"));
    }

    @Test
    void faultsNameTheInput() {
        assertSays(
                Harness.fault(Models.year("x: {value: 1, range: [-1, 2]}", "sqrt(x)", "1", "one-way: {}")),
                "fails with x = -1");
        assertSays(
                Harness.fault(
                        Models.year("x: 1", "x", "1", "threshold: {parameter: strategies.new.prise, range: [0, 1]}")),
                "no parameter or entry");
    }
}
