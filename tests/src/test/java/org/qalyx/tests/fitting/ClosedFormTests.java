package org.qalyx.tests.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.tests.fitting.Fits.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** An exponential rate is events over exposure, and the variance of its logarithm is one over the events. */
class ClosedFormTests {
    private static final String DATA = """
            t,d,from,w,arm,bg,dead
            2,1,1,2,a,0.05,yes
            3,0,0,1,a,0.05,no
            5,1,2,3,a,0.05,yes
            1,1,0,1,b,0.05,yes
            4,1,3,2,b,0.05,yes
            6,0,1,1,b,0.05,no
            2,1,0,4,b,0.05,yes
            """;

    private static Run exponential(Object... options) {
        return fit(
                DATA,
                Stream.concat(Stream.of("family", "exponential"), Stream.of(options))
                        .toArray());
    }

    private static void check(Run run, String path, double expected) {
        assertEquals(expected, run.number("fits.exponential." + path), 2e-6, path);
    }

    @Test
    void censoredTimes() {
        Run run = exponential("horizon", 8, "landmarks", List.of("2", "6 months"));
        double rate = 5.0 / 23;
        double loglik = 5 * Math.log(rate) - 5;
        check(run, "estimates.rate", rate);
        check(run, "loglik", loglik);
        check(run, "aic", 2 - 2 * loglik);
        check(run, "bic", Math.log(7) - 2 * loglik);
        check(run, "standard_errors.rate", rate / Math.sqrt(5));
        check(run, "intervals.rate.upper", rate * Math.exp(1.959964 / Math.sqrt(5)));
        check(run, "predictions.0.median", Math.log(2) / rate);
        check(run, "predictions.0.restricted_mean", (1 - Math.exp(-8 * rate)) / rate);
        check(run, "predictions.0.survival.0", Math.exp(-2 * rate));
        check(run, "predictions.0.survival.1", Math.exp(-0.5 * rate));
    }

    @Test
    void lateEntryWeightsBackgroundAndFactorTogether() {
        Run run = exponential("entry", "from", "weight", "w", "background_hazard", "bg", "covariates", "arm");
        double a = 5.0 / 14;
        double b = 7.0 / 16;
        check(run, "estimates.rate", a - 0.05);
        check(run, "estimates.arm_b", Math.log((b - 0.05) / (a - 0.05)));
        check(run, "covariance.0.0", Math.pow(a / (a - 0.05), 2) / 5);
        check(run, "covariance.0.1", -Math.pow(a / (a - 0.05), 2) / 5);
        check(run, "loglik", 5 * Math.log(a) + 7 * Math.log(b) - 12 + 0.05 * 30);
        Harness.assertSays(run.warnings().toString(), "excess", "plus");
    }

    @Test
    void referenceLevelAndEventCode() {
        Run run = exponential(
                "covariates", "arm", "reference", Map.of("arm", "b"), "event", "dead", "event_value", "yes");
        check(run, "estimates.rate", 3.0 / 13);
        check(run, "estimates.arm_a", Math.log(0.2 * 13 / 3));
        check(run, "covariance.1.1", 1.0 / 2 + 1.0 / 3);
        check(exponential("covariates", "w", "factors", "w"), "estimates.w_3", Math.log(0.2 * 3));
    }

    @Test
    void whereInEveryForm() {
        check(exponential("where", Map.of("arm", "a")), "estimates.rate", 0.2);
        check(exponential("where", Map.of("w", List.of("2.0", "3"))), "estimates.rate", 3.0 / 11);
        check(exponential("where", "arm = 'b' and t >= 2"), "estimates.rate", 2.0 / 12);
        check(exponential("where", "arm != b and t<5 or w > 3"), "estimates.rate", 2.0 / 7);
    }

    @Test
    void uncensoredLognormalHasTheMomentsOfLogTime() {
        Run run = fit("t,d\n1,1\n2,1\n4,1\n8,1\n16,1\n", "family", "lognormal");
        double sd = Math.sqrt(2) * Math.log(2);
        assertEquals(Math.log(4), run.number("fits.lognormal.estimates.meanlog"), 1e-6);
        assertEquals(sd, run.number("fits.lognormal.estimates.sdlog"), 1e-6);
        assertEquals(sd * sd / 5, run.number("fits.lognormal.covariance.0.0"), 1e-4);
        assertEquals(0.1, run.number("fits.lognormal.covariance.1.1"), 1e-4);
    }

    @Test
    void cureIsTheShareWhoOutliveAllEvents() {
        Run run = fit("t,d\n1,1\n2,1\n3,1\n500,0\n500,0\n", "family", "exponential", "cure", true);
        check(run, "estimates.cure", 0.4);
        check(run, "estimates.rate", 0.5);
        assertEquals(1 / (5 * 0.4 * 0.6), run.number("fits.exponential.covariance.1.1"), 1e-4);
    }

    @Test
    void drawsInAModelAreLognormalInTheRate() {
        Path model = Fits.model(DATA, "curves: {os: {family: exponential, data: {file: data.csv, time: t, event: d}}}");
        Run run = Harness.run(
                model,
                "structure.states.alive.on_entry.cost=os.log_rate",
                "horizon=1 week",
                "analyses.psa={draws: 20000}");
        assertEquals(Math.log(5.0 / 23), run.number("base_case.totals.only.cost"), 1e-6);
        assertEquals(Math.sqrt(0.2), run.number("analyses.psa.sd.only.cost"), 0.008);
    }
}
