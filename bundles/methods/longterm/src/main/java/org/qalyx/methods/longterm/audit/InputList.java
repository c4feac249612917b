package org.qalyx.methods.longterm.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Phrases;

/** Each input whose evidence ends, and what the model assumes about it from then on. */
final class InputList {
    private InputList() {}

    static void describe(Model model, Result into) {
        Result values = into.at("inputs");
        Table table = new Table("inputs", "Inputs whose evidence ends")
                .column("Input", Format.TEXT)
                .column("Evidence (years)", Format.NUMBER)
                .column("Extrapolation", Format.TEXT)
                .column("Uncertainty", Format.TEXT)
                .column("Source", Format.TEXT);
        for (Exposure input : model.exposures()) {
            Optional<Setting> extrapolation = input.source().find("extrapolation");
            Optional<Setting> uncertainty = input.source().find("uncertainty");
            String source = input.source().find("source").map(Setting::toString).orElse(null);
            List<String> parameters = temporalParameters(model, input);
            values.at(input.name())
                    .put("evidence", input.evidence())
                    .put("extrapolation", extrapolation.map(Setting::toString).orElse("continue"))
                    .put("uncertainty", uncertainty.map(Setting::toString).orElse(null))
                    .put("parameters", parameters)
                    .put("source", source);
            List<String> doubts = new ArrayList<>();
            uncertainty.map(InputList::methods).ifPresent(doubts::add);
            if (!parameters.isEmpty()) {
                doubts.add("through " + Phrases.list(parameters));
            }
            table.row(
                    input.name(),
                    input.evidence(),
                    extrapolation.map(InputList::methods).orElse("continue"),
                    doubts.isEmpty() ? "none stated" : String.join(", ", doubts),
                    source == null ? "none stated" : source);
        }
        if (!table.rows().isEmpty()) {
            into.add(table);
        }
    }

    private static String methods(Setting stated) {
        return stated.items().stream()
                .map(item -> item.find("method").orElse(item).toString())
                .collect(Collectors.joining(", then "));
    }

    /** Returns the uncertain temporal parameters that an input declares, or names in its own entry. */
    private static List<String> temporalParameters(Model model, Exposure input) {
        Set<String> words = new HashSet<>();
        for (String key : List.of("extrapolation", "uncertainty")) {
            input.source().find(key).ifPresent(stated -> addWords(stated, words));
        }
        return model.parameters().stream()
                .filter(parameter ->
                        parameter.temporal() && parameter.distribution().isPresent())
                .filter(parameter ->
                        words.contains(parameter.name()) || parameter.owner().startsWith(input.name() + "."))
                .map(Parameter::owner)
                .distinct()
                .toList();
    }

    private static void addWords(Setting stated, Set<String> into) {
        if (stated.isText()) {
            into.addAll(Arrays.asList(stated.text().split("[^\\p{L}\\p{N}_.]+", -1)));
        } else if (stated.isList()) {
            stated.items().forEach(item -> addWords(item, into));
        } else {
            Map<String, Setting> entries = stated.entries();
            entries.keySet().removeAll(Setting.NOTES);
            entries.remove("method");
            entries.values().forEach(value -> addWords(value, into));
        }
    }
}
