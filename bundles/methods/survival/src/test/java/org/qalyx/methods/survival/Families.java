package org.qalyx.methods.survival;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;

/** Short ways to call a family. */
final class Families {
    private Families() {}

    static Arguments given(SurvivalFamily family, Map<String, ?> values) {
        return Arguments.of(family.signature(), values);
    }

    static Curve curve(SurvivalFamily family, Map<String, ?> values) {
        return family.curve(given(family, values));
    }

    /** Makes data without late entry or weights, in which a negative number stands for a censored time. */
    static SurvivalData data(double... signedTimes) {
        boolean[] events = new boolean[signedTimes.length];
        double[] weights = new double[signedTimes.length];
        for (int i = 0; i < events.length; i++) {
            events[i] = signedTimes[i] >= 0;
            weights[i] = 1;
        }
        return new SurvivalData(
                new double[events.length],
                Arrays.stream(signedTimes).map(Math::abs).toArray(),
                events,
                weights);
    }

    static void assertFault(String part, Runnable step) {
        String message =
                String.valueOf(assertThrows(InputException.class, step::run).getMessage());
        assertTrue(message.contains(part), message);
    }
}
