package org.qalyx.core.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;

/** The one namespace of parameters, variables, tables, curves, and the variables of strategies and subgroups. */
final class Definitions {
    enum Kind {
        PARAMETER("a parameter"),
        VARIABLE("a variable"),
        TABLE("a table"),
        CURVE("a curve"),
        EQUATION("an equation"),
        ATTRIBUTE("an attribute of the patients"),
        BY_STRATEGY("a variable of the strategies"),
        BY_SUBGROUP("a variable of the subgroups");

        final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /** A name's entry; for a variable of the strategies or subgroups, the first one's. */
    record Definition(String name, Kind kind, Setting source) {}

    static final List<String> CLOCKS = List.of("time", "cycle", "dt", "state_time", "state_cycle");

    private static final List<String> KEYWORDS = List.of("rest", "and", "or", "not", "true", "false");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private final Map<String, Definition> byName = new LinkedHashMap<>();

    Definitions(Setting root, Faults faults) {
        section(root, "parameters", Kind.PARAMETER, faults);
        section(root, "variables", Kind.VARIABLE, faults);
        section(root, "tables", Kind.TABLE, faults);
        section(root, "curves", Kind.CURVE, faults);
        section(root, "equations", Kind.EQUATION, faults);
        root.find("structure").ifPresent(structure -> section(structure, "attributes", Kind.ATTRIBUTE, faults));
        root.find("strategies").ifPresent(all -> faults.check(() -> alternatives(all, Kind.BY_STRATEGY, faults)));
        root.find("subgroups").ifPresent(all -> faults.check(() -> alternatives(all, Kind.BY_SUBGROUP, faults)));
    }

    @Nullable
    Definition find(String name) {
        return byName.get(name);
    }

    Collection<Definition> all() {
        return byName.values();
    }

    List<String> attributes() {
        return all().stream()
                .filter(definition -> definition.kind() == Kind.ATTRIBUTE)
                .map(Definition::name)
                .toList();
    }

    Set<String> names() {
        return byName.keySet();
    }

    private void section(Setting root, String key, Kind kind, Faults faults) {
        faults.check(() -> root.find(key)
                .ifPresent(section -> section.entries()
                        .forEach((name, source) -> faults.check(() -> define(new Definition(name, kind, source))))));
    }

    private void alternatives(Setting section, Kind kind, Faults faults) {
        Map<String, Setting> firstOfEach = new LinkedHashMap<>();
        section.entries()
                .values()
                .forEach(one -> faults.check(() -> one.entries().forEach(firstOfEach::putIfAbsent)));
        firstOfEach.keySet().removeAll(Setting.NOTES);
        if (kind == Kind.BY_SUBGROUP) {
            firstOfEach.remove("share");
        }
        firstOfEach.forEach((name, source) -> faults.check(() -> define(new Definition(name, kind, source))));
    }

    private void define(Definition definition) {
        String name = definition.name();
        Setting source = definition.source();
        if (!NAME.matcher(name).matches()) {
            throw source.keyFault(
                    "'" + name + "' cannot be used in a formula.",
                    "Name it with letters, digits and underscores, starting with a letter.");
        }
        if (CLOCKS.contains(name) || KEYWORDS.contains(name)) {
            throw source.keyFault("The name '" + name + "' is built in.", "Choose another name.");
        }
        Definition earlier = byName.putIfAbsent(name, definition);
        if (earlier != null) {
            throw source.keyFault(
                    "'" + name + "' is already " + earlier.kind().label + ", at "
                            + earlier.source().keyLocation() + ".",
                    "Give each its own name.");
        }
    }
}
