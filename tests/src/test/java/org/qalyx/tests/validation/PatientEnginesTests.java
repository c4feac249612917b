package org.qalyx.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.tests.Harness.assertSays;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class PatientEnginesTests {
    private static final String AT = "analyses.cross-check";

    @Test
    void enginesAgreeWithinTheErrorThatTheClosedFormGives() {
        Run run = Harness.run(
                Models.DECAY, "structure.cycle=3 months", AT + "={engines: [markov, microsim, des], patients: 10000}");
        assertEquals("agree", run.value(AT + ".verdict"));
        // For the lesser of 10 and an exponential time, E = (1 - e^-2) / 0.2 and E[square] = 2 (1 - 3 e^-2) / 0.04.
        double tail = StrictMath.exp(-2);
        double mean = (1 - tail) / 0.2;
        double error = Math.sqrt((50 * (1 - 3 * tail) - mean * mean) / 10000);
        assertEquals(error, run.number(AT + ".runs.des.totals.old.qaly.difference_se"), 0.03 * error);
        // Two runs of seven quantities share 5%: the normal's point for 1 - 0.025 / 14.
        assertEquals(2.9137, run.number(AT + ".errors_allowed"), 1e-4);
    }

    @Test
    void aRealDifferenceShowsThroughTheNoise() {
        Run run = Harness.run(Models.DECAY, "structure.counting=start", AT + "={engines: des, patients: 5000}");
        assertEquals(false, run.value(AT + ".runs.des.totals.old.qaly.agrees"));
        assertSays(Models.said(run, "cross-check"), "by more than chance");
    }

    @Test
    void equivalentRunsFailNoMoreOftenThanTheLevelAllows() {
        Shell shell = Harness.shell();
        ModelRequest request = Harness.request(
                Harness.file(Models.DECAY),
                "structure.type=microsim",
                "structure.patients=100",
                AT + "={variants: {again: {name: Again}}, level: 80%}");
        long failures = LongStream.range(0, 50)
                .mapToObj(seed -> new Run(shell.run(request, new RunOptions(seed, 1, Progress.NONE))))
                .filter(run -> "differ".equals(run.value(AT + ".verdict")))
                .count();
        // None at all would mean that the two runs share their patients.
        assertTrue(failures >= 1 && failures <= 10, () -> failures + " of 50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"microsim", "des"})
    void validationAllowsForNoiseAndKeepsItOutOfThePsaInterval(String engine) {
        Run run = Harness.run(
                Models.DECAY,
                "structure.type=" + engine,
                "structure.patients=40",
                "parameters.risk={distribution: uniform, min: 0.1, max: 0.3}",
                "analyses.psa.draws=2000",
                "analyses.validation.targets.a={strategy: old, not_in: dead, time: 5, value: exp(-1), se: 0.0001}");
        String at = "analyses.validation.targets.a.0.";
        assertEquals("agrees", run.value(at + "verdict"));
        // The true width is 0.363; with the noise of 40 patients left in, it is about 0.5.
        assertEquals(
                StrictMath.exp(-0.525) - StrictMath.exp(-1.475),
                run.number(at + "psa.upper") - run.number(at + "psa.lower"),
                0.06);
    }
}
