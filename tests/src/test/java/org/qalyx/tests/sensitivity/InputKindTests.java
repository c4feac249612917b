package org.qalyx.tests.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Each way to name an input and its limits. Expected values are closed forms. */
class InputKindTests {
    private static final String ONE = "analyses.one-way.parameters.";
    private static final String SWITCH = "analyses.threshold.switches.0.";

    @Test
    void byYieldsToStatedRanges() {
        String model = Models.year(
                "a: 100, b: {value: 100, range: [90, 95]}, c: {distribution: normal, mean: -50, sd: 1}, zero: 0",
                "a + b + c + zero",
                "1",
                "one-way: {by: 20%}");
        Run run = Harness.run(model);
        assertEquals(40, run.number(ONE + "a.swing"), 1e-9);
        assertEquals(5, run.number(ONE + "b.swing"), 1e-9);
        assertEquals(-60, run.number(ONE + "c.low.value"), 1e-9);
        assertEquals(List.of("zero"), run.value("analyses.one-way.not_varied"));
        assertEquals(
                100, Harness.run(model, "analyses.one-way.parameters={b: 50%}").number(ONE + "b.swing"), 1e-9);
    }

    @Test
    void discreteValuesAreEachTried() {
        String model = Models.year(
                "d: {distribution: discrete, values: [1200, 100, 300], weights: [1, 5, 4]}", "d", "1", "one-way: {}");
        Run run = Harness.run(model);
        assertEquals(700, run.number(ONE + "d.points.1.net_benefit"), 1e-9);
        assertEquals(1100, run.number(ONE + "d.swing"), 1e-9);
        assertEquals("old", run.value(ONE + "d.high.best"));
        Harness.assertSays(Harness.fault(model, "analyses={threshold: {parameter: d}}"), "only listed values");
    }

    @Test
    void alternativesAreNamedAndTheTableShowsTheExtremes() {
        // The second year gains 1, 0 or 0.5.
        String model =
                Models.year("p: 600", "p", "g", "one-way: {}, two-way: {points: 2, parameters: {g.choice: , p: 50%}}")
                                .replace("horizon: 1 year", "horizon: 2 years")
                        + """
    variables:
      g:
        value: 1
        evidence: 1 year
        uncertainty:
          method: choice
          options:
            lasts: {weight: 2, extrapolation: {method: continue}}
            stops: {weight: 1, extrapolation: {method: revert, to: 0}}
            halves: {weight: 1, extrapolation: {method: scale, by: 0.5}}
    """;
        Run run = Harness.run(model);
        assertEquals(List.of("g.choice", "stops", "lasts", -200.0, 800.0, "old becomes best"), firstRow(run));
        assertEquals(List.of("halves", 300.0), run.value("analyses.two-way.cells.4.values"));
        assertEquals(900, run.number("analyses.two-way.cells.4.net_benefit"), 1e-9);
        Harness.assertSays(
                Harness.fault(model, "analyses={one-way: {parameters: {g.choice: [1, 2]}}}"), "has no range");
    }

    @Test
    void durationsAreConvertedToTheUnitOfTheModel() {
        // Each year adds 700.
        String model =
                Models.year("p: 300", "p", "1", "one-way: {points: 3, parameters: {horizon: [12 months, 5 years]}}");
        for (String horizon : List.of("1 year", "24 months", "2")) {
            Run run = Harness.run(model, "horizon=" + horizon);
            assertEquals(700, run.number(ONE + "horizon.low.net_benefit"), 1e-9);
            assertEquals(2100, run.number(ONE + "horizon.points.1.net_benefit"), 1e-9);
            assertEquals(3500, run.number(ONE + "horizon.high.net_benefit"), 1e-9);
        }
        Run months = Harness.run(model, "horizon=24 months");
        assertEquals("months", months.value(ONE + "horizon.unit"));
        assertEquals(List.of("horizon (months)", 12.0, 60.0), firstRow(months).subList(0, 3));
        String bare = "analyses.one-way.parameters.horizon=[1, 5]";
        assertEquals(2800, Harness.run(model, bare).number(ONE + "horizon.swing"), 1e-9);
        Harness.assertSays(Harness.fault(model, bare, "horizon=24 months"), "could be years or months");
        Harness.assertSays(
                Harness.fault(model, "analyses.one-way.parameters={p: [1 year, 2 years]}"), "not a plain number");
    }

    @Test
    void jumpsAreToldFromTies() {
        String search = "threshold: {parameter: x, range: [0, 10], points: 4}";
        Run leap = Harness.run(Models.year("x: 1", "if(x < 4.2, 900, 1300)", "1", search));
        assertEquals(4.2, leap.number(SWITCH + "value"), 1e-8);
        assertEquals(true, leap.value(SWITCH + "jump"));
        Run tie = Harness.run(Models.year("x: 1", "exp(x)", "1", search));
        assertEquals(StrictMath.log(1000), tie.number(SWITCH + "value"), 1e-8);
        assertEquals(false, tie.value(SWITCH + "jump"));
    }

    @Test
    void horizonSwitchesWhereACycleIsAdded() {
        // The price of 2500 is paid once, and the third cycle earns it back.
        Run run = Harness.run(Models.year(
                "p: 2500", "if(cycle < 2, p, 0)", "1", "threshold: {parameter: horizon, range: [1, 6], points: 4}"));
        assertEquals(2, run.number(SWITCH + "value"), 1e-6);
        assertEquals(true, run.value(SWITCH + "jump"));
    }

    private static List<?> firstRow(Run run) {
        return ((Result) run.value("analyses.one-way")).tables().get(0).rows().get(0);
    }
}
