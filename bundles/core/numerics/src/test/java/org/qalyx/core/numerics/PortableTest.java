package org.qalyx.core.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class PortableTest {
    private static final double[] SPECIAL = {
        0,
        -0.0,
        1,
        -1,
        2,
        -2,
        0.5,
        -0.5,
        3,
        -3,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        700,
        -700,
        709.78,
        709.79,
        -745.1,
        -745.2,
        0x1p-1000,
        0x1p1000,
        0x1p53,
        0x1p52 - 1,
        Math.nextUp(-1.0),
        Math.nextUp(1.0),
        Math.nextDown(1.0)
    };

    private interface Bulk {
        void apply(double[] x, double[] into, int count);
    }

    @Test
    void exp() {
        check(StrictMath::exp, Portable::exp, Portable::exp, 1);
    }

    @Test
    void expm1() {
        check(StrictMath::expm1, Portable::expm1, Portable::expm1, 2);
    }

    @Test
    void risk() {
        check(x -> 0 - StrictMath.expm1(-x), x -> 0 + Risk.of(x), PortableTest::risks, 2);
    }

    @Test
    void smallRisksNeverExceedTheirRise() {
        double[] rises = new SplittableRandom(3).doubles(500, 0, Risk.SMALL).toArray();
        rises[0] = Risk.SMALL;
        double[] risks = new double[rises.length];
        for (int call = 0; call < 5000; call++) {
            Risk.of(rises, risks, rises.length);
        }
        for (int i = 0; i < rises.length; i++) {
            assertEquals(Risk.of(rises[i]), risks[i]);
            near(-StrictMath.expm1(-rises[i]), risks[i], 1, rises[i]);
            assertTrue(risks[i] <= rises[i]);
        }
    }

    /** Adding 0 drops the sign of a zero, which a probability does not have. */
    private static void risks(double[] x, double[] into, int count) {
        Risk.of(x, into, count);
        for (int i = 0; i < count; i++) {
            into[i] += 0;
        }
    }

    @Test
    void log() {
        check(StrictMath::log, Portable::log, Portable::log, 2);
    }

    @Test
    void log1p() {
        check(StrictMath::log1p, Portable::log1p, Portable::log1p, 2);
    }

    @Test
    void pow() {
        for (double base : SPECIAL) {
            for (double exponent : SPECIAL) {
                near(StrictMath.pow(base, exponent), Portable.pow(base, exponent), 2, base);
            }
        }
        SplittableRandom random = new SplittableRandom(2);
        for (double base : arguments(100_000)) {
            double wide = random.nextDouble(-720, 720) / StrictMath.log(Math.abs(base));
            for (double exponent : new double[] {random.nextDouble(-5, 5), random.nextInt(-60, 60), wide}) {
                near(StrictMath.pow(base, exponent), Portable.pow(base, exponent), 2, base);
            }
        }
    }

    @Test
    void powersThatADoubleCanHoldAreExact() {
        for (int base = -300; base <= 300; base++) {
            long power = 1;
            for (int exponent = 0; exponent < 53 && Math.abs(power) < 1L << 53; exponent++) {
                assertEquals((double) power, Portable.pow(base, exponent));
                power *= base;
            }
            assertEquals(Math.abs(base), Portable.pow(base * base, 0.5));
        }
        assertEquals(0.125, Portable.pow(2, -3));
    }

    @Test
    void expm1NeverFallsOnItsPlateau() {
        // A Gompertz curve with a cured fraction would otherwise have a negative hazard in some cycle.
        for (double x = -40; x < -20; x += 1e-4) {
            assertTrue(Portable.expm1(x) <= Portable.expm1(x + 1e-4));
        }
    }

    private static void check(DoubleUnaryOperator strict, DoubleUnaryOperator scalar, Bulk bulk, int ulps) {
        double[] x = arguments(300_000);
        double[] expected = Arrays.stream(x).map(scalar).toArray();
        for (int i = 0; i < x.length; i++) {
            near(strict.applyAsDouble(x[i]), expected[i], ulps, x[i]);
        }
        // Enough calls for the JIT to compile the loops; every length takes its own mix of vector and scalar steps.
        for (int call = 0; call < 20_000; call++) {
            int count = call < 3 ? 40_000 * call + 1025 : call % 200;
            int from = call % 1000;
            double[] in = Arrays.copyOfRange(x, from, from + count + 1);
            double[] out = call % 2 == 0 ? in : in.clone();
            bulk.apply(in, out, count);
            assertTrue(Arrays.equals(expected, from, from + count, out, 0, count));
            assertEquals(x[from + count], out[count]);
        }
    }

    private static double[] arguments(int count) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = Arrays.copyOf(SPECIAL, count);
        for (int i = SPECIAL.length; i < count; i++) {
            x[i] = switch (i % 100 == 0 ? 4 : i % 4) {
                case 0 -> random.nextDouble(-710, 710);
                case 1 -> random.nextDouble(-2, 2);
                case 2 -> 1 + random.nextDouble(-0.02, 0.02);
                case 3 -> Math.scalb(random.nextDouble(-1, 1), -random.nextInt(60));
                default -> Double.longBitsToDouble(random.nextLong());
            };
        }
        return x;
    }

    private static void near(double expected, double actual, int ulps, double at) {
        if (expected == 0 || !Double.isFinite(expected)) {
            assertEquals(expected, actual, () -> "at " + at);
        } else {
            assertEquals(expected, actual, ulps * Math.ulp(expected), () -> "at " + at);
        }
    }
}
