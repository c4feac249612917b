package org.qalyx.core.contracts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.Argument;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.execution.Executor;
import org.qalyx.api.information.StudyDesign;

/**
 * Arguments on which to try a plug-in.
 *
 * @param changes to the kit's model, by dotted path
 * @param madeUp whether they come from the signature alone, so that the plug-in may fairly refuse them
 */
record Example(Setting arguments, Setting changes, boolean madeUp) {
    private static final String CHANGES = "in_model";
    private static final Setting NONE = Setting.of(Map.of());

    static Example written(Setting entry) {
        return new Example(Settings.without(entry, CHANGES), entry.find(CHANGES).orElse(NONE), false);
    }

    /** Fills in the required arguments from their domains and choices, unless one needs knowledge of the method. */
    static Optional<Example> madeUp(Class<? extends Plugin> kind, Signature signature) {
        // Nothing tells whether a tool writes files, even on its defaults.
        if (kind == Tool.class) {
            return Optional.empty();
        }
        // A made-up or default address could be anybody's cluster.
        if (kind == Executor.class && !signature.arguments().isEmpty()) {
            return Optional.empty();
        }
        return fill(signature.arguments(), kind == StudyDesign.class)
                .map(given -> new Example(Setting.of(given), NONE, true));
    }

    private static Optional<Object> fill(List<Argument> arguments, boolean textsAreNames) {
        Map<String, Object> given = new LinkedHashMap<>();
        for (Argument argument : arguments) {
            if (argument.required()) {
                Optional<Object> value = value(argument, given.size(), textsAreNames);
                if (value.isEmpty()) {
                    return value;
                }
                given.put(argument.name(), value.get());
            }
        }
        return Optional.of(given);
    }

    private static Optional<Object> value(Argument argument, int place, boolean textsAreNames) {
        // Later numbers are larger, since a lower bound is usually listed before an upper one.
        double number =
                argument.domain() == Argument.Domain.PROBABILITY ? (place + 1.0) / (place + 3) : 0.75 + place / 2.0;
        return switch (argument.kind()) {
            case NUMBER, TRAJECTORY -> Optional.of(number);
            case INTEGER -> Optional.of(place + 2);
            case FLAG -> Optional.of(false);
            case NUMBERS -> Optional.of(List.of(number / 2, number));
            case DISTRIBUTION -> Optional.of(Map.of("distribution", "uniform", "min", number / 2, "max", number));
            case GROUP -> fill(argument.members(), textsAreNames);
            case TEXT ->
                argument.choices().isEmpty()
                        ? Optional.<Object>of(argument.name()).filter(name -> textsAreNames)
                        : Optional.of(argument.choices().get(0));
            default -> Optional.empty();
        };
    }
}
