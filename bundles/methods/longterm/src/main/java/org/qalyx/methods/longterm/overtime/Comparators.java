package org.qalyx.methods.longterm.overtime;

import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.analysis.Model;

/** The strategy against which the others are measured. */
public final class Comparators {
    public static final Argument ARGUMENT = Argument.of(
                    Argument.Kind.TEXT, "comparator", "The strategy to measure against; by default the first.")
            .optional();

    private Comparators() {}

    /** Returns the comparator's place among the model's strategies, of which there must be two or more. */
    public static int in(Model model, Arguments arguments) {
        List<String> names = model.strategies();
        if (names.size() < 2) {
            throw arguments
                    .source()
                    .keyFault("This analysis compares strategies, and there is only one.", "Add another strategy.");
        }
        return arguments.has("comparator")
                ? names.indexOf(arguments.setting("comparator").oneOf(names))
                : 0;
    }

    /** Returns the places of all strategies but the comparator. */
    public static int[] others(List<String> strategies, int comparator) {
        return IntStream.range(0, strategies.size())
                .filter(strategy -> strategy != comparator)
                .toArray();
    }
}
