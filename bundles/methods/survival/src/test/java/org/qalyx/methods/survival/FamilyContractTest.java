package org.qalyx.methods.survival;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.numerics.Portable;

/** What every family must do. To cover a new one, add it to {@link #curves}. */
class FamilyContractTest {
    static Stream<Named<Curve>> curves() {
        return Stream.of(
                named(new Exponential(), 0.3),
                named(new Exponential(), 0),
                named(new Weibull(), 0.4, 3),
                named(new Weibull(), 1, 3),
                named(new Weibull(), 5, 2000),
                named(new WeibullPh(), 1.45, 0.004),
                named(new WeibullPh(), 0.05, 1e-30),
                named(new Gompertz(), 0.1, 0.01),
                named(new Gompertz(), -0.3, 0.2),
                named(new Gompertz(), 0, 0.2),
                named(new Gompertz(), 1e-12, 0.2),
                named(new Gompertz(), -1e-320, 0.2),
                named(new LogNormal(), 1.5, 1.1),
                named(new LogNormal(), -3, 0.05),
                named(new LogLogistic(), 0.6, 4),
                named(new LogLogistic(), 1, 4),
                named(new LogLogistic(), 30, 0.5));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void startsAtZeroAndNeverFalls(Curve curve) {
        assertEquals(0, curve.cumulativeHazard(0));
        assertEquals(0, curve.timeAt(0));
        assertEquals(Double.POSITIVE_INFINITY, curve.timeAt(Double.POSITIVE_INFINITY));
        double before = 0;
        for (double time : times()) {
            assertTrue(curve.cumulativeHazard(time) >= before, "H at " + time);
            assertTrue(curve.hazard(time) >= 0, "hazard at " + time);
            before = curve.cumulativeHazard(time);
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void theHazardIsTheSlope(Curve curve) {
        for (double time = 1e-3; time < 1e3; time *= 1.7) {
            double step = 1e-7 * time;
            double slope = (curve.cumulativeHazard(time + step) - curve.cumulativeHazard(time - step)) / (2 * step);
            assertEquals(slope, curve.hazard(time), 1e-6 * (slope + curve.cumulativeHazard(time) / time) + 1e-290);
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void timeAtInvertsTheCumulativeHazard(Curve curve) {
        for (double level = 1e-14; level < 1e5; level *= 3) {
            double time = curve.timeAt(level);
            if (time == Double.POSITIVE_INFINITY) {
                assertTrue(curve.cumulativeHazard(Double.MAX_VALUE) < level);
            } else {
                assertEquals(level, curve.cumulativeHazard(time), 1e-12 * level);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void theBulkFormGivesTheSameBits(Curve curve) {
        double[] times = times();
        double[] into = new double[times.length];
        curve.cumulativeHazards(times, Arrays.stream(times).map(Portable::log).toArray(), into);
        assertArrayEquals(Arrays.stream(times).map(curve::cumulativeHazard).toArray(), into);
    }

    @Test
    void parametersMeanWhatTheFormatSays() {
        // Closed forms.
        assertEquals(0.6, curve(new Exponential(), 0.3).cumulativeHazard(2), 1e-15);
        assertEquals(9, curve(new Weibull(), 2, 4).cumulativeHazard(12), 1e-13);
        assertEquals(576, curve(new WeibullPh(), 2, 4).cumulativeHazard(12), 1e-11);
        assertEquals(0.2 * Math.exp(-0.9), curve(new Gompertz(), -0.3, 0.2).hazard(3), 1e-15);
        assertEquals(2.0 / 3, curve(new Gompertz(), -0.3, 0.2).cumulativeHazard(1e9), 1e-15);
        assertEquals(Math.log(10), curve(new LogLogistic(), 2, 4).cumulativeHazard(12), 1e-14);
        assertEquals(
                -Math.log(0.025),
                curve(new LogNormal(), 1, 2).cumulativeHazard(Math.exp(1 + 2 * 1.959963984540054)),
                1e-14);
    }

    @Test
    void theHazardAtTimeZeroIsItsLimit() {
        for (SurvivalFamily family : List.of(new Weibull(), new LogLogistic())) {
            assertEquals(Double.POSITIVE_INFINITY, curve(family, 0.5, 4).hazard(0));
            assertEquals(0.25, curve(family, 1, 4).hazard(0), 1e-16);
            assertEquals(0, curve(family, 2, 4).hazard(0));
        }
        assertEquals(0, curve(new LogNormal(), 1, 2).hazard(0));
    }

    private static double[] times() {
        return DoubleStream.concat(
                        DoubleStream.of(0, 1e-300),
                        DoubleStream.concat(
                                DoubleStream.iterate(1e-9, t -> t < 1e12, t -> t * 1.1),
                                DoubleStream.of(1e300, Double.POSITIVE_INFINITY)))
                .toArray();
    }

    private static Named<Curve> named(SurvivalFamily family, double... values) {
        return Named.of(family.getClass().getSimpleName() + Arrays.toString(values), curve(family, values));
    }

    private static Curve curve(SurvivalFamily family, double... values) {
        Map<String, Double> given = new LinkedHashMap<>();
        for (Argument argument : family.signature().arguments()) {
            assertTrue(argument.domain().contains(values[given.size()]));
            given.put(argument.name(), values[given.size()]);
        }
        return family.curve(Arguments.of(family.signature(), given));
    }
}
