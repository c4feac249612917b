package org.qalyx.tests.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Each kind of model and decision. Expected values are closed forms. */
class DecisionKindTests {
    private static final String ONE = "analyses.one-way.parameters.";
    private static final String SWITCH = "analyses.threshold.switches.0.";

    @Test
    void lessIsBetter() {
        Run run = Harness.run(
                Models.year(
                        "g: {value: -0.5, range: [-1, 0.2]}",
                        "300",
                        "g",
                        "one-way: {measure: icer}, threshold: {parameter: g}"),
                "decision.better=less");
        assertEquals("new", run.value("analyses.one-way.strategy"));
        assertEquals(600, run.number("analyses.one-way.icer"), 1e-9);
        assertEquals(700, run.number(ONE + "g.low.net_benefit"), 1e-9);
        assertEquals("dominated", run.value(ONE + "g.high.quadrant"));
        assertEquals(-0.3, run.number("analyses.threshold.value"), 1e-9);
        assertEquals("new", run.value(SWITCH + "below"));
    }

    @Test
    void aThirdStrategyDecidesUnlessThresholdComparesTwo() {
        String model = Models.year(
                "p: {value: 300, range: [100, 900]}",
                "p",
                "1",
                "one-way: {compare: [new, old]}, threshold: {parameter: p, range: [0, 2000]}, pair: {type: threshold, parameter: p, range: [0, 2000], compare: [new, old]}, usual: {type: one-way}");
        Run run = Harness.run(model, "strategies.mid={price: 120, gain: 0.5}");
        assertEquals(100, run.number(ONE + "p.high.net_benefit"), 1e-9);
        assertEquals("mid", run.value(ONE + "p.high.best"));
        assertEquals(true, run.value(ONE + "p.changes_decision"));
        assertEquals(620, run.number("analyses.threshold.value"), 1e-7);
        assertEquals(1000, run.number("analyses.pair.value"), 1e-7);
        assertEquals("mid", run.value("analyses.usual.comparator"));
    }

    @Test
    void icersStayInTheQuadrantOfTheBaseCase() {
        String model = Models.year(
                "p: {value: -300, range: [-400, 100]}, g: {value: -0.5, range: [-1, -0.25]}",
                "p",
                "g",
                "one-way: {measure: icer, compare: [new, old]}");
        Run run = Harness.run(model);
        assertEquals(1200, run.number(ONE + "g.high.icer"), 1e-9);
        assertEquals("cheaper, less effective", run.value(ONE + "g.high.quadrant"));
        assertEquals(false, run.value(ONE + "g.changes_quadrant"));
        assertNull(run.value(ONE + "p.high.icer"));
        assertEquals(List.of("p", "g"), run.value("analyses.one-way.order"));
        Run dominant = Harness.run(model, "parameters.g={value: 0.5, range: [-1, 1]}");
        assertEquals("net-benefit", dominant.value("analyses.one-way.measure"));
        Harness.assertSays(dominant.warnings().toString(), "no ICER", "dominant");
    }

    @Test
    void subgroupsKeepTheirOwnValuesUnderPathsAndScenarios() {
        Run run = Harness.run(Models.year(
                        "p: {value: 300, range: [100, 500]}",
                        "p",
                        "g",
                        "one-way: {compare: [new, old], parameters: {p: , subgroups.ill.g: [0.5, 0.9]}}, threshold: {parameter: strategies.new.price, range: [0, 1000]}, scenarios: {}")
                + """
    subgroups: {ill: {share: 1, g: 0.8}, well: {share: 3, g: 0.2}}
    scenarios: {dear: {parameters.p: 400}}
    """);
        assertEquals(350, run.number("analyses.threshold.value"), 1e-7);
        assertEquals(800, run.number("subgroups.ill.analyses.threshold.value"), 1e-7);
        assertEquals(200, run.number("subgroups.well.analyses.threshold.value"), 1e-7);
        assertEquals(100, run.number("subgroups.well." + ONE + "p.low.net_benefit"), 1e-9);
        assertEquals(
                100,
                (double) ((Result) ((Result) run.value("analyses.one-way.parameters"))
                                .values()
                                .get("subgroups.ill.g"))
                        .values()
                        .get("swing"),
                1e-9);
        assertEquals(true, run.value("analyses.scenarios.scenarios.dear.changes_decision"));
        assertEquals(false, run.value("subgroups.ill.analyses.scenarios.scenarios.dear.changes_decision"));
        assertEquals(0.8, run.number("subgroups.ill.analyses.scenarios.scenarios.dear.strategies.new.effect"), 1e-12);
    }

    @Test
    void probabilisticScenariosShareTheirDraws() {
        // New is best with probability Phi(1) at a price of 300, and Phi(-1) at 700.
        Run run = Harness.run(Models.year(
                        "p: 300, g: {distribution: normal, mean: 0.5, sd: 0.2}",
                        "p",
                        "g",
                        "psa: {draws: 4000}, scenarios: {probabilistic: true}")
                + "scenarios: {dear: {parameters.p: 700}}");
        String base = "analyses.scenarios.probabilistic.base_case.strategies.new.";
        String dear = "analyses.scenarios.probabilistic.scenarios.dear.strategies.new.";
        assertEquals(0.8413, run.number(base + "probability_best"), 0.02);
        assertEquals(0.1587, run.number(dear + "probability_best"), 0.02);
        assertEquals(run.number(base + "effect"), run.number(dear + "effect"));
    }

    @Test
    void patientsAreTheSameInEveryRun() {
        for (String engine : List.of("microsim", "des")) {
            // The mean gain of 400 patients has a standard error of 0.2 / 20.
            Run run = Harness.run(
                    Models.year(
                            "p: {value: 300, range: [100, 900]}",
                            "p",
                            "g",
                            "one-way: {}, threshold: {parameter: p, points: 5}"),
                    "structure.type=" + engine,
                    "structure.patients=400",
                    "structure.attributes={g: {distribution: normal, mean: 0.5, sd: 0.2}}");
            assertEquals(800, run.number(ONE + "p.swing"), 1e-8);
            assertEquals(300 + run.number("analyses.one-way.net_benefit"), run.number(SWITCH + "value"), 1e-6);
            assertEquals(500, run.number(SWITCH + "value"), 35);
            assertEquals(10, run.number(SWITCH + "se"), 1.5);
            Harness.assertSays(run.warnings().toString(), "Patient noise leaves the decision open at 1 of 5");
        }
    }
}
