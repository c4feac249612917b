package org.qalyx.tests.evsi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;
import org.qalyx.core.numerics.Normal;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class EvsiTests {
    private static final String MODEL = """
            format: 1
            name: Net benefit is a formula
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 1}
            strategies:
              old: {gain: 0}
              new: {gain: 10000 * p - 1800 + noise}
            parameters:
              p: {distribution: beta, alpha: 4, beta: 16}
              q: {distribution: beta, alpha: 3, beta: 17}
              x: {distribution: normal, mean: 0, se: 0.1}
              noise: {distribution: normal, mean: 0, se: 200}
              known: 0.3
              bend: 1.5
              span: 1.2
              twice: 2 * p
            structure:
              type: tree
              start: result
              nodes:
                result: {on_entry: {qaly: gain}}
            analyses:
              psa: {draws: 3000}
              evsi: {study: {design: binomial, parameter: p}, sizes: [20, 100]}
            """;
    private static final String NESTED = "{method: nested, outer: 1000, inner: 16}";
    private static final List<String> METHODS = List.of("gam", "{method: moment-matching, studies: 150}", NESTED);

    /** The exact values sum over every result of the study. */
    @Test
    void matchesTheBetaBinomial() {
        for (String method : METHODS) {
            var run = Harness.run(MODEL, "analyses.evsi.method=" + method);
            assertNear(150.2929503, run, 20);
            assertNear(219.6370212, run, 100);
        }
    }

    /** The closed form, for a mean of 1000, a prior sd of 2500 and an sd of 70,000 between patients. */
    @Test
    void matchesTheNormalClosedForm() {
        for (String method : List.of("gam", "{method: moment-matching, studies: 150}", NESTED, "normal")) {
            var run = Harness.run(
                    MODEL,
                    "strategies.new.gain=1000 + 25000 * x + noise",
                    "analyses.evsi={study: {design: normal, parameter: x, sd: 2.8}, sizes: [1000, 10000], method: "
                            + method + "}");
            assertNear(350.82, run, 1000);
            assertNear(542.10, run, 10000);
        }
    }

    /** With lines 0, z and -z, the best gives |z|, whose mean is sqrt(2 / pi) times its sd. */
    @Test
    void choosesAmongThreeStrategies() {
        for (String method : List.of("gam", "{method: moment-matching, studies: 150}", NESTED, "normal")) {
            var run = Harness.run(
                    MODEL,
                    "strategies={old: {gain: 0}, up: {gain: 100 + 10000 * x + noise}, down: {gain: -100 - 10000 * x}}",
                    "analyses.evsi={study: {design: normal, parameter: x, sd: 1}, sizes: [100], method: " + method
                            + "}");
            assertNear(2 * loss(100, 1000 * Math.sqrt(0.5)), run, 100);
        }
    }

    @Test
    void matchesTheSumOverBothArms() {
        double[] control = betaBinomial(30, 4, 16);
        double[] treated = betaBinomial(60, 3, 17);
        double exact = 0;
        for (int a = 0; a <= 30; a++) {
            for (int b = 0; b <= 60; b++) {
                exact += control[a] * treated[b] * Math.max(0, -10000 * ((4.0 + a) / 50 - (3.0 + b) / 80) + 200);
            }
        }
        for (String method : METHODS) {
            var run = Harness.run(
                    MODEL,
                    "strategies.new.gain=10000 * (p - q) - 200 + noise",
                    "analyses.evsi={study: {design: binary-trial, control: p, treatment: q}, sizes: [30], allocation: {control: 1, treatment: 2}, method: "
                            + method + "}");
            assertNear(exact, run, 30);
            assertEquals(90, run.number("analyses.evsi.sizes.30.total"));
        }
    }

    /** With the control arm known, a log ratio has about the normal variance that its Fisher information gives. */
    @Test
    void ratiosMatchTheirLargeSampleVariances() {
        Map<String, Double> informationPerPatient = Map.of(
                "binary-trial, control: known, log_odds_ratio: x", 0.3 * 0.7,
                "binary-trial, control: known, log_risk_ratio: x", 0.3 / 0.7,
                "survival-trial, family: exponential, rate: known, log_hazard_ratio: x, follow_up: 2",
                        -StrictMath.expm1(-0.6),
                "survival-trial, family: weibull, shape: bend, scale: span, log_hazard_ratio: x, follow_up: 9 months",
                        -StrictMath.expm1(-StrictMath.pow(0.75 / 1.2, 1.5)),
                "survival-follow-up, family: weibull-ph, shape: bend, scale: known, log_hazard_ratio: x, from: 1, to: 1.5",
                        -StrictMath.expm1(-0.3 * (StrictMath.pow(1.5, 1.5) - 1)));
        informationPerPatient.forEach((study, information) -> {
            double expected = loss(200, 1000 * Math.sqrt(0.01 / (0.01 + 1 / (300 * information))));
            for (String method : List.of("gam", "{method: moment-matching, studies: 100}")) {
                assertNear(
                        expected,
                        Harness.run(
                                MODEL,
                                "strategies.new.gain=200 + 10000 * x",
                                "analyses.psa.draws=2000",
                                "analyses.evsi={study: {design: " + study + "}, sizes: [300], method: " + method + "}"),
                        300);
            }
        });
    }

    /** A huge study reveals the shape and the scale, so it is worth as much as perfect information. */
    @Test
    void aWeibullStudyLearnsTheShape() {
        var run = Harness.run(
                MODEL,
                "strategies.new.gain=200 + 10000 * x",
                "analyses.evsi={study: {design: survival-trial, family: weibull-ph, log_shape: x, scale: p, follow_up: 5}, sizes: [50000]}",
                "analyses.psa.draws=2000");
        assertEquals(1, run.number("analyses.evsi.sizes.50000.value") / run.number("analyses.psa.evpi"), 0.03);
    }

    @Test
    void saysWhenAStudyIsWorthNothing() {
        var run = Harness.run(MODEL, "analyses.evsi.study.parameter=q");
        assertEquals(false, run.value("analyses.evsi.sizes.100.distinct_from_zero"));
        assertEquals(true, Harness.run(MODEL).value("analyses.evsi.sizes.100.distinct_from_zero"));
    }

    @Test
    void sizesShareTheirRandomNumbers() {
        var run = Harness.run(MODEL, "analyses.evsi.sizes=[200, 201, 202, 203]");
        for (int size = 201; size <= 203; size++) {
            assertEquals(
                    run.number("analyses.evsi.sizes.200.value"),
                    run.number("analyses.evsi.sizes." + size + ".value"),
                    0.7);
        }
    }

    @Test
    void aThirdPartyDesignOnlySimulates() {
        StudyDesign perfect = new StudyDesign() {
            @Override
            public Signature signature() {
                return Signature.of("Reveals p.");
            }

            @Override
            public Study study(Arguments arguments) {
                return new Study() {
                    @Override
                    public List<String> parameters() {
                        return List.of("p");
                    }

                    @Override
                    public double[] simulate(double[] values, int[] sizes, RandomStream random) {
                        return values;
                    }
                };
            }
        };
        var shell = Harness.shell(new ClassPathCatalogue().with(StudyDesign.class, "perfect", perfect));
        Path file = Harness.file(MODEL);
        assertNear(
                249.0563917,
                new Run(shell.run(Harness.request(file, "analyses.evsi.study=perfect"), Harness.OPTIONS)),
                20);
        var request = Harness.request(file, "analyses.evsi.study=perfect", "analyses.evsi.method=moment-matching");
        Harness.assertSays(
                assertThrows(InputException.class, () -> shell.run(request, Harness.OPTIONS))
                        .getMessage(),
                "likelihood",
                "gam");
    }

    @Test
    void refusesBadInput() {
        String nested = "analyses.evsi.method=nested";
        String trial = "analyses.evsi.study={design: binary-trial, control: p, ";
        Harness.assertSays(Harness.fault(MODEL, "analyses.evsi.study.parameter=nois"), "Did you mean 'noise'");
        Harness.assertSays(Harness.fault(MODEL, "analyses.evsi.study.parameter=x"), "between 0 and 1");
        Harness.assertSays(Harness.fault(MODEL, "analyses.evsi.study.parameter=known"), "can teach nothing");
        Harness.assertSays(Harness.fault(MODEL, trial + "treatment: twice}"), "calculated from 'p'");
        Harness.assertSays(Harness.fault(MODEL, trial + "treatment: p}"), "same parameter twice");
        Harness.assertSays(Harness.fault(MODEL, trial + "treatment: q, odds_ratio: x}"), "exactly one of");
        Harness.assertSays(Harness.fault(MODEL, trial + "odds_ratio: x}"), "its logarithm");
        Harness.assertSays(Harness.fault(MODEL, "analyses.evsi.sizes=[2.5]"), "whole numbers");
        Harness.assertSays(Harness.fault(MODEL, "analyses.evsi.sizes=[1e10]"), "study_patients");
        Harness.assertSays(Harness.fault(MODEL, "analyses.evsi.method=normal"), "normal estimate");
        Harness.assertSays(Harness.fault(MODEL, nested, trial + "log_odds_ratio: x}"), "conjugate", "method: gam");
        Harness.assertSays(
                Harness.fault(MODEL, nested, "parameters.p={distribution: uniform, min: 0.1, max: 0.3}"), "conjugate");
        Harness.assertSays(
                Harness.fault(MODEL, nested, "parameters.p={distribution: beta, mean: q, se: 0.001}"),
                "no other uncertain");
        Harness.assertSays(
                Harness.fault(MODEL, nested, trial + "treatment: q}", "correlations=[{between: [p, q], rank: 0.5}]"),
                "independent priors");
    }

    private static void assertNear(double expected, Run run, int size) {
        double error = run.number("analyses.evsi.sizes." + size + ".se");
        String method = run.value("analyses.evsi.method") + " at " + size;
        assertTrue(error < 0.12 * expected, method + " has an error of " + error);
        assertEquals(expected, run.number("analyses.evsi.sizes." + size + ".value"), 3.5 * error, method);
    }

    private static double loss(double mean, double sd) {
        return sd * Normal.density(mean / sd) - mean * Normal.upperTail(mean / sd);
    }

    private static double[] betaBinomial(int n, double alpha, double beta) {
        double[] chances = new double[n + 1];
        chances[0] = 1;
        for (int k = 0; k < n; k++) {
            chances[k + 1] = chances[k] * (n - k) * (alpha + k) / ((k + 1) * (beta + n - k - 1));
        }
        double total = Arrays.stream(chances).sum();
        return Arrays.stream(chances).map(chance -> chance / total).toArray();
    }
}
