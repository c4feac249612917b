package org.qalyx.methods.survival;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SurvivalData;

class SplineTest {
    private final Spline family = new Spline();

    @Test
    void followsThePublishedBasis() {
        // Royston and Parmar (2002), written out term by term.
        double[] knots = {-1.5, 0, 1, 2};
        double[] gamma = {-2, 2, 0.1, 0.05};
        for (double x = -4; x < 6; x += 0.37) {
            double z = gamma[0] + gamma[1] * x;
            for (int j = 1; j <= 2; j++) {
                double share = (2 - knots[j]) / 3.5;
                z += gamma[j + 1] * (cube(x - knots[j]) - share * cube(x + 1.5) - (1 - share) * cube(x - 2));
            }
            Curve hazard = Families.curve(family, Map.of("gamma", gamma, "knots", knots));
            Curve odds = Families.curve(family, Map.of("gamma", gamma, "knots", knots, "scale", "odds"));
            assertEquals(z, Math.log(hazard.cumulativeHazard(Math.exp(x))), 1e-12);
            assertEquals(z, Math.log(Math.expm1(odds.cumulativeHazard(Math.exp(x)))), 1e-12);
        }
    }

    @Test
    void aFallingSplineShowsItsNegativeHazard() {
        // Between the first two knots log H = x - x^3 / 2, which peaks at x = 0.816.
        Curve curve = Families.curve(family, Map.of("gamma", new double[] {0, 1, 1}, "knots", new double[] {0, 2, 4}));
        assertEquals(-0.5 * Math.exp(-0.5), curve.hazard(Math.E), 1e-14);
        assertEquals(Math.exp(0.5), curve.timeAt(Math.exp(0.4375)), 1e-12);
        assertEquals(Double.POSITIVE_INFINITY, curve.timeAt(2));
    }

    @Test
    void knotsAreQuantilesOfLogEventTimes() {
        Parameterisation fit = family.parameterise(Families.given(family, Map.of()), Families.data(1, 4, 9, 20, -30));
        List<?> knots =
                (List<?>) Objects.requireNonNull(fit.arguments(new double[3]).get("knots"));
        assertArrayEquals(
                new double[] {0, Math.log(6), Math.log(20)},
                knots.stream().mapToDouble(k -> (Double) k).toArray(),
                1e-14);
    }

    @Test
    void faultsAreNamed() {
        double[] two = {0, 1};
        SurvivalData tied = Families.data(1, 1, 1, 1, 2, 3);
        Families.assertFault(
                "3 coefficients for 2 knots",
                () -> Families.curve(family, Map.of("gamma", new double[3], "knots", two)));
        Families.assertFault("must rise", () -> Families.curve(family, Map.of("gamma", two, "knots", new double[2])));
        Families.assertFault("'k' is 2", () -> Families.curve(family, Map.of("gamma", two, "knots", two, "k", 2)));
        for (int k : new int[] {1, Integer.MAX_VALUE}) {
            Families.assertFault("too few", () -> family.parameterise(Families.given(family, Map.of("k", k)), tied));
        }
        Families.assertFault(
                "logarithms of time",
                () -> family.parameterise(Families.given(family, Map.of("knots", new double[] {1, 2, 3})), tied));
    }

    private static double cube(double x) {
        return x > 0 ? x * x * x : 0;
    }
}
