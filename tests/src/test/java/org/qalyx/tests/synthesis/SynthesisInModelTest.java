package org.qalyx.tests.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.core.numerics.Normal;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** The gain in QALYs is the parameter itself, so every expected value is a closed form. */
class SynthesisInModelTest {
    private static final String TREE = """
        format: 1
        outcomes: {cost: {}, qaly: {}}
        decision: {threshold: 1}
        strategies: {usual: {gain: 0}, new: {gain: effect}}
        structure:
          type: tree
          start: end
          nodes: {end: {on_entry: {cost: 0, qaly: gain}}}
        """;
    private static final String MODEL = TREE + """
        tables:
          trials: {columns: [x, y, v], rows: [[10, -2, 1], [20, 3, 1], [30, 2, 1]]}
        parameters:
          effect: {distribution: synthesis, data: trials, effect: y, variance: v, use: pooled, scale: analysis}
          noise: {distribution: normal, mean: 0, sd: 1}
        """;
    private static final String PSA = "analyses.psa={draws: 8000, sampler: latin-hypercube}";
    private static final String GAIN = "base_case.totals.new.qaly";
    private static final String SPREAD = "analyses.psa.sd.new.qaly";

    @Test
    void addingAStudyChangesTheDecision() {
        Run before = Harness.run(MODEL);
        assertEquals(1, before.number(GAIN), 1e-12);
        assertEquals("new", before.value("base_case.best"));
        assertEquals(6, before.number("evidence.effect.tau2"), 1e-9);
        Run after = Harness.run(MODEL, "tables.trials.rows=[[10, -2, 1], [20, 3, 1], [30, 2, 1], [40, -7, 1]]");
        assertEquals(-1, after.number(GAIN), 1e-12);
        assertEquals("usual", after.value("base_case.best"));
    }

    @Test
    void evppiIsTheNormalLossIntegral() {
        Run run = Harness.run(MODEL, PSA, "analyses.evppi={groups: {trials: [effect], other: [noise]}}");
        double se = Math.sqrt(7.0 / 3);
        assertEquals(
                se * Normal.density(1 / se) - Normal.upperTail(1 / se),
                run.number("analyses.evppi.groups.trials.value"),
                0.005);
        assertEquals(0, run.number("analyses.evppi.groups.other.value"), 0.005);
    }

    @Test
    void thePredictiveDistributionAddsTau2() {
        assertEquals(
                Math.sqrt(6 + 7.0 / 3),
                Harness.run(MODEL, PSA, set("use=predictive")).number(SPREAD),
                0.01);
    }

    @Test
    void theNaturalScaleIsLognormal() {
        Run run = Harness.run(MODEL, PSA, set("method=fixed"), set("measure=log-risk-ratio"), set("scale=natural"));
        assertEquals(Math.E, run.number(GAIN), 1e-12);
        assertEquals(StrictMath.exp(1 + 1.0 / 6), run.number("analyses.psa.mean.new.qaly"), 0.005);
    }

    /** The line is 1 + 0.2 (x - 20), with a residual variance of 6, of which 5 is between studies. */
    @Test
    void aRegressionGivesOneEffectOrJointCoefficients() {
        for (String use : List.of("pooled", "predictive")) {
            double sd = Math.sqrt(6 * (1.0 / 3 + 100.0 / 200) + (use.equals("pooled") ? 0 : 5));
            for (String form : List.of(set("at={x: 30}"), "strategies.new.gain=effect.intercept + 30 * effect.x")) {
                Run run = Harness.run(MODEL, PSA, set("covariates=[x]"), set("use=" + use), form);
                assertEquals(3, run.number(GAIN), 1e-10);
                assertEquals(sd, run.number(SPREAD), 0.03 * sd);
            }
        }
        Harness.assertSays(
                Harness.run(MODEL, set("covariates=[x]"), set("at={x: 50}"))
                        .warnings()
                        .toString(),
                "outside the studies' range");
    }

    /** On one degree of freedom the effect at x = 30 is Cauchy, with centre 3 and scale sqrt(5). */
    @Test
    void knappHartungCoefficientsAreJointlyT() {
        Run run = Harness.run(
                MODEL,
                PSA,
                set("covariates=[x]"),
                set("method={method: reml, knapp_hartung: true}"),
                "strategies.new.gain=effect.intercept + 30 * effect.x");
        assertEquals(
                0.5 + StrictMath.atan(3 / Math.sqrt(5)) / Math.PI,
                run.number("analyses.psa.probability_best.new"),
                0.015);
    }

    @Test
    void thePastedBlockGivesTheSameEstimate() {
        Run pooled = Pooled.run(
                "a,n,c,m\n10,50,20,40\n5,30,9,30\n", "events=a n=n control_events=c control_n=m method=fixed");
        Run run = Harness.run(TREE + "parameters:\n" + pooled.value("paste"), "strategies.new.gain=odds_ratio");
        assertEquals(pooled.number("natural.estimate"), run.number(GAIN), 1e-14);
    }

    @Test
    void theScaleIsNeverGuessed() {
        Harness.assertSays(Harness.fault(MODEL.replace(", scale: analysis", "")), "'scale' is missing");
        Harness.assertSays(Harness.fault(MODEL, set("scale=natural")), "Nothing says what the effects measure");
        Harness.assertSays(
                Harness.fault(MODEL, set("scale=natural"), set("measure=log-odds-ratio"), set("covariates=[x]")),
                "only on the scale of the analysis");
        Harness.assertSays(Harness.fault(MODEL, set("method=fixed"), set("use=predictive")), "predicts nothing");
    }

    private static String set(String change) {
        return "parameters.effect." + change;
    }
}
