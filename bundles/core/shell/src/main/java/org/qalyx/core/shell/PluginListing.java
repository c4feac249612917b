package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.qalyx.api.Argument;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.Signature;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.model.ExtensionPoints;

/** Lists the installed plug-ins with their arguments. */
final class PluginListing {
    private PluginListing() {}

    static Result list(BoundPlugins plugins) {
        Result result = Reports.start("Installed plug-ins");
        Map<String, Table> tables = new LinkedHashMap<>();
        List<Result> entries = new ArrayList<>();
        for (InstalledPlugin plugin : plugins.installed()) {
            Signature signature;
            try {
                Plugin service = plugin.service().get();
                signature =
                        new Signature(service.signature().summary(), ExtensionPoints.arguments(plugin.kind(), service));
            } catch (InputException broken) {
                result.warn(String.valueOf(broken.getMessage()));
                continue;
            } catch (RuntimeException | LinkageError | StackOverflowError defect) {
                result.warn("The " + plugin.title() + " cannot describe itself (" + defect
                        + "). Tell its author, or remove it.");
                continue;
            }
            String kind = ExtensionPoints.label(plugin.kind());
            entries.add(new Result("")
                    .put("kind", kind)
                    .put("name", plugin.name())
                    .put("bundle", plugin.bundle())
                    .put("version", plugin.version())
                    .put("summary", signature.summary())
                    .put("arguments", describe(signature.arguments())));
            Table table = tables.computeIfAbsent(kind, PluginListing::table);
            table.row(
                    plugin.name(),
                    "",
                    signature.summary() + (plugin.isStandard() ? "" : " From " + plugin.origin() + "."));
            rows(signature.arguments(), "", table);
        }
        tables.values().forEach(result::add);
        return result.put("plugins", entries);
    }

    private static Table table(String kind) {
        return new Table(kind.replaceAll("[ -]", "_"), Character.toUpperCase(kind.charAt(0)) + kind.substring(1))
                .column("Name", Table.Format.TEXT)
                .column("Argument", Table.Format.TEXT)
                .column("Meaning", Table.Format.TEXT);
    }

    private static void rows(List<Argument> arguments, String prefix, Table table) {
        for (Argument argument : arguments) {
            String choices =
                    argument.choices().isEmpty() ? "" : " One of: " + String.join(", ", argument.choices()) + ".";
            String fallback =
                    argument.fallback().map(value -> " Default: " + value + ".").orElse("");
            String name = prefix + argument.name();
            table.row("", argument.required() ? name : "[" + name + "]", argument.description() + choices + fallback);
            rows(argument.members(), name + ".", table);
        }
    }

    private static List<Result> describe(List<Argument> arguments) {
        return arguments.stream()
                .map(argument -> new Result("")
                        .put("name", argument.name())
                        .put("kind", argument.kind().name().toLowerCase(Locale.ROOT))
                        .put("required", argument.required())
                        .put("default", argument.fallback().orElse(null))
                        .put("choices", argument.choices())
                        .put("description", argument.description())
                        .put("members", describe(argument.members())))
                .toList();
    }
}
