package org.qalyx.methods.survival;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;

class StartsTest {
    static Stream<SurvivalFamily> families() {
        return Stream.of(
                new Exponential(),
                new Weibull(),
                new WeibullPh(),
                new Gompertz(),
                new LogNormal(),
                new LogLogistic(),
                new Gamma(),
                new GeneralisedGamma(),
                new GeneralisedF(),
                new Spline());
    }

    @ParameterizedTest
    @MethodSource("families")
    void startsAreTheSameCurveInAnyUnitAndNearTheData(SurvivalFamily family) {
        Parameterisation years = family.parameterise(Families.given(family, Map.of()), weibullQuantiles(1));
        Parameterisation days = family.parameterise(Families.given(family, Map.of()), weibullQuantiles(365));
        assertFalse(years.starts().isEmpty());
        for (int i = 0; i < years.starts().size(); i++) {
            double level = years.curve(years.starts().get(i)).cumulativeHazard(2);
            assertEquals(level, days.curve(days.starts().get(i)).cumulativeHazard(730), 1e-9);
            assertEquals(1, level, 0.25);
        }
        String location = family.location().orElseThrow();
        assertTrue(years.coefficients().stream().anyMatch(c -> c.name().equals(location)));
    }

    @Test
    void aHeldCoefficientHasNoStart() {
        Weibull family = new Weibull();
        Parameterisation held = family.parameterise(Families.given(family, Map.of("shape", 1.5)), weibullQuantiles(1));
        assertArrayEquals(new double[] {2}, held.starts().get(0), 0.03);
    }

    /** Shape 1.5 and scale 2, so that H(2) = 1. */
    private static SurvivalData weibullQuantiles(double unit) {
        return Families.data(IntStream.range(0, 200)
                .mapToDouble(i -> unit * 2 * Math.pow(-Math.log((i + 0.5) / 200), 1 / 1.5))
                .toArray());
    }
}
