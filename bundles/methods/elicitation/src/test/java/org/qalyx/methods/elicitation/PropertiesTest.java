package org.qalyx.methods.elicitation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.methods.elicitation.Stated.list;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;

class PropertiesTest {
    private static final List<String> FAMILIES = List.of("beta", "gamma", "lognormal", "normal");
    private static final int DRAWS = 4000;

    private final RandomStream random = RandomStream.seeded(13);

    @Test
    void fitsKeepTheirCentreAndMoments() {
        for (int i = 0; i < 40; i++) {
            double centre = 0.3 + 0.4 * random.nextDouble();
            double[] bounds =
                    list(centre - 0.1 - 0.03 * random.nextDouble(), centre + 0.12 + 0.05 * random.nextDouble());
            String key = i < 20 ? "mean" : "median";
            Univariate fit = Stated.bounds(Map.of("family", FAMILIES.get(i % 4), key, centre, "bounds", bounds));
            assertEquals(centre, i < 20 ? fit.mean() : fit.quantile(0.5), 1e-10);
            isConsistent(fit);
        }
    }

    @Test
    void poolsKeepTheirMomentsWhenSmoothed() {
        for (int i = 0; i < 20; i++) {
            List<Map<String, ?>> experts = List.of(
                    Map.of("weight", random.nextDouble(), "values", rising(4), "marks", rising(4)),
                    Map.of("weight", random.nextDouble(), "edges", rising(6), "marks", rising(5)),
                    Map.of("weight", random.nextDouble(), "min", 0, "max", 1, "quantiles", new double[][] {rising(2)}));
            Univariate pool = Stated.pool(Map.of(), experts);
            Univariate smooth = Stated.pool(Map.of("smooth", FAMILIES.get(i % 4)), experts);
            assertEquals(pool.mean(), smooth.mean(), 1e-14);
            assertEquals(pool.sd(), smooth.sd(), 1e-14);
            isConsistent(pool);
            isConsistent(smooth);
        }
    }

    @Test
    void extremeBoundsGiveAFitOrAFault() {
        int fitted = 0;
        for (int i = 0; i < 96; i++) {
            double[] points = Arrays.stream(rising(3))
                    .map(
                            i % 3 == 0
                                    ? u -> 0.3 + u * 1e-4
                                    : i % 3 == 1 ? u -> Math.pow(u, 30) : u -> 1 - Math.pow(1 - u, 8))
                    .toArray();
            try {
                Univariate fit = Stated.bounds(Map.of(
                        "family",
                        FAMILIES.get(i % 4),
                        i < 48 ? "mean" : "median",
                        points[1],
                        "bounds",
                        list(points[0], points[2])));
                assertTrue(
                        Double.isFinite(fit.sd()) && fit.quantile(0.5) >= points[0] && fit.quantile(0.5) <= points[2]);
                fitted++;
            } catch (InputException fault) {
                assertFalse(String.valueOf(fault.getMessage()).contains("undefined"), fault.getMessage());
            }
        }
        assertTrue(fitted > 10);
    }

    private double[] rising(int count) {
        return java.util.stream.DoubleStream.generate(random::nextDouble)
                .limit(count)
                .sorted()
                .toArray();
    }

    /** Takes one draw from each of many equal strata, which is monotone and makes the sample moments precise. */
    private void isConsistent(Univariate distribution) {
        double previous = Double.NEGATIVE_INFINITY;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < DRAWS; i++) {
            double value = distribution.quantile((i + random.nextDouble()) / DRAWS);
            assertTrue(value >= previous);
            previous = value;
            sum += value;
            squares += Math.pow(value - distribution.mean(), 2);
        }
        assertEquals(distribution.mean(), sum / DRAWS, 0.005 * distribution.sd());
        assertEquals(distribution.sd(), Math.sqrt(squares / DRAWS), 0.03 * distribution.sd());
    }
}
