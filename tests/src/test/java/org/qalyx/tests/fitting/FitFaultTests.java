package org.qalyx.tests.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.qalyx.tests.Harness.assertSays;
import static org.qalyx.tests.fitting.Fits.fit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.InputException;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class FitFaultTests {
    private static final String DATA =
            "t,d,arm,x,twice,same\n1,1,a,1,2,7\n2,1,a,3,6,7\n3,0,b,2,4,7\n4,1,a,5,10,7\n5,0,b,1,2,7\n";
    private static final String TIED = "t,d\n2,1\n2,1\n2,1\n";

    private static String fault(String csv, Object... options) {
        return assertThrows(InputException.class, () -> fit(csv, options)).getMessage();
    }

    @Test
    void badRowsAreNamed() {
        assertSays(fault("t,d\n1,1\n-2,1\n3,\n"), "data.csv:3:1", "negative", "data.csv:4:2", "missing");
        assertSays(fault("t,d\n1,1\n,1\n"), "data.csv:3:1", "empty");
        assertSays(fault("t,d\n1,1\n0,1\n"), "data.csv:3:1", "time 0", "half a day");
        assertSays(fault("t,d,e\n1,1,0\n2,1,3\n", "entry", "e"), "data.csv:3:3", "not before the exit");
        assertSays(fault("t,d,w\n1,1,1\n2,1,0\n", "weight", "w"), "data.csv:3:3", "weight is 0");
        assertSays(fault("t,d\n1,1\n2,2\n"), "data.csv:3:2", "event_value: 2", "dead/alive");
        assertSays(fault("t,d\n1,0\n2,0\n"), "no events");
        assertSays(fault("t,d,x\n1,1,4\n2,1,NA\n", "covariates", "x"), "data.csv:3:3", "missing");
    }

    @Test
    void badColumnsAndConditionsAreNamed() {
        assertSays(fault(DATA, "covariates", "same"), "'same' is constant");
        assertSays(fault(DATA, "covariates", List.of("x", "twice")), "'twice' is collinear");
        assertSays(fault(DATA, "covariates", "arn"), "Did you mean 'arm'");
        assertSays(fault(DATA, "covariates", "arm", "reference", Map.of("arm", "c")), "not a level");
        assertSays(fault(DATA, "where", "x > 9"), "No row", "where");
        assertSays(fault(DATA, "where", "arm != c"), "No row has 'c'");
        assertSays(fault(DATA, "where", "arm is a"), "not a comparison");
    }

    @Test
    void aFitWithoutAMaximumFailsAloneInTheCommandAndStopsAModel() {
        Run run = fit(TIED, "family", List.of("exponential", "weibull"));
        assertEquals("failed", run.value("fits.weibull.status"));
        assertEquals("exponential", run.value("best"));
        assertSays(
                Harness.fault(
                        Fits.model(TIED, "curves: {os: {family: weibull, data: {file: data.csv, time: t, event: d}}}")),
                "did not converge");
    }

    @Test
    void aLevelWithoutEventsIsHeldWhetherOrNotItIsTheReference() {
        for (String reference : List.of("a", "b")) {
            Run run = fit(DATA, "family", "exponential", "covariates", "arm", "reference", Map.of("arm", reference));
            assertEquals("boundary", run.value("fits.exponential.status"));
            // Arm a alone has 3 events in 7 years.
            assertEquals(3 * Math.log(3.0 / 7) - 3, run.number("fits.exponential.loglik"), 1e-6);
            assertEquals(
                    1.0 / 3,
                    run.number("fits.exponential.covariance.0.0") + run.number("fits.exponential.covariance.1.1"),
                    1e-4);
            assertSays(run.warnings().toString(), "'b' of 'arm' has no events");
        }
    }

    @Test
    void noCureIsABoundary() {
        Run run = fit("t,d\n1,1\n2,1\n3,1\n4,1\n", "family", "exponential", "cure", true);
        assertEquals(4 * Math.log(0.4) - 4, run.number("fits.exponential.loglik"), 1e-6);
        assertSays(run.warnings().toString(), "boundary", "cure fraction goes to 0");
    }

    @Test
    void aGeneralisedFWithShortTailsBecomesTheGeneralisedGamma() {
        // Triangular log times have tails shorter than the normal's, which no positive p can give.
        String csv = IntStream.range(0, 64)
                .mapToObj(i -> StrictMath.exp((i % 8 + (i >> 3)) / 4.0) + ",1\n")
                .collect(Collectors.joining("", "t,d\n", ""));
        Run run = fit(csv, "family", List.of("generalised-gamma", "generalised-f"));
        assertEquals(run.number("fits.generalised-gamma.loglik"), run.number("fits.generalised-f.loglik"), 1e-5);
        assertSays(run.warnings().toString(), "boundary", "'p' goes to 0");
    }

    @Test
    void kaplanMeierTakesWhereAndNotCovariates() {
        String curve =
                "curves: {os: {family: kaplan-meier, covariates: arm, at: {arm: a}, data: {file: data.csv, time: t, event: d}}}";
        assertSays(Harness.fault(Fits.model(DATA, curve)), "no covariates", "where");
    }
}
