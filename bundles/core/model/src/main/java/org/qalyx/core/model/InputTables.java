package org.qalyx.core.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Lists a model's inputs as they were stated, with their sources. */
public final class InputTables {
    private static final List<String> NOT_ARGUMENTS = List.of("distribution", "base", "range");
    private static final int LONGEST_STATEMENT = 200;

    private InputTables() {}

    public static Result describe(CompiledModel model) {
        Result result = new Result("Inputs");
        if (!model.parameters().isEmpty()) {
            parameters(model.parameters(), result);
        }
        Table others = new Table("sources", "Other inputs and their sources")
                .column("Entry", Table.Format.TEXT)
                .column("Label", Table.Format.TEXT)
                .column("As stated", Table.Format.TEXT)
                .column("Source", Table.Format.TEXT);
        for (String section : List.of("variables", "curves", "tables", "equations")) {
            entries(model.source(), section)
                    .filter(entry ->
                            !section.equals("variables") || entry.find("source").isPresent())
                    .forEach(entry -> other(entry, others));
        }
        Stream.of("strategies", "subgroups")
                .flatMap(section -> entries(model.source(), section))
                .flatMap(arm -> arm.entries().values().stream())
                .filter(entry -> entry.find("source").isPresent())
                .forEach(entry -> other(entry, others));
        return others.rows().isEmpty() ? result : result.add(others.asDetail());
    }

    private static Stream<Setting> entries(Setting root, String section) {
        return root.find(section).stream().flatMap(all -> all.entries().values().stream());
    }

    private static void other(Setting entry, Table into) {
        into.row(entry.path(), note(entry, "label"), stated(entry, List.of("rows")), note(entry, "source"));
    }

    private static void parameters(List<Parameter> parameters, Result into) {
        Table table = new Table("inputs", "Parameters")
                .column("Parameter", Table.Format.TEXT)
                .column("Label", Table.Format.TEXT)
                .column("Base value", Table.Format.NUMBER)
                .column("Distribution", Table.Format.TEXT)
                .column("2.5%", Table.Format.NUMBER)
                .column("97.5%", Table.Format.NUMBER)
                .column("Temporal", Table.Format.TEXT)
                .column("Source", Table.Format.TEXT);
        Intervals intervals = new Intervals();
        for (Parameter parameter : parameters) {
            Optional<Parameter.Range> interval = intervals.of(parameter);
            Setting source = parameter.source();
            table.row(
                    parameter.name(),
                    note(source, "label"),
                    parameter.base(),
                    distribution(parameter),
                    interval.map(Parameter.Range::low).filter(Double::isFinite).orElse(null),
                    interval.map(Parameter.Range::high).filter(Double::isFinite).orElse(null),
                    parameter.temporal() ? "yes" : "",
                    note(source, "source"));
        }
        intervals.explain(into);
        into.add(table.asDetail());
    }

    private static String distribution(Parameter parameter) {
        if (parameter.distribution().isEmpty()) {
            return "fixed";
        }
        List<String> levels = parameter.distribution().get().levels();
        Setting source = parameter.source();
        if (!levels.isEmpty()) {
            return shortened("one of " + String.join(", ", levels));
        }
        String kind = source.find("distribution")
                .map(Setting::toString)
                .orElse(source.find("data").isPresent() ? "fitted" : "choice");
        String arguments = stated(source, NOT_ARGUMENTS);
        return arguments.isEmpty() ? kind : kind + " (" + arguments + ")";
    }

    private static String stated(Setting entry, List<String> without) {
        if (!entry.isMapping()) {
            return shortened(entry.toString());
        }
        return shortened(entry.entries().entrySet().stream()
                .filter(one -> !Setting.NOTES.contains(one.getKey()) && !without.contains(one.getKey()))
                .map(one -> one.getKey() + ": " + one.getValue())
                .collect(Collectors.joining(", ")));
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_STATEMENT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_STATEMENT)) + "…";
    }

    private static String note(Setting entry, String key) {
        return entry.find(key).map(Setting::toString).orElse("");
    }
}
