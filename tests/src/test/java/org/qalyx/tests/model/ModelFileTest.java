package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.analysis.Draws;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are geometric sums. */
class ModelFileTest {
    private static double lifeYears(double risk) {
        return (1 - Math.pow(1 - risk, 10)) / risk;
    }

    @Test
    void averagesSubgroupsByShare() {
        Run run = Harness.run(
                Models.MARKOV,
                "subgroups={low: {share: 1, factor: 1}, high: {share: 3, factor: 2}}",
                "structure.states.alive.to.dead=risk * factor",
                "analyses.psa.draws=600");
        assertEquals(lifeYears(0.2), run.number("subgroups.high.base_case.totals.old.qaly"), 1e-12);
        assertEquals(0.25 * lifeYears(0.1) + 0.75 * lifeYears(0.2), run.number("base_case.totals.old.qaly"), 1e-12);
        assertEquals(
                0.25 * run.number("subgroups.low.analyses.psa.mean.new.cost")
                        + 0.75 * run.number("subgroups.high.analyses.psa.mean.new.cost"),
                run.number("analyses.psa.mean.new.cost"),
                1e-10);
    }

    @Test
    void appliesScenariosBeforeOverrides() {
        String model = Models.MARKOV + "scenarios:\n  dire: {description: Worse, parameters.p: 0.4, horizon: 1 year}\n";
        assertEquals(
                lifeYears(0.4), Harness.run(model, "horizon=10", "@dire").number("base_case.totals.old.qaly"), 1e-12);
        Harness.assertSays(Harness.fault(model, "@dier"), "Did you mean 'dire'");
    }

    @Test
    void pinsAParameterAndThoseThatDependOnItFollow() {
        Run run = Harness.run(
                Models.MARKOV,
                "parameters.q={distribution: uniform, min: p, max: p + 0.01}",
                "pin.p=0.3",
                "analyses.psa.draws=50");
        assertEquals(lifeYears(0.3), run.number("analyses.psa.mean.old.qaly"), 1e-12);
        Draws draws = run.report().simulation().orElseThrow().draws();
        assertEquals(List.of("q"), draws.names());
        assertTrue(Arrays.stream(draws.column("q")).allMatch(q -> q > 0.3 && q < 0.31));
        Harness.assertSays(Harness.fault(Models.MARKOV, "pin.pp=1"), "no parameter 'pp'");
    }

    @Test
    void drawsAParameterGivenAnother() {
        Draws draws = draws("parameters.q={distribution: uniform, min: p, max: p + 0.001}");
        for (int draw = 0; draw < draws.count(); draw++) {
            assertEquals(draws.column("p")[draw] + 0.0005, draws.column("q")[draw], 0.0005);
        }
    }

    @Test
    void addingAParameterLeavesTheDrawsOfOthersAlone() {
        String first =
                "parameters={extra: {distribution: normal, mean: 0, se: 1}, p: {distribution: beta, events: 10, n: 100}}";
        assertArrayEquals(draws("name=Same").column("p"), draws(first).column("p"));
    }

    @Test
    void usesAStatedBaseValue() {
        assertEquals(
                lifeYears(0.25),
                Harness.run(Models.MARKOV, "parameters.p.base=0.25").number("base_case.totals.old.qaly"),
                1e-12);
    }

    @Test
    void timeIsExactAtWholeYears() {
        for (String cycle : List.of("1 month", "1 / 52", "0.1", "1 / 3")) {
            Run run = Harness.run(
                    Models.MARKOV,
                    "structure.cycle=" + cycle,
                    "structure.states.alive={per_cycle: {cost: time == floor(time)}}");
            assertEquals(10, run.number("base_case.totals.old.cost"), cycle);
        }
    }

    @Test
    void reportsUnrelatedFaultsTogether() {
        String message = Harness.fault(
                Models.MARKOV,
                "horizn=3",
                "outcomes.cost.discount=3.5",
                "parameters.time=1",
                "variables.p=2",
                "strategies.third={}",
                "analyses.psa.drws=5");
        Harness.assertSays(message, "'horizon'", "350%", "built in", "already a parameter", "lacks 'risk'", "'draws'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format=2                          | reads format 1
            horizon=-1                        | not positive
            horizon=p                         | same in every draw
            structure.cycle=1e-9              | limit 'cycles'
            analyses.psa.draws=2e7            | limit 'draws'
            analyses.psa.draws=10.5           | whole number
            parameters.q=risk                 | differs by strategy
            parameters.q=time                 | cannot change with time
            decision.effect=life              | qaly
            decision.threshold=-5             | better: less
            subgroups={a: {share: 0}}         | sum to 0
            variables.v.distribution=beta     | under 'parameters'
            structure.states.dead.per_year.cost=1e300 | far too large
            """)
    void refuses(String override, String expected) {
        Harness.assertSays(Harness.fault(Models.MARKOV, override), expected);
    }

    @Test
    void warnsOfAMissingDiscountRateOnlyBeyondAYear() {
        Harness.assertSays(
                Harness.run(Models.MARKOV, "outcomes.qaly={}").warnings().get(0), "outcomes.qaly", "not discounted");
        assertEquals(
                List.of(),
                Harness.run(Models.MARKOV, "outcomes.qaly={}", "horizon=1").warnings());
    }

    @Test
    void warnsOfAnOverrideThatMissesItsTarget() {
        Harness.assertSays(
                Harness.run(Models.MARKOV, "parameters.pp=0.2").warnings().get(0), "adds 'pp'", "mean 'p'");
    }

    private static Draws draws(String override) {
        return Harness.run(Models.MARKOV, override, "analyses.psa.draws=2000")
                .report()
                .simulation()
                .orElseThrow()
                .draws();
    }
}
