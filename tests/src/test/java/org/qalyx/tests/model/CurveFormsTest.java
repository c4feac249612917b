package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are closed forms of exponential and Weibull curves. */
class CurveFormsTest {
    private static final String[] PARTS = {
        "curves.slow={family: exponential, rate: 0.1}", "curves.fast={family: exponential, rate: 2}"
    };

    private static String[] with(String... more) {
        return Stream.concat(Stream.of(PARTS), Stream.of(more)).toArray(String[]::new);
    }

    @Test
    void stretchesThenScalesThenAdds() {
        String curve = "curves.c={base: life, time_ratio: 2, hazard_ratio: 3, plus: [slow, fast]}";
        assertEquals(3 * 0.04 + 2.1 * 4, Models.value("-log(survival(c, 4))", with(curve)), 1e-12);
        assertEquals(3 * 0.02 + 2.1, Models.value("hazard(c, 4)", with(curve)), 1e-12);
    }

    @Test
    void mixesSurvivalAndKeepsItsFarTail() {
        String[] mixed = with("curves.c={mixture: {slow: 0.3, fast: rest}}");
        double survival = 0.3 * Math.exp(-0.1) + 0.7 * Math.exp(-2);
        assertEquals(survival, Models.value("survival(c, 1)", mixed), 1e-15);
        assertEquals(
                (0.03 * Math.exp(-0.1) + 1.4 * Math.exp(-2)) / survival, Models.value("hazard(c, 1)", mixed), 1e-14);
        assertEquals(-Math.expm1(-0.1), Models.value("probability(c, 20000, 20001)", mixed), 1e-10);
        Harness.assertSays(Models.fault("0", with("curves.c={mixture: {slow: 0.3, fast: 0.6}}")), "sum to 0.9");
    }

    @Test
    void eachDrawPicksOneCurveAndRecordsIt() {
        Run run = Harness.run(
                Models.TREE,
                with(
                        "curves.c={average: [slow, fast], weights: [1, 3]}",
                        "variables.answer=hazard(c, 1)",
                        "analyses.psa.draws=4000"));
        assertEquals(2, run.number("base_case.totals.only.cost"));
        Simulation simulation = run.report().simulation().orElseThrow();
        double[] chosen = simulation.draws().column("c.choice");
        assertArrayEquals(
                Arrays.stream(chosen).map(level -> level == 1 ? 0.1 : 2).toArray(), simulation.totals(0, 0));
        assertEquals(1.75, Arrays.stream(chosen).average().orElseThrow(), 4 * Math.sqrt(0.1875 / 4000));
        assertEquals(
                0.1,
                Models.value(
                        "hazard(c, 1)",
                        with("curves.c={average: [slow, fast], weights: [1, 3]}", "pin.c.choice=slow")));
        Harness.assertSays(Models.fault("0", with("curves.c={average: [slow, fast], weights: [0, 0]}")), "sum to zero");
        Harness.assertSays(Models.fault("0", with("curves.c={average: [slow, fast], weights: aic}")), "has no aic");
    }

    @Test
    void boundsAHazardFromWhereTheyCross() {
        // The Weibull's hazard t / 50 passes 0.1 at t = 5.
        String[] bounded = with("curves.life.evidence=2", "curves.life.extrapolation={method: bound, min: slow}");
        assertEquals(0.04 + 0.3 + (0.64 - 0.25), Models.value("-log(survival(life, 8))", bounded), 1e-9);
        assertEquals(0.01, Models.value("-log(survival(life, 1))", bounded), 1e-15);
    }

    @Test
    void wanesAHazardRatio() {
        String[] waning = with(
                "variables.hr={value: 0.5, evidence: 1.5, extrapolation: {method: revert, to: 1, after: 0.25, over: 2}}",
                "curves.c={base: slow, hazard_ratio: hr}");
        assertEquals(0.1 * (0.5 * 1.75 + 0.75 * 2 + 1.25), Models.value("-log(survival(c, 5))", waning), 1e-9);
        Harness.assertSays(Models.fault("0", "curves.life.extrapolation={method: continue}"), "no 'evidence'");
    }

    @Test
    void aLifeTableCannotRestartOnArrival() {
        String message = Harness.fault(
                Models.MARKOV,
                "tables.t={columns: [age, q], rows: [[0, 0.01]]}",
                "curves.population={family: life-table, probabilities: t.q, age: 60}",
                "curves.excess={base: population, hazard_ratio: 2}",
                "structure.states.alive.to.dead={curve: excess, clock: state}");
        Harness.assertSays(message, "life table 'population'", "young again");
    }

    @Test
    void evidenceOnTheStateClockIsWarnedOf() {
        Run run = Harness.run(
                Models.MARKOV,
                "curves.c={family: exponential, rate: 0.1, evidence: 2}",
                "structure.states.alive.to.dead={curve: c, clock: state}");
        Harness.assertSays(run.warnings().toString(), "evidence of 'c' starts again");
    }
}
