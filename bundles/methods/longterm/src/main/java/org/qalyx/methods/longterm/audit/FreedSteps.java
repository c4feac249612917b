package org.qalyx.methods.longterm.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;

/** Steps that start with every temporal parameter pinned, and free them one at a time. */
final class FreedSteps {
    private FreedSteps() {}

    static List<Step> of(Model model, Arguments arguments) {
        List<Parameter> temporal = model.parameters().stream()
                .filter(parameter ->
                        parameter.temporal() && parameter.distribution().isPresent())
                .toList();
        if (temporal.isEmpty() && model.exposures().isEmpty()) {
            throw arguments
                    .source()
                    .keyFault(
                            "There is nothing to audit: no input states its evidence, and no parameter is temporal.",
                            "Give a curve or a variable its 'evidence', or list 'steps'.");
        }
        Faults faults = new Faults();
        Optional<List<String>> ordered = faults.attempt(() -> order(temporal, arguments));
        Optional<Model> original = faults.attempt(() -> original(model, temporal, arguments));
        faults.throwIfAny();
        List<String> order = ordered.orElseThrow();
        List<Step> steps = new ArrayList<>();
        for (int freed = 0; freed <= order.size(); freed++) {
            Set<String> held = Set.copyOf(order.subList(freed, order.size()));
            steps.add(new Step(
                    freed == 0 ? "no temporal uncertainty" : order.get(freed - 1),
                    () -> pin(model, original.orElseThrow(), held)));
        }
        return steps;
    }

    private static Model pin(Model model, Model original, Set<String> owners) {
        Map<String, Double> values = new LinkedHashMap<>();
        original.parameters().stream()
                .filter(parameter -> owners.contains(parameter.owner()))
                .forEach(parameter -> values.put(parameter.name(), parameter.base()));
        return values.isEmpty() ? model : model.pin(values);
    }

    private static List<String> order(List<Parameter> temporal, Arguments arguments) {
        List<String> owners = temporal.stream().map(Parameter::owner).distinct().toList();
        Set<String> order = new LinkedHashSet<>();
        Faults faults = new Faults();
        for (Setting item : arguments.source().find("order").map(Setting::items).orElse(List.of())) {
            if (!owners.contains(item.text())) {
                faults.add(item.fault(notTemporal(item.text()), Wording.suggest(item.text(), owners)));
            } else if (!order.add(item.text())) {
                faults.add(item.fault("'" + item.text() + "' is listed twice.", "List it once."));
            }
        }
        faults.throwIfAny();
        order.addAll(owners);
        return List.copyOf(order);
    }

    /** The model itself reads the original values, since they may be formulas, durations or names of alternatives. */
    private static Model original(Model model, List<Parameter> temporal, Arguments arguments) {
        Map<String, Setting> stated = new LinkedHashMap<>();
        arguments.source().find("original").ifPresent(mapping -> flatten("", mapping, stated));
        List<String> names = temporal.stream().map(Parameter::name).toList();
        Map<String, Setting> pins = new LinkedHashMap<>();
        Faults faults = new Faults();
        stated.forEach((name, value) -> {
            if (!names.contains(name)) {
                faults.add(value.keyFault(notTemporal(name), Wording.suggest(name, names)));
            }
            pins.put("pin." + name, value);
        });
        faults.throwIfAny();
        return pins.isEmpty() ? model : model.with(pins);
    }

    private static void flatten(String prefix, Setting mapping, Map<String, Setting> into) {
        for (Map.Entry<String, Setting> entry : mapping.entries().entrySet()) {
            if (entry.getValue().isMapping()) {
                flatten(prefix + entry.getKey() + ".", entry.getValue(), into);
            } else {
                into.put(prefix + entry.getKey(), entry.getValue());
            }
        }
    }

    private static String notTemporal(String name) {
        return "'" + name + "' is not an uncertain temporal parameter.";
    }
}
