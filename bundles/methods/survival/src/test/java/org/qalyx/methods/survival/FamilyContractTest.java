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
import org.junit.jupiter.params.provider.CsvSource;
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
                named(new LogLogistic(), 30, 0.5),
                named(new Gamma(), 0.05, 2),
                named(new Gamma(), 1, 0.3),
                named(new Gamma(), 40, 0.01),
                named(new GeneralisedGamma(), 1, 0.8, 2.5),
                named(new GeneralisedGamma(), 1, 1.2, -0.8),
                named(new GeneralisedGamma(), 1, 1.2, 0),
                named(new GeneralisedGamma(), 1, 0.5, 0.039),
                named(new GeneralisedGamma(), 1, 0.5, -0.039),
                named(new GeneralisedGamma(), 1, 1.2, -1e-9),
                named(new GeneralisedF(), 1, 0.8, 0.6, 0.7),
                named(new GeneralisedF(), 1, 0.8, -1, 20),
                named(new GeneralisedF(), 1, 0.8, 0.6, 1e-12),
                named(new GeneralisedF(), 1, 0.8, -0.6, 1e-12),
                named(new GeneralisedF(), 1, 0.8, 0, 1e-14),
                named(new GeneralisedF(), 1, 0.8, 0.6, 0),
                spline("hazard"),
                spline("odds"),
                spline("normal"),
                Named.of("piecewise", piecewise(0.2, 0, 0.5)),
                Named.of("piecewise with a cure", piecewise(0.2, 0.5, 0)),
                Named.of(
                        "life table",
                        Families.curve(
                                new LifeTable(),
                                Map.of("rates", new double[][] {{0, 0.001}, {60, 0.02}, {80, 0.1}}, "age", 55.5))));
    }

    /** These jump, so that they have no slope and pass over most levels. */
    static Stream<Named<Curve>> jumpingCurves() {
        return Stream.of(
                Named.of(
                        "steps",
                        Families.curve(
                                new KaplanMeier(),
                                Map.of("times", new double[] {0, 1, 4}, "survival", new double[] {0.9, 0.5, 0.2}))),
                Named.of(
                        "steps to 0",
                        Families.curve(
                                new KaplanMeier(),
                                Map.of("times", new double[] {1, 4, 5}, "survival", new double[] {0.5, 0, 0}))),
                Named.of(
                        "closed life table",
                        Families.curve(
                                new LifeTable(),
                                Map.of("probabilities", new double[][] {{0, 0.01}, {100, 1}, {101, 0.5}}, "age", 70))));
    }

    @ParameterizedTest
    @MethodSource({"curves", "jumpingCurves"})
    void timeAtIsTheFirstTimeAtALevel(Curve curve) {
        for (double level = 1e-3; level < 1e3; level *= 3) {
            double time = curve.timeAt(level);
            if (time < Double.POSITIVE_INFINITY) {
                assertTrue(curve.cumulativeHazard(time * (1 - 1e-9)) < level);
                assertTrue(curve.cumulativeHazard(time * (1 + 1e-9) + 1e-300) >= level);
                assertTrue(curve.nextBreak(time) > time);
            }
        }
    }

    private static Named<Curve> spline(String scale) {
        return Named.of(
                scale + " spline",
                Families.curve(
                        new Spline(),
                        Map.of("scale", scale, "gamma", new double[] {-2, 2, 0.1, 0.05}, "knots", new double[] {
                            -1.5, 0, 1, 2
                        })));
    }

    private static Curve piecewise(double... rates) {
        return Families.curve(new PiecewiseExponential(), Map.of("breaks", new double[] {1.5, 4}, "rates", rates));
    }

    @ParameterizedTest
    @MethodSource({"curves", "jumpingCurves"})
    void startsAtZeroAndNeverFalls(Curve curve) {
        assertEquals(0, curve.cumulativeHazard(0));
        assertEquals(0, curve.timeAt(0));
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
        assertEquals(Double.POSITIVE_INFINITY, curve.timeAt(Double.POSITIVE_INFINITY));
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
    @MethodSource({"curves", "jumpingCurves"})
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
    void largerFamiliesContainSmallerOnes() {
        for (double time = 1e-4; time < 1e9; time *= 7) {
            // A gamma of shape 2 has S = (1 + x) exp(-x) for x = rate t.
            double x = 3 * time;
            assertEquals(3 * x / (1 + x), curve(new Gamma(), 2, 3).hazard(time), 1e-12);
            assertAgree(u -> 3 * u - Math.log1p(3 * u), curve(new Gamma(), 2, 3), time);
            assertAgree(curve(new Weibull(), 2, Math.E), curve(new GeneralisedGamma(), 1, 0.5, 1), time);
            assertAgree(curve(new Gamma(), 4, 4), curve(new GeneralisedGamma(), 0, 0.5, 0.5), time);
            assertAgree(curve(new LogNormal(), 1, 2), curve(new GeneralisedGamma(), 1, 2, 1e-13), time);
            assertAgree(curve(new LogLogistic(), Math.sqrt(2), Math.E), curve(new GeneralisedF(), 1, 1, 0, 1), time);
        }
    }

    // The density of log time from Prentice (1974, 1975), integrated by mpmath with 60 digits.
    @ParameterizedTest
    @CsvSource({
        "1.7, 0, -30.0, 1.6840206141577e-8, 9.9060036961017e-9",
        "1.7, 0, 8.0, 278946.77947264, 474195.08771601",
        "-0.8, 0, -3.0, 1.9031679039096e-7, 2.5413269946683e-6",
        "-0.8, 0, 0.5, 0.85825423240235, 0.79992915650485",
        "-0.8, 0, 200.0, 249.63225482139, 1.25",
        "0.041, 0, 0.5, 1.1935227709032, 1.1601920968003",
        "0.039, 0, -5.0, 6.8457841947035e-7, 3.2246760973998e-6",
        "0.039, 0, 0.5, 1.1926605707089, 1.1592564533182",
        "0.039, 0, 5.0, 16.018018122731, 5.7273162949572",
        "0.039, 0, 6.0, 22.346326285387, 6.9387945136157",
        "-0.039, 0, -5.0, 1.1052566644191e-7, 6.3301548540597e-7",
        "-0.039, 0, 5.0, 14.194462976467, 4.7104537652867",
        "1e-7, 0, -2.0, 0.02301291485375, 0.055247870350604",
        "1e-7, 0, 30.0, 454.32169545668, 30.033304717478",
        "0.6, 0.7, -20.0, 8.2440511920528e-10, 8.5579130140504e-10",
        "0.6, 0.7, 0.5, 1.3933030559945, 1.252521292205",
        "0.6, 0.7, 100.0, 273.57974788509, 2.7523570230602",
        "-0.6, 1e-9, -2.0, 0.0037738237338726, 0.017309922205",
        "-0.6, 1e-9, 3.0, 4.0150802876257, 1.4694396752075",
        "0.6, 1e-9, 3.0, 12.181512608371, 9.0784255467409",
        "0, 1e-12, 0.5, 1.1759117615935, 1.1410777703678",
        "0, 1e-12, 9.0, 43.628149113045, 9.1085231048784",
        "0.002, 2e-6, -6.0, 1.0665208853071e-9, 6.5287676663585e-9",
        "0.002, 2e-6, 0.5, 1.1767675736466, 1.1420064797285",
        "0.002, 2e-6, 10.0, 53.575429819269, 10.19941923301",
        "0.002, 2e-6, 11.0, 64.280790669154, 11.211899588732",
        "-0.002, 3e-6, 0.5, 1.1750558796292, 1.1401482549464"
    })
    void generalisedFamiliesMatchQuadrature(double q, double p, double logTime, double level, double slope) {
        Curve curve = p == 0 ? curve(new GeneralisedGamma(), 0, 1, q) : curve(new GeneralisedF(), 0, 1, q, p);
        double time = Math.exp(logTime);
        double tolerance = p == 0 ? 1e-12 : 1e-9;
        assertEquals(level, curve.cumulativeHazard(time), tolerance * level);
        assertEquals(slope, time * curve.hazard(time), tolerance * slope);
    }

    private static void assertAgree(Curve expected, Curve actual, double time) {
        double level = expected.cumulativeHazard(time);
        assertEquals(level, actual.cumulativeHazard(time), 1e-10 * level);
    }

    @Test
    void theHazardAtTimeZeroIsItsLimit() {
        for (SurvivalFamily family : List.of(new Weibull(), new LogLogistic())) {
            assertEquals(Double.POSITIVE_INFINITY, curve(family, 0.5, 4).hazard(0));
            assertEquals(0.25, curve(family, 1, 4).hazard(0), 1e-16);
            assertEquals(0, curve(family, 2, 4).hazard(0));
        }
        assertEquals(0, curve(new LogNormal(), 1, 2).hazard(0));
        assertEquals(Double.POSITIVE_INFINITY, curve(new Gamma(), 0.5, 4).hazard(0));
        assertEquals(4, curve(new Gamma(), 1, 4).hazard(0), 1e-12);
        assertEquals(0, curve(new Gamma(), 2, 4).hazard(0));
        assertEquals(
                0.25, curve(new GeneralisedF(), Math.log(4), Math.sqrt(2), 0, 1).hazard(0), 1e-12);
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
