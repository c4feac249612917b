package org.qalyx.core.shell;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.ExtensionPoints;

/** What every command's report has: its format, its warnings and its provenance. */
final class Reports {
    private static final int FORMAT = 1;

    private Reports() {}

    static Result start(String title) {
        return new Result(title).put("format", FORMAT);
    }

    static Report finish(Session session, Result result, Optional<ModelRequest> request, Optional<Simulation> draws) {
        session.environment().sources().notes().forEach(result::warn);
        session.plugins().used().forEach(plugin -> plugin.warning().get().ifPresent(result::warn));
        Set<String> warnings = new LinkedHashSet<>();
        gather(result, "", warnings);
        result.put("format", FORMAT).put("warnings", List.copyOf(warnings));
        Result provenance = result.at("provenance")
                .put("qalyx", session.version())
                .put("java", Runtime.version().toString())
                .put("seed", session.seed())
                .put("inputs", session.environment().sources().hashes());
        request.ifPresent(asked -> provenance
                .put("scenarios", asked.scenarios())
                .put("overrides", asked.overrides())
                .put("pins", asked.pins()));
        provenance.put(
                "plugins",
                session.plugins().used().stream().map(Reports::describe).toList());
        return new Report(result, draws);
    }

    private static Result describe(InstalledPlugin plugin) {
        return new Result("")
                .put("kind", ExtensionPoints.label(plugin.kind()))
                .put("name", plugin.name())
                .put("bundle", plugin.bundle())
                .put("version", plugin.version())
                .put("sha256", plugin.sha256().get());
    }

    /** A subgroup's warning is named as such, unless it only repeats one about everyone. */
    private static void gather(Result result, String prefix, Set<String> into) {
        result.warnings().stream()
                .filter(warning -> !into.contains(warning))
                .forEach(warning -> into.add(prefix + warning));
        result.values().forEach((key, value) -> {
            if (value instanceof Result nested) {
                gather(nested, nested.title().startsWith("Subgroup ") ? nested.title() + ": " : prefix, into);
            }
        });
    }
}
