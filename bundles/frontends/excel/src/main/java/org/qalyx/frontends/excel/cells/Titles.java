package org.qalyx.frontends.excel.cells;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qalyx.api.Setting;
import org.qalyx.core.formula.Named;

/** Tells apart the meanings that one name has in different strategies and subgroups. */
final class Titles {
    private final Map<String, List<Named>> byName;

    Titles(List<Named> names) {
        byName = names.stream().collect(Collectors.groupingBy(Named::name));
    }

    /** Returns a title such as "cost (new_drug)". */
    String of(Named named) {
        List<String> parts = qualifiers(named);
        return named.name() + (parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")");
    }

    /** Returns a name for its cell, such as "cost_new_drug". */
    String cell(Named named) {
        return named.name() + qualifiers(named).stream().map(part -> "_" + part).collect(Collectors.joining());
    }

    static String note(Named named, String key) {
        return named.origin().formula().find(key).map(Setting::toString).orElse("");
    }

    static String label(Named named) {
        return note(named, "label").isEmpty() ? note(named, "description") : note(named, "label");
    }

    private List<String> qualifiers(Named named) {
        List<Named> namesakes = byName.getOrDefault(named.name(), List.of());
        return IntStream.range(0, named.arm().size())
                .filter(part -> namesakes.stream()
                        .anyMatch(other ->
                                !other.arm().get(part).equals(named.arm().get(part))))
                .mapToObj(named.arm()::get)
                .toList();
    }
}
