package org.qalyx.methods.functions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.formula.FormulaFunction;

class FunctionsTest {
    @Test
    void ratesAndProbabilitiesMatchTheTextbook() {
        // Briggs, Claxton and Sculpher (2006), box 3.1 and section 4.5.1, recomputed to ten digits.
        double rate = at(new ProbToRate(), 0.2, 5);
        assertEquals(0.04462871026, rate, 1e-11);
        assertEquals(0.04364750021, at(new RateToProb(), rate, 1), 1e-11);
        assertEquals(0.4541293434, at(new Expit(), -0.184), 1e-10);
        assertEquals(-0.184, at(new Logit(), 0.4541293434), 1e-9);
    }

    @Test
    void plainValues() {
        assertEquals(-2, at(new Min(), 3, 1, -2));
        assertEquals(3, at(new Max(), 3, 1, -2));
        assertEquals(2, at(new Abs(), -2));
        assertEquals(3, at(new Sqrt(), 9));
        assertEquals(-2, at(new Floor(), -1.5));
        assertEquals(-1, at(new Ceil(), -1.5));
        assertEquals(Math.E, at(new Exp(), 1), 1e-15);
        assertEquals(1, at(new Log(), Math.E), 1e-15);
    }

    @Test
    void extremesKeepTheirDigits() {
        assertEquals(1e-20, at(new RateToProb(), 1e-20, 1));
        assertEquals(1e-20, at(new ProbToRate(), 1e-20, 1));
        assertEquals(0, at(new RateToProb(), 0, 1));
        assertEquals(0, at(new ProbToRate(), 0, 1));
        assertEquals(1, at(new RateToProb(), at(new ProbToRate(), 1, 1), 0.5));
        assertEquals(0, at(new Expit(), -1000));
        assertEquals(1, at(new Expit(), 1000));
    }

    @Test
    void outsideTheDomainThereIsNoValue() {
        for (double value : new double[] {
            at(new RateToProb(), -0.1, 1),
            at(new RateToProb(), 0.1, -1),
            at(new RateToProb(), -1, -1),
            at(new ProbToRate(), -0.1, 1),
            at(new ProbToRate(), 1.1, 1),
            at(new ProbToRate(), 0.1, 0),
            at(new Logit(), 1.1),
            at(new Logit(), -0.1),
            at(new Log(), -1),
            at(new Sqrt(), -1)
        }) {
            assertEquals(Double.NaN, value);
        }
    }

    @Test
    void columnsGiveTheSameBitsEvenWhenWrittenOver() {
        SplittableRandom random = new SplittableRandom(1);
        for (FormulaFunction function : List.of(
                new Min(),
                new Max(),
                new Abs(),
                new Exp(),
                new Log(),
                new Sqrt(),
                new Floor(),
                new Ceil(),
                new Logit(),
                new Expit(),
                new RateToProb(),
                new ProbToRate())) {
            double[][] columns = new double[function.signature().arguments().size() + (function.variadic() ? 1 : 0)][];
            Arrays.setAll(columns, c -> random.doubles(200, -0.5, 1.5).toArray());
            double[] into = columns[columns.length - 1];
            double[] expected = into.clone();
            for (int i = 0; i < 150; i++) {
                int row = i;
                expected[i] = function.apply(
                        Stream.of(columns).mapToDouble(column -> column[row]).toArray());
            }
            function.applyAll(columns, into, 150);
            assertArrayEquals(expected, into, function.getClass().getSimpleName());
        }
    }

    private static double at(FormulaFunction function, double... arguments) {
        return function.apply(arguments);
    }
}
