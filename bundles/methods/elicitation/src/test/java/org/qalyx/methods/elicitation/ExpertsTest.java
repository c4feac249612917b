package org.qalyx.methods.elicitation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.methods.elicitation.Stated.list;
import static org.qalyx.methods.elicitation.Stated.pool;
import static org.qalyx.methods.elicitation.Stated.refused;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Univariate;

class ExpertsTest {
    @Test
    void theElicitedDurationOfTheThesis() {
        // Mahon (2014), Appendix 3: 0.35, 0.40, 0.15, 0.05 and 0.05, so E[D] = 1.05 and E[D^2] = 2.25.
        Univariate duration =
                pool(Map.of("values", list(0, 1, 2, 3, 4)), List.of(Map.of("marks", list(7, 8, 3, 1, 1))));
        assertTrue(duration.discrete());
        assertEquals(1.05, duration.mean(), 1e-15);
        assertEquals(Math.sqrt(2.25 - 1.05 * 1.05), duration.sd(), 1e-15);
        assertArrayEquals(
                list(0, 0, 1, 2, 4),
                Arrays.stream(list(1e-9, 0.349, 0.351, 0.8, 0.96))
                        .map(duration::quantile)
                        .toArray());
    }

    @Test
    void disagreementIsKeptAndMoreMarksGiveNoMoreSay() {
        Univariate split = pool(
                Map.of(),
                List.of(
                        Map.of("weight", 3, "edges", list(0, 1), "marks", list(10)),
                        Map.of("weight", 1, "edges", list(9, 10), "marks", list(100))));
        assertFalse(split.discrete());
        assertEquals(2.75, split.mean(), 1e-14);
        assertEquals(Math.sqrt(81 * 3.0 / 16 + 1.0 / 12), split.sd(), 1e-14);
        assertEquals(1, split.quantile(0.75), 1e-14);
        assertEquals(9.2, split.quantile(0.8), 1e-14);
    }

    @Test
    void quantilesBinsAndValuesMix() {
        // F(x) is the mean of three: 1/2 at 1 and 1 at 4; uniform on (0, 2); and a step at 1.
        Univariate mixed = pool(
                Map.of("min", 0, "max", 4),
                List.of(
                        Map.of("quantiles", new double[][] {{0.5, 1}}),
                        Map.of("edges", list(0, 2), "marks", list(1)),
                        Map.of("values", list(1), "marks", list(1))));
        assertEquals(3.5 / 3, mixed.mean(), 1e-14);
        assertEquals(0.5, mixed.quantile(1.0 / 6), 1e-14);
        assertEquals(1, mixed.quantile(0.5));
        assertEquals(2, mixed.quantile(8.0 / 9), 1e-14);
    }

    @Test
    void smoothingGivesTheBetaOfTheThesis() {
        // Mean 0.575 and variance 0.05 give Beta(2.235312, 1.652187).
        double[] values = list(0.575 - Math.sqrt(0.05), 0.575 + Math.sqrt(0.05));
        Univariate smooth = pool(Map.of("values", values, "smooth", "beta"), List.of(Map.of("marks", list(1, 1))));
        assertFalse(smooth.discrete());
        for (double p : list(0.005, 0.5, 0.995)) {
            assertEquals(
                    new org.apache.commons.math3.distribution.BetaDistribution(2.235312, 1.652187, 1e-12)
                            .inverseCumulativeProbability(p),
                    smooth.quantile(p),
                    1e-6);
        }
    }

    @Test
    void everyExpertAtFaultIsNamedAtOnce() {
        refused(
                () -> pool(
                        Map.of("values", list(1, 2), "min", 0, "max", 9),
                        List.of(
                                Map.of("marks", list(1, -1)),
                                Map.of("marks", list(1, 2, 3)),
                                Map.of("quantiles", new double[][] {{0.25, 3}, {0.75, 2}}),
                                Map.of("quantiles", new double[][] {{0.75, 2}, {0.25, 3}}),
                                Map.of("quantiles", new double[][] {{0.5, 10}}),
                                Map.of("quantiles", new double[][] {{50, 1}}),
                                Map.of("marks", list(0, 0)),
                                Map.of("marks", list(1), "edges", list(2, 1)),
                                Map.of("marks", list(1, 1), "max", 1),
                                Map.of())),
                "'a' has a negative mark",
                "'b' has 3 marks for 2 values",
                "'c' has quantiles out of order: 2 follows 3",
                "'d' has probabilities out of order",
                "'e' has quantiles out of order: 9 follows 10",
                "'f' has a quantile at a probability of 50",
                "'g' has marks that add up to 0",
                "'h' has edges out of order",
                "'i' has no use for 'max'",
                "'j' needs exactly one");
    }

    @Test
    void refusesBadWeightsAndSmoothing() {
        Map<String, ?> values = Map.of("values", list(0, 1));
        Map<String, ?> plain = Map.of("marks", list(1, 2));
        Map<String, ?> silent = Map.of("marks", list(1, 2), "weight", 0);
        refused(() -> pool(values, List.of(silent, silent)), "'a', 'b' add up to 0");
        refused(() -> pool(values, List.of(silent, plain)), "'b' has no weight");
        refused(() -> pool(values, List.of(Map.of("marks", list(1, 2), "weight", -1))), "'a' has a negative weight");
        refused(() -> pool(Map.of("values", list(0, 1), "max", 1), List.of(plain)), "uses 'max'");
        refused(() -> pool(Map.of("values", list(0, 1), "smooth", "beta"), List.of(plain)), "No beta");
        refused(() -> pool(Map.of("values", list(2, 2), "smooth", "normal"), List.of(plain)), "No normal");
        refused(() -> pool(Map.of("values", list(-1, 2), "smooth", "gamma"), List.of(plain)), "from -1 to 2");
    }
}
