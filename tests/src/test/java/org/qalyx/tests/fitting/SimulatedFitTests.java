package org.qalyx.tests.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.tests.fitting.Fits.fit;
import static org.qalyx.tests.fitting.Fits.trial;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class SimulatedFitTests {
    private static final List<String> BOTH = List.of("arm", "age");

    /** A Weibull as a third party would write it: no hazard, no starting values. */
    private static final class Bare implements SurvivalFamily {
        @Override
        public Signature signature() {
            return Signature.of(
                    "Weibull.", Argument.positive("shape", "shape"), Argument.number("centre", "log scale"));
        }

        @Override
        public Curve curve(Arguments arguments) {
            return time -> StrictMath.pow(time / StrictMath.exp(arguments.number("centre")), arguments.number("shape"));
        }
    }

    /** A linear hazard, which turns negative sooner or later if it falls. */
    private static final class Linear implements SurvivalFamily {
        @Override
        public Signature signature() {
            return Signature.of("Linear.", Argument.positive("level", "level"), Argument.number("slope", "slope"));
        }

        @Override
        public Curve curve(Arguments arguments) {
            return time -> time * (arguments.number("level") + arguments.number("slope") * time / 2);
        }
    }

    @Test
    void recoversTheSimulatedCoefficients() {
        Run run = fit(trial(1, 4000, 1, 0.3), "family", "weibull", "covariates", BOTH, "cure", true);
        Map.of("shape", 1.5, "cure", 0.3, "arm_b", 0.5, "age", -0.02).forEach((name, truth) -> {
            double error = run.number("fits.weibull.standard_errors." + name);
            assertEquals(truth, run.number("fits.weibull.estimates." + name), 3 * error, name);
            assertTrue(error < 0.15 * Math.abs(truth), name);
        });
    }

    /** A change of unit adds only the Jacobian to the log-likelihood. */
    @Test
    void theUnitOfTimeChangesNothing() {
        List<String> families = List.of(
                "exponential",
                "weibull",
                "weibull-ph",
                "gompertz",
                "lognormal",
                "loglogistic",
                "gamma",
                "generalised-gamma",
                "spline");
        Run years = fit(trial(2, 200, 1, 0), "family", families, "covariates", BOTH);
        for (double unit : new double[] {1e-4, 365.25, 3e7}) {
            Run other = fit(trial(2, 200, unit, 0), "family", families, "covariates", BOTH);
            for (String family : families) {
                String at = "fits." + family;
                assertEquals(
                        years.number(at + ".loglik") - years.number("events") * Math.log(unit),
                        other.number(at + ".loglik"),
                        1e-6,
                        family);
                assertEquals(
                        1,
                        other.number(at + ".standard_errors.age") / years.number(at + ".standard_errors.age"),
                        1e-4,
                        family);
                assertEquals(
                        1,
                        other.number(at + ".predictions.0.median") / years.number(at + ".predictions.0.median") / unit,
                        1e-5,
                        family);
            }
        }
    }

    @Test
    void aFamilyWithOnlyACumulativeHazardIsFittedAsWell() {
        Shell shell = Harness.shell(new ClassPathCatalogue().with(SurvivalFamily.class, "bare", new Bare()));
        for (double unit : new double[] {1, 365.25}) {
            Run run = fit(shell, trial(3, 500, unit, 0), "family", List.of("weibull", "bare"));
            for (String path : List.of("loglik", "estimates.shape", "standard_errors.shape")) {
                assertEquals(run.number("fits.weibull." + path), run.number("fits.bare." + path), 1e-4, path);
            }
            assertEquals(0.5, run.number("fits.bare.aic_weight"), 1e-5);
        }
        Run adjusted = fit(shell, trial(3, 100, 1, 0), "family", List.of("weibull", "bare"), "covariates", "arm");
        assertEquals("failed", adjusted.value("fits.bare.status"));
        assertEquals(1, adjusted.number("fits.weibull.aic_weight"));
    }

    @Test
    void aHazardThatTurnsNegativeIsReported() {
        Shell shell = Harness.shell(new ClassPathCatalogue().with(SurvivalFamily.class, "linear", new Linear()));
        Run run = fit(shell, "t,d\n0.2,1\n0.5,1\n1,1\n1.5,1\n2.5,1\n3,0\n3,0\n3,0\n", "family", "linear");
        Harness.assertSays(run.warnings().toString(), "negative hazard", "extrapolated tail");
    }

    @Test
    void aPastedBlockGivesTheSameModelAsTheData() {
        String csv = trial(4, 300, 12, 0.3);
        for (String family : List.of("weibull", "generalised-gamma", "spline")) {
            for (boolean cure : new boolean[] {false, family.equals("weibull")}) {
                Run fit = fit(csv, "family", family, "covariates", "arm", "unit", "months", "cure", cure);
                String[] psa = {"horizon=10 years", "structure.cycle=3 months", "analyses.psa={draws: 4000}"};
                Run direct = Harness.run(
                        Fits.model(
                                csv,
                                "curves: {os: {family: " + family + ", unit: months, cure: " + cure
                                        + ", covariates: arm, at: {arm: b}, data: {file: data.csv, time: t, event: d}}}"),
                        psa);
                Run pasted = Harness.run(
                        Fits.MODEL + fit.value("fits." + family + ".model_block") + "  os: {base: "
                                + family.replace('-', '_') + "_arm_b}\n",
                        psa);
                assertEquals(
                        direct.number("base_case.totals.only.qaly"), pasted.number("base_case.totals.only.qaly"), 1e-8);
                assertEquals(
                        direct.number("analyses.psa.sd.only.qaly"),
                        pasted.number("analyses.psa.sd.only.qaly"),
                        0.07 * direct.number("analyses.psa.sd.only.qaly"));
            }
        }
    }

    @Test
    void aFamilyAskedForTwiceIsNamedByItsArguments() {
        Run run = fit(
                trial(5, 200, 1, 0),
                "family",
                List.of(
                        "weibull",
                        Map.of("family", "spline", "k", 0, "scale", "hazard"),
                        Map.of("family", "spline", "k", 2, "scale", "odds")));
        // Without interior knots a spline on the hazard scale is a Weibull.
        assertEquals(run.number("fits.weibull.loglik"), run.number("fits.spline-hazard-0.loglik"), 1e-7);
        assertEquals("converged", run.value("fits.spline-odds-2.status"));
    }
}
