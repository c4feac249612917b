package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** An exponential fit has the rate events / exposure, and its logarithm the variance 1 / events. */
class FittedCurveTest {
    private static final String DATA = "tables.trial={columns: [t, e, arm], rows: "
            + "[[2, 1, a], [4, 1, a], [6, 1, a], [8, 1, a], [20, 0, a], [5, 1, b], [15, 1, b], [30, 0, b], [50, 0, b]]}";
    private static final String FIT = "family: exponential, data: {file: trial, time: t, event: e}";

    @Test
    void twoArmsShareOneDrawOfTheRegression() {
        Run run = Harness.run(
                Models.TREE,
                DATA,
                "curves.treated={" + FIT + ", covariates: [arm], at: {arm: b}, unit: months}",
                "curves.control={at: {arm: a}, covariates: arm, unit: months, " + FIT + "}",
                "structure.nodes.end.on_entry={cost: 'log(hazard(control, 1))', qaly: 'log(hazard(treated, 1))'}",
                "analyses.psa.draws=20000");
        assertEquals(Math.log(12 * 0.1), run.number("base_case.totals.only.cost"), 1e-6);
        assertEquals(Math.log(12 * 0.02), run.number("base_case.totals.only.qaly"), 1e-6);
        assertEquals(Math.sqrt(1 / 4.0), run.number("analyses.psa.sd.only.cost"), 0.01);
        // Without the covariance of -1/4 this would be the root of 1/4 + 3/4.
        assertEquals(Math.sqrt(1 / 2.0), run.number("analyses.psa.sd.only.qaly"), 0.015);
        assertEquals(
                List.of("two", "treated.log_rate", "treated.arm_b"),
                run.report().simulation().orElseThrow().draws().names());
    }

    @Test
    void weighsFamiliesByTheirAic() {
        // Holding the shape at 1 gives the exponential's likelihood and AIC, so each gets half.
        Run run = Harness.run(
                Models.TREE,
                DATA,
                "curves.a={" + FIT + "}",
                "curves.b={" + FIT.replace("exponential", "weibull, shape: 1") + "}",
                "curves.c={average: [a, b], weights: aic}",
                "analyses.psa.draws=4000");
        double[] chosen = run.report().simulation().orElseThrow().draws().column("c.choice");
        assertEquals(1.5, Arrays.stream(chosen).average().orElseThrow(), 4 * Math.sqrt(0.25 / 4000));
    }

    @Test
    void refusesWhatCannotBeMeant() {
        Harness.assertSays(Models.fault("0", DATA, "curves.a={" + FIT + ", covariates: arm}"), "at: {arm: a}");
        Harness.assertSays(Models.fault("0", DATA, "curves.a={" + FIT + ", covariates: arm, at: {arm: z}}"), "a, b");
        Harness.assertSays(
                Models.fault(
                        "0",
                        DATA,
                        "curves.a={" + FIT + "}",
                        "curves.b={" + FIT.replace("}", ", where: {arm: a}}") + "}",
                        "curves.c={average: [a, b], weights: bic}"),
                "different data");
    }

    @Test
    void aChangingRatioWeighsEachStepOfAKaplanMeierCurve() {
        double rise = Models.value(
                "-log(survival(c, 4.5))",
                DATA,
                "curves.km={" + FIT.replace("exponential", "kaplan-meier") + "}",
                "curves.c={base: km, hazard_ratio: time}");
        assertEquals(2 * Math.log(9 / 8.0) + 4 * Math.log(8 / 7.0), rise, 1e-8);
    }

    @Test
    void warnsWhenAKaplanMeierCurveRunsOut() {
        String curve = "curves.km={" + FIT.replace("exponential", "kaplan-meier") + ", unit: months}";
        String use = "structure.states.alive.to.dead={curve: km}";
        Harness.assertSays(
                Harness.run(Models.MARKOV, DATA, curve, use).warnings().toString(), "end at 4.166667 years");
        Run extended = Harness.run(
                Models.MARKOV,
                DATA,
                curve,
                use,
                "curves.km.evidence=1",
                "curves.km.extrapolation={method: revert, to: 0.5}");
        assertEquals(List.of(), extended.warnings());
        // Four of the nine survive the first year.
        double later = 4 / 9.0 * -Math.expm1(-4.5) / -Math.expm1(-0.5);
        assertEquals(1 + later, extended.number("base_case.totals.old.qaly"), 1e-9);
    }
}
