package org.qalyx.frontends.authoring;

import java.util.List;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;

/** A model file to fill in, for a model type that has no starter. */
final class Skeleton {
    private static final String OPENING = """
            # A skeleton to fill in. Every number in it is made up.
            format: 1
            name: A new model
            horizon: 10 years

            outcomes:
              cost: {discount: 3.5%}
              qaly: {discount: 3.5%}
            decision: {threshold: 20000}

            # Each strategy defines the same variables, for the structure's formulas to use.
            strategies:
              usual_care: {price: 0}
              new_treatment: {price: 1000}

            # Fill in the empty entries. Those behind a # are optional.
            structure:
            """;

    private Skeleton() {}

    static String of(String type, Signature signature) {
        StringBuilder text = new StringBuilder(OPENING);
        text.append("  # ")
                .append(oneLine(signature.summary()))
                .append("\n  type: ")
                .append(type)
                .append('\n');
        append(signature.arguments(), "  ", text);
        return text.toString();
    }

    private static void append(List<Argument> arguments, String indent, StringBuilder text) {
        for (Argument argument : arguments) {
            String choices =
                    argument.choices().isEmpty() ? "" : " (one of: " + String.join(", ", argument.choices()) + ")";
            String start = argument.required() || indent.contains("#") ? indent : indent + "# ";
            String fallback = argument.fallback()
                    .map(value -> " " + oneLine(value.toString()))
                    .orElse("");
            text.append(start + argument.name() + ":" + fallback + "   # " + oneLine(argument.description() + choices)
                    + "\n");
            if (argument.kind() == Argument.Kind.NAMED_GROUPS) {
                start += "  ";
                text.append(start).append("first:   # a name of your choice\n");
            }
            append(argument.members(), start + "  ", text);
        }
    }

    /** A line break would end the comment, and turn the rest into YAML. */
    private static String oneLine(String text) {
        return text.strip().replaceAll("\\R", " ");
    }
}
