package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** What the shell promises of every temporal method, shown with methods that misbehave. */
class EvidenceTest {
    private static final String USE = "structure.states.alive={per_year: {cost: v}}";

    private static Run run(Trajectory result, String... overrides) {
        Extrapolation method = new Extrapolation() {
            @Override
            public Signature signature() {
                return Signature.of("Ignores the evidence.");
            }

            @Override
            public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
                return result;
            }
        };
        Shell shell = Harness.shell(new ClassPathCatalogue().with(Extrapolation.class, "rogue", method));
        return new Run(shell.run(Harness.request(Harness.file(Models.MARKOV), overrides), Harness.OPTIONS));
    }

    @Test
    void nothingChangesBeforeTheEvidenceEnds() {
        Run variable = run(time -> 100, USE, "variables.v={value: 1, evidence: 4, extrapolation: rogue}");
        assertEquals(4 + 600, variable.number("base_case.totals.old.cost"));
        Run curve = run(
                time -> 3,
                "curves.c={family: exponential, rate: 1, evidence: 2.5, extrapolation: rogue}",
                "structure.states.alive={on_entry: {cost: '-log(survival(c, 2))', qaly: '-log(survival(c, 3))'}}");
        assertEquals(2, curve.number("base_case.totals.old.cost"), 1e-12);
        assertEquals(4, curve.number("base_case.totals.old.qaly"), 1e-12);
    }

    @Test
    void badValuesNameTheInputTheMethodAndTheTime() {
        InputException undefined = assertThrows(
                InputException.class,
                () -> run(
                        time -> time < 7 ? 1 : Double.NaN,
                        USE,
                        "variables.v={value: 1, evidence: 4, extrapolation: rogue}"));
        Harness.assertSays(undefined.getMessage(), "'v'", "'rogue'", "time 7");
        InputException negative = assertThrows(
                InputException.class,
                () -> run(
                        time -> -1,
                        "curves.c={family: exponential, rate: 1, evidence: 2.5, extrapolation: rogue}",
                        "structure.states.alive.to.dead={curve: c}"));
        Harness.assertSays(negative.getMessage(), "hazard of 'c' is -1", "'rogue'", "time 2.5", "cycle 3");
    }

    @Test
    void aJumpInsideACycleIsWarnedOfAndCanBeCountedExactly() {
        String variable =
                "variables.v={value: 8, evidence: 4, extrapolation: {method: revert, to: 0, after: 3 months}}";
        Run late = Harness.run(Models.MARKOV, variable, USE);
        assertEquals(5 * 8, late.number("base_case.totals.old.cost"));
        Harness.assertSays(late.warnings().toString(), "jumps at 4.25 years", "cycle_mean(v)");
        Run exact = Harness.run(Models.MARKOV, variable, USE.replace(": v", ": cycle_mean(v)"));
        assertEquals(4.25 * 8, exact.number("base_case.totals.old.cost"), 1e-12);
        assertFalse(exact.warnings().toString().contains("jumps"));
    }

    @Test
    void aParameterThatActsOnlyAfterTheEvidenceIsTemporal() {
        Run check = new Run(Harness.shell()
                .check(Harness.request(
                        Harness.file(Models.MARKOV),
                        "parameters.lasts={distribution: uniform, min: 0, max: 4}",
                        "variables.v={value: p, evidence: 4, extrapolation: {method: revert, to: p / 2, after: lasts}}",
                        USE)));
        assertEquals(true, check.value("parameters.lasts.temporal"));
        assertEquals(false, check.value("parameters.p.temporal"));
    }
}
