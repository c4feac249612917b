package org.qalyx.examples.frechet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.survival.Curve;

class FrechetTest {
    @Test
    void followsItsClosedForms() {
        Frechet family = new Frechet();
        Curve curve = family.curve(Arguments.of(family.signature(), Map.of("shape", 2, "scale", 3)));
        assertEquals(0, curve.cumulativeHazard(0));
        assertEquals(3 / Math.sqrt(Math.log(2)), curve.timeAt(Math.log(2)), 1e-12);
        assertEquals(2 / (3 * (Math.E - 1)), curve.hazard(3), 1e-8);
        // Early on H is exp(-(3 / t)^2), and late S is (3 / t)^2.
        assertEquals(1, curve.cumulativeHazard(0.3) / Math.exp(-100), 1e-12);
        assertEquals(Math.log(1e20), curve.cumulativeHazard(3e10), 1e-12);
    }
}
