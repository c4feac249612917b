package org.qalyx.methods.synthesis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.qalyx.api.Arguments;
import org.qalyx.api.synthesis.Scale;

/** What the user says that the effects are: a scale, and whether given effects are yet to be transformed to it. */
record Measure(Scale scale, boolean natural) {
    static String[] names() {
        return all().keySet().toArray(String[]::new);
    }

    static Measure read(Arguments arguments, Scale otherwise) {
        return arguments.has("measure")
                ? Objects.requireNonNull(all().get(arguments.text("measure")))
                : new Measure(otherwise, false);
    }

    /** Reads the measure to work out from arms, which must be one of those allowed and is by default the first. */
    static Scale ofArms(Arguments arguments, Scale... allowed) {
        Scale scale = read(arguments, allowed[0]).scale();
        if (!List.of(allowed).contains(scale)) {
            throw arguments.fault(
                    "measure",
                    "The " + scale.label() + " cannot be worked out from these columns.",
                    "Choose from: " + Arrays.stream(allowed).map(Measure::name).collect(Collectors.joining(", "))
                            + ".");
        }
        return scale;
    }

    static String name(Scale scale) {
        return scale.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Map<String, Measure> all() {
        Map<String, Measure> all = new LinkedHashMap<>();
        for (Scale scale : Scale.values()) {
            if (scale != Scale.UNSTATED) {
                all.put(name(scale), new Measure(scale, false));
            }
            if (scale.transformed()) {
                all.put(scale.naturalLabel().replace(' ', '-'), new Measure(scale, true));
            }
        }
        return all;
    }
}
