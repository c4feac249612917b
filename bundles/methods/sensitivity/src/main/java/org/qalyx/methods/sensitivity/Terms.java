package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;

/** The columns of a regression on the draws, in groups. A discrete parameter gives one for each value but the first. */
final class Terms {
    private static final int MOST_LEVELS = 50;

    record Term(String group, Parameter parameter, double[] column) {}

    private Terms() {}

    /** Returns the group of each uncertain parameter: the user's, or else the whole parameter or equation of which it is part. */
    static Map<Parameter, String> groups(Arguments arguments, Model model) {
        List<Parameter> uncertain = model.parameters().stream()
                .filter(one -> one.distribution().isPresent())
                .toList();
        if (uncertain.isEmpty()) {
            throw arguments
                    .source()
                    .keyFault(
                            "No parameter is uncertain, so there is no variance to share out.",
                            "Give the uncertain parameters a distribution.");
        }
        Map<String, Setting> stated =
                arguments.has("groups") ? arguments.setting("groups").entries() : Map.of();
        Map<String, String> chosen = new HashMap<>();
        stated.forEach((group, members) -> members.items().forEach(member -> {
            List<String> names = uncertain.stream()
                    .map(Parameter::name)
                    .filter(name -> name.equals(member.text()) || name.startsWith(member.text() + "."))
                    .toList();
            if (names.isEmpty()) {
                throw member.fault(
                        "There is no uncertain parameter '" + member.text() + "'.",
                        Wording.suggest(
                                member.text(),
                                uncertain.stream().map(Parameter::name).toList()));
            }
            for (String name : names) {
                if (chosen.put(name, group) != null) {
                    throw member.fault("'" + name + "' is listed twice.", "Put each parameter in one group only.");
                }
            }
        }));
        Map<Parameter, String> groups = new LinkedHashMap<>();
        for (Parameter one : uncertain) {
            String prefix = one.owner().split("\\.", 2)[0];
            String whole = model.source()
                            .find("equations")
                            .flatMap(all -> all.find(prefix))
                            .isPresent()
                    ? prefix
                    : one.owner();
            Setting namesake = stated.get(whole);
            if (namesake != null && !chosen.containsKey(one.name())) {
                throw namesake.keyFault(
                        "This group has the name of a parameter, but leaves out '" + one.name() + "'.",
                        "Rename the group.");
            }
            groups.put(one, chosen.getOrDefault(one.name(), whole));
        }
        return groups;
    }

    /** Returns the terms with those of each group together. A constant parameter has none. */
    static List<Term> of(Map<Parameter, String> groups, Draws draws) {
        Map<String, List<Term>> terms = new LinkedHashMap<>();
        groups.forEach((parameter, group) -> columns(parameter, draws.column(parameter.name()))
                .forEach(column -> terms.computeIfAbsent(group, absent -> new ArrayList<>())
                        .add(new Term(group, parameter, column))));
        return terms.values().stream().flatMap(List::stream).toList();
    }

    private static List<double[]> columns(Parameter parameter, double[] drawn) {
        if (Arrays.stream(drawn).allMatch(value -> Pair.difference(value, drawn[0]) == 0)) {
            return List.of();
        }
        if (parameter.distribution().orElseThrow().discrete()) {
            double[] levels = Arrays.stream(drawn).distinct().sorted().toArray();
            if (levels.length <= MOST_LEVELS
                    || !parameter.distribution().orElseThrow().levels().isEmpty()) {
                return Arrays.stream(levels)
                        .skip(1)
                        .mapToObj(level -> Arrays.stream(drawn)
                                .map(value -> value == level ? 1 : 0)
                                .toArray())
                        .toList();
            }
        }
        return List.of(drawn);
    }
}
