package org.qalyx.tests.des;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values follow from each model's survival function, in closed form. */
class ExitTests {
    private static Run leaving(String exit, String... overrides) {
        return Harness.run(Models.leaving(exit).replace("patients: 2", "patients: 20000"), overrides);
    }

    @Test
    void ratesCompete() {
        Run run = leaving("[{rate: 0.1}, {rate: 0.2}]");
        Models.assertNear((1 - Math.exp(-3)) / 0.3, run, "qaly");
        Models.assertNear((1 - Math.exp(-3 - 10 * Models.FORCE)) / (0.3 + Models.FORCE), run, "cost");
        assertEquals(Math.exp(-0.6), Models.traced(run, "alive")[24], 0.014);
        assertEquals(
                Models.total(run, "cost"),
                Arrays.stream(Models.traced(run, "cost")).sum(),
                1e-10);
    }

    @Test
    void aCurveOnModelTimeIsConditionalAndOneOnStateTimeIsNot() {
        String model = Models.des("""
                states:
                  alive: {to: {ill: {after: 6}}}
                  ill: {to: {dead: {curve: wear, clock: CLOCK}}}
                  dead: {on_entry: {n: 1}}
                """);
        Models.assertNear(1 - Math.exp(-1), Harness.run(model.replace("CLOCK", "model"), Models.MANY), "n");
        Models.assertNear(1 - Math.exp(-0.25), Harness.run(model.replace("CLOCK", "state"), Models.MANY), "n");
    }

    @Test
    void someNeverHaveTheEvent() {
        Models.assertNear(1 - Math.exp(-0.5), leaving("{curve: fading}", "horizon=100"), "n");
        Models.assertNear(
                0.7 * (1 - Math.exp(-2)),
                leaving(
                        "{curve: mix}",
                        "curves.none={base: flat, hazard_ratio: 0}",
                        "curves.mix={mixture: {none: 0.3, flat: rest}}"),
                "n");
    }

    @Test
    void aStepCurveMovesPatientsAtItsStepsEvenAtTheHorizon() {
        Run run = leaving("{curve: stairs}");
        Models.assertNear(2 + 2 * 0.8 + 6 * 0.4, run, "qaly");
        Models.assertNear(0.7, run, "n");
        double[] alive = Models.traced(run, "alive");
        assertEquals(1, alive[23], 1e-12);
        assertEquals(0.8, alive[24], 0.012);
    }

    @Test
    void aWaningEffectIsIntegrated() {
        Run run = leaving(
                "{curve: treated}",
                "curves.treated={base: flat, hazard_ratio: effect}",
                "variables.effect={value: 0.25, evidence: 2 years, extrapolation: {method: revert, to: 1, over: 4 years}}");
        Models.assertNear(1 - Math.exp(-0.2 * (2 * 0.25 + 4 * 0.625 + 4)), run, "n");
    }

    @Test
    void aRateThatStepsGivesEachPatientTheTimeOfTheEqualCurve() {
        Run formula = leaving("{rate: 'lookup(risk.rate, 60 + time)'}", "structure.cycle=2 years");
        Run curve = leaving(
                "{curve: bands}",
                "curves.bands={family: piecewise-exponential, breaks: [1.3, 4.7], rates: [0, 0.1, 0.4]}");
        Models.assertNear(1 - Math.exp(-0.34 - 2.12), formula, "n");
        assertEquals(Models.total(curve, "qaly"), Models.total(formula, "qaly"), 1e-11);
    }

    @Test
    void aSmoothRateComesCloseToItsCurve() {
        double exact = Models.total(leaving("{curve: wear}"), "qaly");
        // Within a cycle, the cumulative hazard is out by at most slope * cycle^2 / 8, and so is survival.
        assertEquals(exact, Models.total(leaving("{rate: time / 32}"), "qaly"), 10.0 / 32 / 144 / 8);
    }

    @Test
    void aRateIsNotReadBeyondTheEndOfAFixedStay() {
        Run run = leaving("[{rate: 1.02 - state_time, rewards: {n: 1}}, {after: 1.02}]", "structure.cycle=1 year");
        Models.assertNear(2 - Math.exp(-1.02 * 1.02 / 2), run, "n");
    }

    @Test
    void aSampledStayIsCutAtTheHorizon() {
        Models.assertNear(0.5 * 8 + 0.5 * 10, leaving("{after: {distribution: uniform, min: 6, max: 14}}"), "qaly");
    }

    @Test
    void inATieHazardsComeFirstAndThenTheOrderWritten() {
        Models.assertNear(1.2, leaving("[{after: 2}, {curve: stairs, rewards: {n: 1}}]"), "n");
        assertEquals(
                6,
                Models.total(
                        Harness.run(Models.leaving("[{after: 0.1 + 0.21, rewards: {n: 5}}, {after: 0.31 - 1e-16}]")),
                        "n"));
    }

    @Test
    void threadsDoNotChangeTheBits() {
        Path model = Harness.file(Models.leaving("[{rate: time / 50}, {curve: wear}]"));
        double[] costs = IntStream.of(1, 3)
                .mapToDouble(threads -> Models.total(
                        new Run(Harness.shell()
                                .run(
                                        Harness.request(model, Models.MANY),
                                        new RunOptions(RunOptions.DEFAULT_SEED, threads, Progress.NONE))),
                        "cost"))
                .toArray();
        assertEquals(costs[0], costs[1]);
    }
}
