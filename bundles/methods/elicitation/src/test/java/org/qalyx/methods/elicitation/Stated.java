package org.qalyx.methods.elicitation;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;

/** Makes distributions from arguments written as maps. */
final class Stated {
    private Stated() {}

    static Univariate bounds(Map<String, ?> given) {
        PlausibleBounds family = new PlausibleBounds();
        return (Univariate) family.distribution(Arguments.of(family.signature(), given));
    }

    /** The experts are named a, b, and so on. */
    static Univariate pool(Map<String, ?> shared, List<Map<String, ?>> experts) {
        Map<String, Arguments> groups = new LinkedHashMap<>();
        experts.forEach(
                own -> groups.put(Character.toString('a' + groups.size()), Arguments.of(Signature.of(""), own)));
        Map<String, Object> given = new LinkedHashMap<>(shared);
        given.put("experts", groups);
        Experts family = new Experts();
        return (Univariate) family.distribution(Arguments.of(family.signature(), given));
    }

    static double[] list(double... values) {
        return values;
    }

    static void refused(Runnable attempt, String... parts) {
        String message =
                String.valueOf(assertThrows(InputException.class, attempt::run).getMessage());
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }
}
