package org.qalyx.tests.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.qalyx.tests.Harness.assertSays;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class BayesianFitTests {
    /** With weights and late entry there are 4 events in 2 * 1 + 2 + 3 + 4 = 11 years at risk. */
    private static final String FEW = "t,d,w,from\n1,1,2,0\n3,1,1,1\n3,0,1,0\n4,1,1,0\n";

    /** The posterior of the rate is gamma(3 + 4, 9 + 11). */
    private static final String CONJUGATE = """
      curves:
        os:
          family: exponential
          fit: bayes
          data: {file: data.csv, time: t, event: d, weight: w, entry: from}
          priors: {rate: {distribution: gamma, shape: 3, rate: 9}}
      """;

    /** The digamma function at 7: the sixth harmonic number less Euler's constant. */
    private static final double DIGAMMA = 2.45 - 0.5772156649;

    /** A Weibull as a third party would write it. */
    private static final class Bare implements SurvivalFamily {
        @Override
        public Signature signature() {
            return Signature.of(
                    "Weibull.", Argument.positive("shape", "shape"), Argument.number("centre", "log scale"));
        }

        @Override
        public Curve curve(Arguments arguments) {
            double shape = arguments.number("shape");
            double scale = StrictMath.exp(arguments.number("centre"));
            return time -> StrictMath.pow(time / scale, shape);
        }
    }

    private static void assertMean(double expected, Run run, String path) {
        assertEquals(expected, run.number(path + ".mean"), 4 * run.number(path + ".mcse"), path);
    }

    @Test
    void matchesTheExponentialGammaClosedForm() {
        Run run = Harness.run(Fits.model(FEW, CONJUGATE));
        assertMean(7.0 / 20, run, "evidence.os.posterior.rate");
        assertMean(DIGAMMA - StrictMath.log(20), run, "evidence.os.posterior.log_rate");
        assertEquals(Math.sqrt(7) / 20, run.number("evidence.os.posterior.rate.sd"), 0.004);
        double mean = -2 * (4 * (DIGAMMA - StrictMath.log(20)) - 11 * 7.0 / 20);
        double penalty = 2 * 11 * (7 - StrictMath.exp(DIGAMMA)) / 20;
        assertEquals(mean + penalty, run.number("evidence.os.dic"), 0.06);
        assertEquals(List.of(), run.warnings());
    }

    /** The rate costs 1000 a unit against a sure 350, its mean, so learning it is worth half its mean absolute deviation. */
    @Test
    void valuesLearningAPosterior() {
        Run run = Harness.run(
                Fits.model(FEW, CONJUGATE + "analyses: {psa: {draws: 4000}, evppi: {groups: {rate: [os]}}}"),
                "horizon=1 week",
                "strategies={risky: {price: 1000 * exp(os.log_rate)}, sure: {price: 350}}",
                "structure.states.alive={per_cycle: {cost: price}}");
        assertEquals(
                1000 * StrictMath.pow(7, 7) * StrictMath.exp(-7) / (720 * 20),
                run.number("analyses.evppi.groups.rate.value"),
                4);
    }

    /** A wrong Jacobian would move these: the events are over at once, so the posterior of cure is beta(2 + 3, 5 + 4). */
    @Test
    void matchesTheBetaClosedFormForCure() {
        Run run = Fits.fit(
                "t,d\n1,1\n2,1\n1,1\n3,1\n900,0\n900,0\n900,0\n",
                "family",
                "exponential",
                "cure",
                true,
                "bayes",
                true,
                "priors",
                Map.of("cure", Map.of("distribution", "beta", "alpha", 2, "beta", 5)));
        assertMean(5.0 / 14, run, "fits.exponential.posterior.cure");
    }

    /** For a gamma(a, b) rate, mean survival at t is (1 + t / b)^-a. The vague prior leaves gamma(4, 11). */
    @Test
    void predictsWithTheWholePosterior() {
        Run run = Fits.fit(FEW, "family", "exponential", "weight", "w", "entry", "from", "bayes", true);
        assertEquals(
                StrictMath.pow(1 + 5.0 / 11, -4), run.number("fits.exponential.predictions.0.survival.1.mean"), 0.015);
    }

    @Test
    void agreesWithMaximumLikelihoodOnLargeData() {
        String csv = Fits.trial(1, 1000, 1, 0.3);
        Run classical = Fits.fit(csv, "family", "weibull", "covariates", "arm", "cure", true);
        Run bayes = Fits.fit(
                csv,
                "family",
                "weibull",
                "covariates",
                "arm",
                "cure",
                true,
                "bayes",
                true,
                "warmup",
                150,
                "iterations",
                400,
                "horizon",
                1);
        for (String name : List.of("shape", "scale", "cure", "arm_b")) {
            double error = classical.number("fits.weibull.standard_errors." + name);
            assertEquals(
                    classical.number("fits.weibull.estimates." + name),
                    bayes.number("fits.weibull.posterior." + name + ".mean"),
                    0.25 * error,
                    name);
            assertEquals(error, bayes.number("fits.weibull.posterior." + name + ".sd"), 0.1 * error, name);
        }
        assertEquals(classical.number("fits.weibull.aic"), bayes.number("fits.weibull.dic"), 0.7);
    }

    @Test
    void defaultPriorsAreVagueInAnyUnit() {
        Run years = gompertz(1);
        for (double unit : new double[] {1e-5, 1e5}) {
            double sd = years.number("evidence.os.posterior.shape.sd");
            assertEquals(
                    years.number("evidence.os.posterior.shape.mean"),
                    unit * gompertz(unit).number("evidence.os.posterior.shape.mean"),
                    0.1 * sd);
        }
    }

    private static Run gompertz(double unit) {
        return Harness.run(
                Fits.model(
                        Fits.trial(2, 40, unit, 0),
                        "curves: {os: {family: gompertz, fit: bayes, iterations: 1500, data: {file: data.csv, time: t, event: d}}}"),
                "horizon=1 week");
    }

    @Test
    void fitsAThirdPartysFamily() {
        Shell shell = Harness.shell(new ClassPathCatalogue().with(SurvivalFamily.class, "bare", new Bare()));
        Run run = Fits.fit(
                shell,
                Fits.trial(3, 30, 1, 0),
                "family",
                List.of("bare", "weibull"),
                "bayes",
                true,
                "iterations",
                1000,
                "horizon",
                1);
        assertEquals(
                run.number("fits.weibull.posterior.log_scale.mean"),
                run.number("fits.bare.posterior.centre.mean"),
                0.02);
        assertEquals(run.number("fits.weibull.dic"), run.number("fits.bare.dic"), 0.4);
    }

    @Test
    void warnsOfShortChainsAndOfAGroupWithoutEvents() {
        Run run = Fits.fit(
                "t,d,arm\n1,1,a\n2,1,a\n3,1,a\n2,0,b\n4,0,b\n",
                "family",
                "exponential",
                "covariates",
                "arm",
                "bayes",
                true,
                "iterations",
                100);
        assertSays(run.warnings().toString(), "DO NOT RELY", "Raise 'warmup'", "hardly limit 'arm_b'");
        assertEquals("unconverged", run.value("fits.exponential.status"));
    }

    @Test
    void refusesPriorsThatCannotApply() {
        Map.of(
                        "priors: {rte: {distribution: gamma, shape: 3, rate: 9}}",
                        "Did you mean 'rate'?",
                        "priors: {rate: {distribution: normal, mean: 3, sd: 9}}",
                        "give 'log_rate' a normal one",
                        "priors: {rate: {distribution: gamma, shape: 3, sd: 9}}",
                        "'shape' and 'rate'",
                        "priors: {rate: {distribution: gamma, shape: 3, rate: 9}, log_rate: {distribution: normal, mean: 0, sd: 1}}",
                        "one coefficient",
                        "iterations: 2000000000",
                        "mcmc_steps")
                .forEach((line, message) ->
                        assertSays(Harness.fault(Fits.model(FEW, CONJUGATE.replaceAll("priors:.*", line))), message));
        assertSays(
                assertThrows(InputException.class, () -> Fits.fit(FEW, "chains", 3))
                        .getMessage(),
                "Add --bayes");
    }
}
