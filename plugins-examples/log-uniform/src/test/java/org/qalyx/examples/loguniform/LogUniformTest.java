package org.qalyx.examples.loguniform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Univariate;

class LogUniformTest {
    private static Univariate between(double min, double max) {
        LogUniform family = new LogUniform();
        return (Univariate) family.distribution(Arguments.of(family.signature(), Map.of("min", min, "max", max)));
    }

    @Test
    void eachOrderOfMagnitudeIsEquallyLikely() {
        Univariate distribution = between(1, 10_000);
        assertEquals(10, distribution.quantile(0.25), 1e-12);
        assertEquals(100, distribution.quantile(0.5), 1e-11);
        assertEquals(1000, distribution.quantile(0.75), 1e-10);
    }

    @Test
    void momentsMatchTheClosedForms() {
        // With density 1/x on (1, e), E[X] = e - 1 and E[X^2] = (e^2 - 1) / 2.
        Univariate distribution = between(1, Math.E);
        double mean = Math.E - 1;
        assertEquals(mean, distribution.mean(), 1e-14);
        assertEquals(Math.sqrt((Math.E * Math.E - 1) / 2 - mean * mean), distribution.sd(), 1e-7);
    }

    @Test
    void refusesBoundsThatLeaveNoRoom() {
        assertThrows(InputException.class, () -> between(5, 5));
        assertThrows(InputException.class, () -> between(5, 4));
    }
}
