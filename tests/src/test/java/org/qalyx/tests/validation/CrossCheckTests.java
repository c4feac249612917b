package org.qalyx.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.tests.Harness.assertSays;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class CrossCheckTests {
    private static final String AT = "analyses.cross-check";

    private static Run check(String arguments, String... more) {
        return Harness.run(
                Models.DECAY,
                Stream.concat(Stream.of(AT + "=" + arguments), Stream.of(more)).toArray(String[]::new));
    }

    @Test
    void cycleLengthsGiveTheTrapezoidRule() {
        Run run = check("{cycles: [1 year, 1 month]}");
        double gain = Models.years(0.1, 1 / 12.0) - Models.years(0.2, 1 / 12.0);
        assertEquals("1 year", run.value(AT + ".reference"));
        assertEquals(
                Models.years(0.2, 1 / 12.0) - Models.years(0.2, 1),
                run.number(AT + ".runs.1 month.totals.old.qaly.difference"),
                1e-10);
        assertEquals(gain, run.number(AT + ".runs.1 month.incremental.new.effect.value"), 1e-10);
        assertEquals(30000 / gain + 1000, run.number(AT + ".runs.1 month.frontier.new.icer"), 1e-6);
        assertEquals("agree", run.value(AT + ".verdict"));
        assertEquals(List.of(), run.warnings());
        // The yearly rule overstates survival under old by 0.33%, and under new by 0.08%.
        Run strict = check("{cycles: [1 month], tolerance: 0.2%, reference: 1 month}");
        assertEquals(false, strict.value(AT + ".runs.stated.totals.old.qaly.agrees"));
        assertEquals(true, strict.value(AT + ".runs.stated.totals.new.qaly.agrees"));
        assertEquals("differ", strict.value(AT + ".verdict"));
    }

    @Test
    void anotherDecisionIsNamedEvenWithinTolerance() {
        Run run = check("{scenarios: dear, variants: {late: {structure.counting: end}}, tolerance: 100%}");
        assertEquals(true, run.value(AT + ".runs.dear.incremental.new.cost.agrees"));
        assertEquals(false, run.value(AT + ".runs.dear.agrees"));
        assertEquals(true, run.value(AT + ".runs.late.agrees"));
        assertSays(Models.said(run, "cross-check"), "It favours old instead of new.");
    }

    @Test
    void whatIsStatedPerCycleIsWarnedOf() {
        String exit = "structure.states.alive.to.dead=";
        Run run = check("{cycles: 1 month}", exit + "risk", "structure.states.alive.per_cycle={cost: 5}");
        assertSays(run.warnings().toString(), "structure.states.alive.to.dead", "alive.per_cycle.cost");
        assertEquals(List.of(), check("{cycles: 12 months}", exit + "risk").warnings());
        assertEquals(
                List.of(),
                check("{cycles: 1 month}", exit + "p", "variables.p=1 - exp(-risk * dt)")
                        .warnings());
        assertSays(
                check("{cycles: 1 month}", "structure.states.alive.per_year.cost=cycle")
                        .warnings()
                        .toString(),
                "per_year.cost");
        assertSays(check("{cycles: 3 years}").warnings().toString(), "ends at 12 years");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{} | nothing to compare",
                "{engines: markov} | nothing to compare",
                "{engines: markow} | Did you mean 'markov'",
                "{cycles: [1 month, 1 month]} | already a run",
                "{cycles: -1} | run '-1'",
                "{scenarios: deer} | Did you mean 'dear'",
                "{scenarios: dear, reference: x} | stated, dear",
                "{scenarios: dear, patients: 1} | fewer than 2",
                "{scenarios: dear, level: 95} | below 100%",
                "{variants: {a: {}}} | changes nothing",
                "{variants: {a: {strategies.new: }}} | other strategies"
            })
    void badArgumentsAreRefused(String arguments, String words) {
        assertSays(Harness.fault(Models.DECAY, AT + "=" + arguments), words);
    }
}
