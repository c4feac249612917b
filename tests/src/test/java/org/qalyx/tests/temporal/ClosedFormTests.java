package org.qalyx.tests.temporal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Both inputs are 0.2 until time 2.5, inside the third cycle. Each case gives the integral over the 7.5 years left. */
class ClosedFormTests {
    private record Case(String stated, double integral) {}

    private static final double LN2 = Math.log(2);

    static List<Case> cases() {
        return List.of(
                new Case("extrapolation=continue", 1.5),
                new Case("extrapolation=[{method: scale, by: 3}, hold]", 1.5),
                new Case("extrapolation={method: revert, to: 0.4, after: 1, over: 2}", 0.2 + 0.6 + 1.8),
                new Case("extrapolation={method: trend, rate: -50%}", 0.2 * (1 - Math.pow(0.5, 7.5)) / LN2),
                new Case("extrapolation={method: trend, rate: 100%, limit: 0.4}", 0.2 / LN2 + 0.4 * 6.5),
                new Case("extrapolation={method: trend, rate: -50%, limit: 0.1}", 0.1 / LN2 + 0.1 * 6.5),
                new Case("extrapolation={method: trend, rate: 100%, limit: 0.1}", 1.5),
                new Case("extrapolation={method: trend, rate: -50%, limit: 0.4}", 1.5),
                new Case("extrapolation={method: trend, rate: -50%, step: 5}", 0.2 * (5.0 / 32 + 2.5 / 1024)),
                new Case("extrapolation={method: scale, by: time / 10}", 0.01 * (100 - 6.25)),
                new Case("extrapolation={method: scale, plus: 0.1}", 0.3 * 7.5),
                new Case("extrapolation={method: scale, by: 0.5, plus: 0.2}", 0.3 * 7.5),
                new Case("extrapolation={method: blend, with: 0.4, weight: time / 10}", 1.5 + 0.01 * (100 - 6.25)),
                new Case("extrapolation={method: bound, max: 1 / time}", 0.5 + LN2),
                new Case("extrapolation={method: interpolate, points: [[4.5, 0.4], [7.5, 0.1]]}", 0.6 + 0.75 + 0.25),
                new Case(
                        "uncertainty={method: choice, options: {a: {}, b: {extrapolation: {method: scale, by: 2}}}}",
                        1.5),
                new Case(
                        "uncertainty={method: choice, base: b, options: {a: {weight: 9},"
                                + " b: {extrapolation: {method: scale, by: 2}}}}",
                        3),
                new Case("uncertainty={method: envelope, low: continue, high: {method: scale, by: 3}}", 3),
                new Case(
                        "uncertainty={method: envelope, low: continue, high: {method: scale, by: 16},"
                                + " position: 0.25, scale: log}",
                        3),
                new Case(
                        "uncertainty={method: drift, slope: {distribution: normal, mean: 0.1, se: 1}}",
                        2 * Math.expm1(0.75)),
                // With s the root of u, the integral of exp(-s) is 2 - 2 (1 + s) exp(-s).
                new Case(
                        "uncertainty={method: drift, slope: -1, power: 0.5}",
                        0.4 * (1 - (1 + Math.sqrt(7.5)) * Math.exp(-Math.sqrt(7.5)))),
                new Case("uncertainty={method: random-walk, sd: 1, step: 3, drift: -log(2)}", 0.3 + 0.15 + 0.0375),
                new Case("uncertainty={method: future-event, probability: 0.5, size: 0.2, at: 6.25}", 1.5 + 0.375),
                new Case("uncertainty={method: future-event, probability: 0.5, size: 3, at: 1, effect: multiply}", 3));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void actsAlikeOnACurveAndAVariable(Case given) {
        for (String type : Models.TYPES) {
            Run run = Harness.run(Models.of(type), "curves.c." + given.stated(), "variables.v." + given.stated());
            assertEquals(0.5 + given.integral(), Models.cumulativeHazard(run), 1e-8, type);
            assertEquals(0.5 + given.integral(), Models.integralOfVariable(run), 1e-8, type);
        }
    }

    // The hazard and the variable are both t / 10, whose integral to 2.5 is 0.3125.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"hold | 0.25", "{method: hold, window: 1} | 0.2", "{method: hold, window: 30 months} | 0.125"})
    void holdsTheLastValueOrAMean(String method, double held) {
        for (String type : Models.TYPES) {
            Run run = Harness.run(
                    Models.of(type),
                    "curves.c={family: weibull-ph, shape: 2, scale: 0.05, evidence: 2.5, extrapolation: " + method
                            + "}",
                    "variables.v={value: time / 10, evidence: 2.5, extrapolation: " + method + "}");
            assertEquals(0.3125 + 7.5 * held, Models.cumulativeHazard(run), 1e-8);
            assertEquals(0.3125 + 7.5 * held, Models.integralOfVariable(run), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "family: weibull, shape: 0.5, scale: 8",
                "family: lognormal, meanlog: 1, sdlog: 1",
                "family: kaplan-meier, times: [1, 4, 9, 12], survival: [0.9, 0.7, 0.5, 0.4]"
            })
    void passesThroughAnAnchor(String family) {
        for (String type : Models.TYPES) {
            Run run = Harness.run(
                    Models.of(type),
                    "curves.c={" + family
                            + ", evidence: 2.5, extrapolation: {method: anchor, time: 10, survival: 0.1}}");
            assertEquals(Math.log(10), Models.cumulativeHazard(run), 1e-8);
        }
    }

    @Test
    void aCurveThatHasAlreadyEndedCanBeHeld() {
        Run run = Harness.run(
                Models.of("markov"),
                "curves.c={family: kaplan-meier, times: [1, 2.5], survival: [0.5, 0], evidence: 2.5, extrapolation: hold}");
        assertEquals(1, run.number("base_case.totals.only.qaly"), 1e-12);
    }

    @Test
    void aLargeCostThatFallsFastIsCountedExactly() {
        Run run = Harness.run(
                Models.of("markov"),
                "variables.v={value: 2e6, evidence: 2.5, extrapolation: {method: revert, to: 0, over: 3 months}}");
        assertEquals(2e6 * (2.5 + 0.125), Models.integralOfVariable(run), 1e-3);
    }

    @Test
    void aFallingTrendTakesANegativeValueUpToItsLimit() {
        Run run = Harness.run(
                Models.of("markov"),
                "variables.v={value: -4, evidence: 2, extrapolation: {method: trend, rate: -50%, limit: -1}}");
        assertEquals(-8 - 3 / LN2 - 6, Models.integralOfVariable(run), 1e-8);
    }

    @Test
    void aWalkKeepsItsLastLevelBeyondTheHorizon() {
        Run run = Harness.run(
                Models.of("markov"),
                "curves.c.uncertainty={method: random-walk, sd: 1, step: 3, drift: -log(2)}",
                "variables.v=-log(survival(c, 30) / survival(c, 20))");
        assertEquals(10 * (10 * 0.2 / 8), Models.integralOfVariable(run), 1e-8);
    }
}
