package org.qalyx.methods.elicitation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.methods.elicitation.Stated.bounds;
import static org.qalyx.methods.elicitation.Stated.list;
import static org.qalyx.methods.elicitation.Stated.refused;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Univariate;

class PlausibleBoundsTest {
    private static final double Z = 1.959963984540054;

    @Test
    void recoversTheBetaOfTheThesisFromItsOwnQuantiles() {
        // Mahon (2014): Beta(2.235, 1.652) has a variance of 0.05, and these 0.5% and 99.5% quantiles.
        Univariate fit = bounds(Map.of("mean", 0.575, "bounds", list(0.065141, 0.979485)));
        assertEquals(0.575, fit.base());
        assertEquals(0.05, fit.sd() * fit.sd(), 2e-5);
    }

    @Test
    void theBoundsOfTheThesisMeetTheUpperOneExactly() {
        // From SciPy's beta.ppf and brentq.
        Univariate fit = bounds(Map.of("mean", 0.575, "bounds", list(0, 0.95)));
        assertEquals(0.0352410, fit.sd() * fit.sd(), 1e-6);
        assertEquals(0.95, fit.quantile(0.995), 1e-8);
    }

    @Test
    void normalAndLognormalHaveClosedForms() {
        // The least-squares sd is the width over 2z, wherever the centre is.
        assertEquals(
                5 / Z,
                bounds(Map.of("family", "normal", "mean", 1, "bounds", list(-3, 7), "coverage", 0.95))
                        .sd(),
                1e-7);
        Univariate ratio =
                bounds(Map.of("family", "lognormal", "median", 0.7, "bounds", list(0.4, 1.1), "coverage", 0.95));
        double sdlog = Math.log(1.1 / 0.4) / (2 * Z);
        assertEquals(0.7, ratio.base());
        assertEquals(0.7 * Math.exp(sdlog * sdlog / 2), ratio.mean(), 1e-7);
        assertEquals(0.7 * Math.exp(Z * sdlog), ratio.quantile(0.975), 1e-7);
    }

    @Test
    void recoversAnExponentialAndARescaledBetaFromEitherCentre() {
        double[] exponential = list(-3 * Math.log(0.995), -3 * Math.log(0.005));
        assertEquals(
                3,
                bounds(Map.of("family", "gamma", "mean", 3, "bounds", exponential))
                        .sd(),
                1e-6);
        assertEquals(
                3,
                bounds(Map.of("family", "gamma", "median", 3 * Math.log(2), "bounds", exponential))
                        .mean(),
                1e-6);
        // Beta(2, 1) has quantiles sqrt(p), mean 2/3 and variance 1/18; here it lies on [-1, 5].
        double[] ends = list(6 * Math.sqrt(0.005) - 1, 6 * Math.sqrt(0.995) - 1);
        assertEquals(
                Math.sqrt(2),
                bounds(Map.of("mean", 3, "bounds", ends, "support", list(-1, 5)))
                        .sd(),
                1e-6);
        assertEquals(
                3,
                bounds(Map.of("median", 6 * Math.sqrt(0.5) - 1, "bounds", ends, "support", list(-1, 5)))
                        .mean(),
                1e-6);
    }

    @Test
    void aGammaDoesNotCollapseOntoABoundOfZero() {
        // An exponential with mean 1 reaches 5.3 at 99.5%. So does a gamma that is almost all at 0.
        assertEquals(
                1,
                bounds(Map.of("family", "gamma", "mean", 1, "bounds", list(0, 5.3)))
                        .sd(),
                0.01);
    }

    @Test
    void refusesHopelessFits() {
        refused(
                () -> bounds(Map.of("family", "normal", "mean", 1, "bounds", list(0, 10))),
                "No normal",
                "nearest runs from -");
        refused(() -> bounds(Map.of("mean", 0.575, "bounds", list(0.001, 0.95))), "No beta", "beyond a bound");
        refused(() -> bounds(Map.of("family", "gamma", "mean", 1, "bounds", list(0.5, 1e6))), "No gamma");
    }

    @Test
    void refusesImpossibleArguments() {
        refused(() -> bounds(Map.of("mean", 1, "bounds", list(0.5, 2))), "between 0 and 1", "support");
        refused(() -> bounds(Map.of("mean", 0.5, "bounds", list(0, 1))), "say nothing");
        refused(() -> bounds(Map.of("mean", 0.9, "bounds", list(0.1, 0.8))), "not inside");
        refused(
                () -> bounds(Map.of("bounds", list(0.8, 0.1), "coverage", 95)),
                "exactly one",
                "lower one first",
                "9500%");
        refused(() -> bounds(Map.of("family", "lognormal", "mean", 1, "bounds", list(0, 2))), "bound of 0");
        refused(
                () -> bounds(Map.of("family", "gamma", "mean", 1, "bounds", list(0, 2), "support", list(0, 3))),
                "Only a beta");
    }
}
