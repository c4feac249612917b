package org.qalyx.core.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The expected answers are those of plain comparisons. */
class RangesTest {
    private static final double[] AWKWARD = {
        0.0,
        -0.0,
        1,
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Math.nextUp(1.0),
        Math.nextDown(1.0),
        1e300,
        -1e300,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };

    @Test
    void findsOneValueOutOfRangeWhereverItStands() {
        double[][] bounds = {{0, 1}, {0, Double.POSITIVE_INFINITY}, {-Double.MAX_VALUE, Double.MAX_VALUE}};
        for (int count : new int[] {1, 23, 24, 256, 1024, 1025}) {
            double[] values = new double[count + 1];
            Arrays.fill(values, 0.5);
            values[count] = Double.NaN;
            for (double[] range : bounds) {
                for (double value : AWKWARD) {
                    boolean expected = value >= range[0] && value <= range[1] && Math.abs(value) <= 1e300;
                    double[] same = new double[count];
                    Arrays.fill(same, value);
                    assertEquals(expected, Ranges.allWithin(same, count, range[0], range[1]), value + " throughout");
                    for (int place : new int[] {0, count / 2, count - 1}) {
                        values[place] = value;
                        assertEquals(
                                expected, Ranges.allWithin(values, count, range[0], range[1]), value + " at " + place);
                        values[place] = 0.5;
                    }
                }
            }
        }
    }
}
