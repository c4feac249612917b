package org.qalyx.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.qalyx.tests.Harness.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class ValidationTests {
    private static final String AT = "analyses.validation";
    private static final String FIRST = AT + ".targets.a.0.";

    private static String target(String keys) {
        return AT + ".targets.a={strategy: old, " + keys + "}";
    }

    @Test
    void sharesAreReadFromTheTrace() {
        Run run = Harness.run(
                Models.DECAY,
                target("not_in: dead, time: 5 years, value: 0.38, se: 0.01"),
                AT + ".targets.b={strategy: new, in: [dead], time: 15 months, value: 0.2, ci: [0.18, 0.3]}");
        assertEquals(StrictMath.exp(-1), run.number(FIRST + "model"), 1e-12);
        // Two targets share 5%: the normal's 98.75% point is 2.241403.
        assertEquals(0.02241403, run.number(FIRST + "allowed"), 1e-7);
        assertEquals("agrees", run.value(FIRST + "verdict"));
        assertEquals(
                1 - 0.75 * StrictMath.exp(-0.1) - 0.25 * StrictMath.exp(-0.2),
                run.number(AT + ".targets.b.0.model"),
                1e-12);
        assertEquals(0.02 * 2.241403 / 1.959964, run.number(AT + ".targets.b.0.allowed"), 1e-7);
        assertEquals(true, run.value(AT + ".targets.b.0.interpolated"));
        assertEquals("conflicts", run.value(AT + ".verdict"));
    }

    @Test
    void aCountOfNoneStillHasAnInterval() {
        // The exact upper limit for 0 of n is 1 - 0.025^(1/n).
        Run run = Harness.run(Models.DECAY, target("in: dead, time: 1, value: 0, n: 10"));
        assertEquals(1 - StrictMath.pow(0.025, 0.1), run.number(FIRST + "allowed"), 1e-8);
        assertEquals("agrees", run.value(AT + ".verdict"));
    }

    @Test
    void thePsaIntervalIsThatOfTheParameter() {
        String[] uncertain = {
            "parameters.risk={distribution: uniform, min: 0.1, max: 0.3}",
            "analyses.psa.draws=4000",
            target("not_in: dead, time: 5, value: 0.5")
        };
        Run run = Harness.run(Models.DECAY, uncertain);
        assertEquals(StrictMath.exp(-5 * 0.295), run.number(FIRST + "psa.lower"), 0.003);
        assertEquals(StrictMath.exp(-5 * 0.105), run.number(FIRST + "psa.upper"), 0.006);
        assertEquals("within-psa", run.value(AT + ".verdict"));
        uncertain[2] = target("not_in: dead, time: 5, value: 0.65");
        assertEquals("conflicts", Harness.run(Models.DECAY, uncertain).value(AT + ".verdict"));
    }

    @Test
    void aTableGivesATargetForEachRow() throws IOException {
        Path model = Harness.file(Models.DECAY);
        Files.writeString(model.resolveSibling("km.csv"), "time,value,se\n12,0.83,\n60,0.30,0.01\n");
        Run run = Harness.run(model, target("not_in: dead, data: km.csv, unit: months"));
        assertEquals(0.02, run.number(FIRST + "allowed"), 1e-8);
        assertEquals("agrees", run.value(FIRST + "verdict"));
        assertEquals(StrictMath.exp(-1) - 0.3, run.number(AT + ".targets.a.1.difference"), 1e-12);
        assertEquals("conflicts", run.value(AT + ".verdict"));
        assertSays(Harness.fault(model, target("not_in: dead, data: km.csv")), "km.csv:2:1", "0 to 10 years");
    }

    @Test
    void aTargetIsComparedOnlyWithItsOwnSubgroup() {
        Run run = Harness.run(
                Models.DECAY,
                "subgroups={low: {share: 1, frailty: 1}, high: {share: 1, frailty: 2}}",
                "structure.states.alive.to.dead.rate=risk * frailty",
                target("not_in: dead, time: 5, value: 0.14, subgroup: high"));
        assertEquals(StrictMath.exp(-2), run.number("subgroups.high." + FIRST + "model"), 1e-12);
        assertNull(run.value(AT + ".verdict"));
        assertNull(run.value("subgroups.low." + AT + ".verdict"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time: 1, value: 0.5 | one of 'not_in' and 'in'",
                "in: ded, time: 1, value: 0.5 | Did you mean 'dead'",
                "in: dead, time: 11, value: 0.5 | 0 to 10 years",
                "in: dead, value: 0.5 | needs 'time'",
                "in: dead, time: 1, value: 0.5, se: 0.1, n: 9 | stated twice",
                "in: dead, time: 1, value: 0.5, se: 2 | percentage points",
                "in: dead, time: 1, value: 0.5, ci: [0.6, 0.7] | between them",
                "in: dead, time: 1, value: 0.5, unit: days | times in 'data'",
                "in: dead, time: 1, value: 0.5, subgroup: x | None is defined"
            })
    void badTargetsAreRefused(String keys, String words) {
        assertSays(Harness.fault(Models.DECAY, target(keys)), words);
    }
}
