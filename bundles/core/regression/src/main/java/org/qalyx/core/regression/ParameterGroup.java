package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.information.Inquiry;

/**
 * Parameters that would be learnt together.
 *
 * @param columns those of the draws that vary
 * @param constants the parameters that were named, but do not vary
 */
public record ParameterGroup(String name, List<String> columns, List<String> constants, Setting source) {
    /** Stands for all temporal parameters, unless a parameter has this name. */
    public static final String TEMPORAL = "temporal";

    /**
     * Resolves a mapping from names of groups to lists of parameters. Without any, each parameter is a group, as is each
     * joint parameter as a whole, and all temporal parameters together.
     */
    public static List<ParameterGroup> resolve(Inquiry inquiry, Optional<Setting> groups, Setting source) {
        Draws draws = inquiry.simulation().draws();
        List<Parameter> parameters = inquiry.model().map(Model::parameters).orElse(List.of());
        Map<String, List<String>> known = known(draws.names(), parameters);
        Set<String> varying = draws.names().stream()
                .filter(name -> !new Predictor(name, draws.column(name), false).isConstant())
                .collect(Collectors.toSet());
        List<ParameterGroup> found = new ArrayList<>();
        if (groups.isPresent() && !groups.get().entries().isEmpty()) {
            members(groups.get(), known)
                    .forEach((name, members) ->
                            found.add(of(name, members, varying, groups.get().get(name))));
            return found;
        }
        Set<String> drawn = Set.copyOf(draws.names());
        known.forEach((name, members) -> {
            long count = members.stream().filter(varying::contains).count();
            if (drawn.contains(name) || count > (name.equals(TEMPORAL) ? 0 : 1)) {
                found.add(of(name, members.stream().filter(drawn::contains).toList(), varying, source));
            }
        });
        return found;
    }

    /** Finds the faults in a model's groups before anything is drawn. */
    public static void check(Setting groups, Model model) {
        members(groups, known(List.of(), model.parameters()));
    }

    private static ParameterGroup of(String name, List<String> members, Set<String> varying, Setting source) {
        return new ParameterGroup(
                name,
                members.stream().filter(varying::contains).toList(),
                members.stream().filter(member -> !varying.contains(member)).toList(),
                source);
    }

    /** Returns what each name that a group may use stands for. */
    private static Map<String, List<String>> known(List<String> columns, List<Parameter> parameters) {
        Map<String, List<String>> known = new LinkedHashMap<>();
        Stream.concat(columns.stream(), parameters.stream().map(Parameter::name))
                .forEach(name -> known.put(name, List.of(name)));
        Map<String, List<String>> wholes = new LinkedHashMap<>();
        for (String name : known.keySet()) {
            int dot = name.lastIndexOf('.');
            if (dot > 0) {
                wholes.computeIfAbsent(name.substring(0, dot), absent -> new ArrayList<>())
                        .add(name);
            }
        }
        parameters.stream()
                .collect(Collectors.groupingBy(
                        Parameter::owner, LinkedHashMap::new, Collectors.mapping(Parameter::name, Collectors.toList())))
                .forEach(known::putIfAbsent);
        wholes.forEach(known::putIfAbsent);
        List<String> temporal = parameters.stream()
                .filter(Parameter::temporal)
                .map(Parameter::name)
                .toList();
        if (!temporal.isEmpty()) {
            known.putIfAbsent(TEMPORAL, temporal);
        }
        return known;
    }

    private static Map<String, List<String>> members(Setting groups, Map<String, List<String>> known) {
        Faults faults = new Faults();
        Map<String, List<String>> all = new LinkedHashMap<>();
        groups.entries().forEach((name, group) -> {
            if (group.items().isEmpty()) {
                faults.add(group.keyFault("The group '" + name + "' is empty.", "List its parameters, or remove it."));
            }
            Set<String> members = new LinkedHashSet<>();
            for (Setting item : group.items()) {
                List<String> meant = known.get(item.text());
                if (meant != null) {
                    members.addAll(meant);
                } else if (item.text().equals(TEMPORAL)) {
                    faults.add(item.fault(
                            "No parameter is marked as temporal.",
                            "List the parameters by name, or give them 'temporal: true' in the model."));
                } else {
                    faults.add(item.fault(
                            "There is no parameter '" + item.text() + "'.",
                            Wording.suggest(item.text(), known.keySet())));
                }
            }
            all.put(name, List.copyOf(members));
        });
        faults.throwIfAny();
        return all;
    }
}
