package org.qalyx.methods.distributions;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.InputException;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.DistributionFamily;

/** Makes distributions from alternating names and values. */
final class Made {
    private Made() {}

    static Distribution joint(DistributionFamily family, Object... pairs) {
        return family.distribution(Arguments.of(family.signature(), map(pairs)));
    }

    static Univariate single(DistributionFamily family, Object... pairs) {
        return (Univariate) joint(family, pairs);
    }

    static void refused(String expected, DistributionFamily family, Object... pairs) {
        String message =
                assertThrows(InputException.class, () -> joint(family, pairs)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    static Map<String, Object> map(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], pairs[i + 1]);
        }
        return map;
    }

    static double[] list(double... values) {
        return values;
    }
}
