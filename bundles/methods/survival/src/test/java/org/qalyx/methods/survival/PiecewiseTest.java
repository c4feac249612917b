package org.qalyx.methods.survival;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SurvivalData;

/** Expected values are sums of rate times span. */
class PiecewiseTest {
    private static final double[][] TABLE = {{50, 0.1}, {60, 0.2}, {70, 1}};

    private final PiecewiseExponential family = new PiecewiseExponential();
    private final LifeTable life = new LifeTable();

    @Test
    void theStartIsEventsOverExposureAndTheLocationScalesEveryRate() {
        Parameterisation fit = family.parameterise(
                Families.given(family, Map.of("breaks", new double[] {2})), Families.data(1, 2, 3, -6));
        assertArrayEquals(new double[] {1.0 / 7, (2.0 / 5) * 7}, fit.starts().get(0), 1e-14);
        Curve curve = fit.curve(new double[] {0.5, 3});
        assertEquals(2.5, curve.cumulativeHazard(3));
        assertEquals(5, fit.curve(new double[] {1, 3}).cumulativeHazard(3));
        assertEquals(1.5, curve.hazard(2));
        assertEquals(2, curve.nextBreak(0));
        assertEquals(List.of(0.5, 1.5), fit.arguments(new double[] {0.5, 3}).get("rates"));
    }

    @Test
    void faultsOfPiecesAreNamed() {
        double[] breaks = {2, 4};
        SurvivalData data = Families.data(1, -3, 5);
        Families.assertFault(
                "from 2 to 4 has no events",
                () -> family.parameterise(Families.given(family, Map.of("breaks", breaks)), data));
        Families.assertFault("State 'breaks'", () -> family.parameterise(Families.given(family, Map.of()), data));
        Families.assertFault("one rate more", () -> Families.curve(family, Map.of("breaks", breaks, "rates", breaks)));
    }

    @Test
    void aLifeTableRunsFromTheAge() {
        assertEquals(
                0.25 + 2 + 7.5,
                Families.curve(life, Map.of("rates", TABLE, "age", 57.5)).cumulativeHazard(20),
                1e-14);
        assertEquals(3, Families.curve(life, Map.of("rates", TABLE, "age", 95)).cumulativeHazard(3));
        Curve curve = Families.curve(life, Map.of("probabilities", TABLE, "age", 58));
        assertEquals(0.9 * 0.9 * 0.8, Math.exp(-curve.cumulativeHazard(3)), 1e-15);
        assertEquals(0.81 * Math.pow(0.8, 10), Math.exp(-curve.cumulativeHazard(12)), 1e-15);
        assertEquals(Double.POSITIVE_INFINITY, curve.cumulativeHazard(12.001));
        assertEquals(12, curve.timeAt(50));
        assertTrue(life.followsAge());
    }

    @Test
    void faultsOfLifeTablesAreNamed() {
        Families.assertFault("starts at 50", () -> Families.curve(life, Map.of("rates", TABLE, "age", 49)));
        Families.assertFault("neither", () -> Families.curve(life, Map.of("age", 55)));
        Families.assertFault(
                "both", () -> Families.curve(life, Map.of("rates", TABLE, "probabilities", TABLE, "age", 55)));
        Families.assertFault(
                "at age 0 is 4.5",
                () -> Families.curve(life, Map.of("probabilities", new double[][] {{0, 4.5}}, "age", 55)));
        Families.assertFault(
                "in years",
                () -> life.curve(new Arguments(
                        new String[] {"rates", "age"},
                        new Object[] {TABLE, 55},
                        Setting.of(Map.of("unit", "months")))));
    }
}
