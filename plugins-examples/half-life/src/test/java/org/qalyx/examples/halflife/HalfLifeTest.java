package org.qalyx.examples.halflife;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;

class HalfLifeTest {
    /** Evidence that ends at 5 years, and answers only for the time since. */
    private static final Evidence FIVE_YEARS = (Evidence) Proxy.newProxyInstance(
            Evidence.class.getClassLoader(),
            new Class<?>[] {Evidence.class},
            (self, method, time) -> (double) time[0] - 5);

    private static Trajectory fade(Trajectory soFar, Trajectory to) {
        HalfLife method = new HalfLife();
        return method.extend(soFar, FIVE_YEARS, Arguments.of(method.signature(), Map.of("to", to, "half_life", 3)));
    }

    @Test
    void theDistanceHalvesInEveryHalfLife() {
        Trajectory ratio = fade(Trajectory.constant(0.6), Trajectory.constant(1));
        assertEquals(0.6, ratio.at(5), 1e-15);
        assertEquals(1 - 0.4 / Math.sqrt(2), ratio.at(6.5), 1e-15);
        assertEquals(0.8, ratio.at(8), 1e-15);
        assertEquals(0.9, ratio.at(11), 1e-15);
    }

    @Test
    void bothEndsMayMove() {
        // At 11 years, a quarter of the way from 33 to 11.
        assertEquals(27.5, fade(time -> time, time -> 3 * time).at(11), 1e-13);
    }
}
