package org.qalyx.methods.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.qalyx.api.Arguments;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Model;

/** Reads the runs of a cross-check. The first is the model as stated. */
final class Variants {
    private static final String STATED = "stated";

    private final Arguments arguments;
    private final Model stated;
    private final Map<String, Model> others = new LinkedHashMap<>();
    private String statedName = STATED;

    private Variants(Arguments arguments, Model model) {
        this.arguments = arguments;
        Setting structure = model.source().get("structure");
        // A cohort model carries the number unused, for the variants that follow patients.
        boolean carries =
                structure.find("states").isPresent() && structure.find("start").isPresent();
        stated = arguments.has("patients") && carries && model.patients().isEmpty()
                ? model.with(Map.of("structure.patients", arguments.setting("patients")))
                : model;
    }

    static List<Variant> read(Arguments arguments, Model model) {
        if (arguments.has("patients")) {
            if (arguments.number("patients") < 2) {
                throw arguments.fault(
                        "patients",
                        "Chance error cannot be measured with fewer than 2 patients.",
                        "Use 10000 or more.");
            }
            model.limits().require("patients", arguments.number("patients"), arguments.setting("patients"));
        }
        return new Variants(arguments, model).all();
    }

    private List<Variant> all() {
        List<Setting> engines = items("engines");
        List<Setting> cycles = items("cycles");
        List<Setting> scenarios = items("scenarios");
        Map<String, Setting> named =
                arguments.has("variants") ? arguments.setting("variants").entries() : Map.of();
        double grid = Math.max((double) engines.size() * cycles.size(), Math.max(engines.size(), cycles.size()));
        stated.limits().require("variants", grid + scenarios.size() + named.size(), arguments.source());
        if (engines.isEmpty() || cycles.isEmpty()) {
            engines.forEach(engine -> structural(engine.text(), engine, Map.of("type", engine)));
            cycles.forEach(cycle -> structural(cycle.text(), cycle, Map.of("cycle", cycle)));
        } else {
            engines.forEach(engine -> cycles.forEach(cycle ->
                    structural(engine.text() + ", " + cycle.text(), cycle, Map.of("type", engine, "cycle", cycle))));
        }
        scenarios.forEach(scenario -> add(scenario.text(), scenario, () -> stated.scenario(scenario)));
        named.forEach((name, change) ->
                add(name, change, () -> change.isText() ? stated.scenario(change) : stated.with(paths(change))));
        if (others.isEmpty()) {
            throw arguments
                    .source()
                    .keyFault(
                            "There is nothing to compare the model with.",
                            "List other 'engines', 'cycles', 'scenarios' or 'variants', as in 'engines: [markov, microsim]'.");
        }
        List<Variant> all = new ArrayList<>(List.of(sized(statedName, stated)));
        others.forEach((name, model) -> all.add(sized(name, model)));
        return all;
    }

    private List<Setting> items(String name) {
        return arguments.has(name) ? arguments.setting(name).items() : List.of();
    }

    /** An entry that changes nothing is the stated model, and lends it its name. */
    private void structural(String name, Setting at, Map<String, Setting> keys) {
        Setting structure = stated.source().get("structure");
        Map<String, Setting> changes = new TreeMap<>();
        keys.forEach((key, value) -> {
            if (!structure.find(key).map(Setting::toString).orElse("").equals(value.text())) {
                changes.put("structure." + key, value);
            }
        });
        if (changes.isEmpty()) {
            requireNew(name, at);
            statedName = name;
        } else {
            add(name, at, () -> stated.with(changes));
        }
    }

    private static Map<String, Setting> paths(Setting change) {
        Map<String, Setting> paths = change.entries();
        paths.keySet().removeAll(Setting.NOTES);
        if (paths.isEmpty()) {
            throw change.keyFault("This variant changes nothing.", "Give it paths, as in {structure.counting: end}.");
        }
        paths.forEach((path, value) -> {
            if (path.equals("analyses") || path.startsWith("analyses.")) {
                throw value.keyFault(
                        "A cross-check runs only the base case, so this would change nothing.", "Remove it.");
            }
        });
        return paths;
    }

    private void add(String name, Setting at, Supplier<Model> maker) {
        requireNew(name, at);
        Model model;
        try {
            model = maker.get();
        } catch (InputException e) {
            throw new InputException(e.faults().stream()
                    .map(fault -> new Fault(
                            fault.location(),
                            fault.path(),
                            "In the cross-check's run '" + name + "': " + fault.cause(),
                            fault.remedy()))
                    .toList());
        }
        if (!Set.copyOf(model.strategies()).equals(Set.copyOf(stated.strategies()))
                || !Set.copyOf(model.outcomes()).equals(Set.copyOf(stated.outcomes()))) {
            throw at.fault(
                    "The run '" + name
                            + "' has other strategies or outcomes than the model, so the two cannot be compared.",
                    "Keep their names, or run it on its own with --scenario.");
        }
        others.put(name, model);
    }

    private void requireNew(String name, Setting at) {
        if (name.equals(statedName) || others.containsKey(name)) {
            throw at.fault("There is already a run named '" + name + "'.", "Remove or rename one of the two.");
        }
    }

    private Variant sized(String name, Model model) {
        Model sized = arguments.has("patients") ? model.withPatients(arguments.integer("patients")) : model;
        if (sized.patients().orElse(2) < 2) {
            throw arguments
                    .source()
                    .keyFault(
                            "The run '" + name + "' follows one patient, so its chance error cannot be measured.",
                            "Add 'patients: 10000' here.");
        }
        return new Variant(name, sized);
    }
}
