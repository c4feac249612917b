package org.qalyx.core.shell;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.ParameterTable;
import org.qalyx.core.model.Variants;

/** Finds a model's faults without running its analyses, and shows what its distributions imply. */
final class ModelCheck {
    private ModelCheck() {}

    /** A mistyped override makes a new entry and leaves the intended one as it was, which must not pass unnoticed. */
    static void warnOfIdleOverrides(Setting written, CompiledModel model, Result into) {
        Set<String> known = new LinkedHashSet<>();
        for (String section : List.of("parameters", "variables", "tables", "curves", "equations")) {
            written.find(section)
                    .filter(Setting::isMapping)
                    .ifPresent(all -> known.addAll(all.entries().keySet()));
        }
        for (String section : List.of("strategies", "subgroups")) {
            written.find(section).filter(Setting::isMapping).stream()
                    .flatMap(all -> all.entries().values().stream())
                    .filter(Setting::isMapping)
                    .forEach(one -> known.addAll(one.entries().keySet()));
        }
        for (String name : model.unused()) {
            if (!known.contains(name)) {
                into.warn("An override adds '" + name + "', which no formula uses, so it changes nothing."
                        + Wording.nearest(name, known)
                                .map(near -> " Did you mean '" + near + "'?")
                                .orElse(""));
            }
        }
    }

    private static Result describe(Exposure exposure) {
        return new Result("")
                .put("name", exposure.name())
                .put("path", exposure.source().path())
                .put("is_curve", exposure.isCurve())
                .put("evidence", exposure.evidence())
                .put(
                        "extrapolation",
                        exposure.source()
                                .find("extrapolation")
                                .map(ModelCheck::asWritten)
                                .orElse(null));
    }

    private static Object asWritten(Setting setting) {
        if (setting.isMapping()) {
            Map<String, Object> entries = new LinkedHashMap<>();
            setting.entries().forEach((key, value) -> entries.put(key, asWritten(value)));
            return entries;
        }
        return setting.isList()
                ? setting.items().stream().map(ModelCheck::asWritten).toList()
                : setting.toString();
    }

    static Result check(Session session, ModelRequest request) {
        Setting root = session.read(request);
        ModelView view = ModelView.compile(session, root);
        CompiledModel model = view.compiled();
        Result result = Reports.start(model.name());
        model.warnings().forEach(result::warn);
        model.profile().ifPresent(comparison -> result.put("profile", comparison));
        model.evidence().values().forEach(report -> report.warnings().forEach(result::warn));
        new ModelRun(session, view).check().warnings().keySet().forEach(result::warn);
        Set<String> unused = new LinkedHashSet<>(model.unused());
        // Scenarios are written against the file as it stands, so they are checked only then.
        boolean asWritten = request.scenarios().isEmpty()
                && request.overrides().isEmpty()
                && request.pins().isEmpty();
        Set<String> scenarios = asWritten ? Variants.scenarios(root).keySet() : Set.of();
        Faults faults = new Faults();
        for (String name : scenarios) {
            try {
                ModelView variant = ModelView.compile(session, Variants.scenario(root, Setting.of(name)));
                new ModelRun(session, variant).check();
                unused.retainAll(variant.compiled().unused());
            } catch (InputException fault) {
                faults.add(fault.during("in the scenario " + name));
            }
        }
        faults.throwIfAny();
        if (!unused.isEmpty()) {
            result.warn("No formula uses " + String.join(", ", unused) + ".");
        }
        result.put("valid", true)
                .put("strategies", model.strategies())
                .put(
                        "exposures",
                        model.exposures().stream().map(ModelCheck::describe).toList())
                .put("scenarios", List.copyOf(Variants.scenarios(root).keySet()))
                .put("scenarios_checked", List.copyOf(scenarios))
                .say("No faults were found in the model" + (scenarios.isEmpty() ? "." : " or its scenarios."))
                .say("Strategies: " + String.join(", ", model.strategies()) + ".");
        model.timeline()
                .ifPresent(timeline -> result.put("cycles", timeline.cycles())
                        .say("Cycles: " + timeline.cycles() + ". States: "
                                + String.join(", ", model.anyEngine().states()) + "."));
        ParameterTable.describe(model.parameters(), result);
        return result;
    }
}
