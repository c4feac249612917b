package org.qalyx.methods.external;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;

/** Resolves the names that a user gives to columns. A name stands for its components too: beta for beta.age. */
final class ColumnNames {
    private ColumnNames() {}

    static List<String> option(Arguments arguments, String option, List<String> columns) {
        return arguments.has(option) ? resolve(arguments.setting(option), columns) : List.of();
    }

    static List<String> resolve(Setting names, List<String> columns) {
        Set<String> found = new LinkedHashSet<>();
        for (Setting name : names.items()) {
            List<String> parts = columns.stream()
                    .filter(column -> column.startsWith(name.text() + "."))
                    .toList();
            found.addAll(parts.isEmpty() || columns.contains(name.text()) ? List.of(name.oneOf(columns)) : parts);
        }
        return List.copyOf(found);
    }
}
