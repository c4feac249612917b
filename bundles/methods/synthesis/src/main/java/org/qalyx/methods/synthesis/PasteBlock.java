package org.qalyx.methods.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.synthesis.Scale;

/** Writes a call of the command as a parameter of a model. */
final class PasteBlock {
    private PasteBlock() {}

    static List<String> lines(Arguments arguments, StudyTable studies) {
        Scale scale = studies.scale();
        boolean natural = scale.transformed() && studies.covariates().isEmpty();
        String label = natural ? scale.naturalLabel() : scale.label();
        List<String> lines =
                new ArrayList<>(List.of("  " + Names.identifier(label) + ":", "    distribution: synthesis"));
        arguments
                .source()
                .entries()
                .forEach((key, value) -> lines.add("    " + key + ": " + flow(value)
                        + (key.equals("data") ? "   # relative to the model file" : "")));
        if (!arguments.has("measure") && scale != Scale.UNSTATED) {
            lines.add("    measure: " + Measure.name(scale));
        }
        lines.add("    use: pooled   # or predictive, for the effect in a new setting");
        lines.add("    scale: " + (natural ? "natural" : "analysis") + "   # the "
                + (scale == Scale.UNSTATED ? "effect as the table has it" : label));
        if (!studies.covariates().isEmpty()) {
            lines.add("    # These are the coefficients. For one effect, give each covariate a value under 'at'.");
        }
        return lines;
    }

    private static String flow(Setting setting) {
        if (setting.isMapping()) {
            return setting.entries().entrySet().stream()
                    .map(entry -> quoted(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (setting.isText()) {
            return quoted(setting.text());
        }
        return setting.items().stream().map(PasteBlock::flow).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quoted(String text) {
        if (text.matches("[\\w./][\\w./-]*") && !text.equalsIgnoreCase("null")) {
            return text;
        }
        return text.chars()
                .mapToObj(c -> c < ' ' || c == '"' || c == '\\'
                        ? String.format(Locale.ROOT, "\\x%02x", c)
                        : String.valueOf((char) c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
