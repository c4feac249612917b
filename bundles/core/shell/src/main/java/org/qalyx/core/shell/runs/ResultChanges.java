package org.qalyx.core.shell.runs;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Describes how two runs' results differ: every value for programs, and the main ones for people. */
final class ResultChanges {
    private static final int MOST_SHOWN = 20;
    private static final Set<String> FOR_DISPLAY =
            Set.of("tables", "charts", "findings", "tables_", "charts_", "findings_");

    private ResultChanges() {}

    static Result describe(List<Difference> differences, String first, String second) {
        Result result = new Result("Results")
                .put("identical", differences.isEmpty())
                .put(
                        "differences",
                        differences.stream().map(Difference::describe).toList());
        if (differences.isEmpty()) {
            return result.say("The results are identical, bit for bit.");
        }
        result.put("largest_relative_difference", largest(differences));
        Map<String, List<Difference>> parts = differences.stream()
                .collect(Collectors.groupingBy(ResultChanges::part, LinkedHashMap::new, Collectors.toList()));
        Table summary = new Table("parts", "Where the results differ")
                .column("Part", Table.Format.TEXT)
                .column("Changed", Table.Format.COUNT)
                .column("Only in " + first, Table.Format.COUNT)
                .column("Only in " + second, Table.Format.COUNT)
                .column("Largest relative difference", Table.Format.NUMBER);
        parts.forEach((part, found) -> summary.row(
                part,
                count(found, Difference.Change.CHANGED),
                count(found, Difference.Change.REMOVED),
                count(found, Difference.Change.ADDED),
                largest(found)));
        // Tables, charts and findings mostly repeat the named values.
        List<Difference> shown = differences.stream()
                .sorted(Comparator.comparing((Difference one) -> !Collections.disjoint(one.keys(), FOR_DISPLAY))
                        .thenComparing(one -> one.keys().stream().anyMatch(key -> key.matches("[0-9]+"))))
                .limit(MOST_SHOWN)
                .toList();
        Table values = new Table(
                        "values",
                        shown.size() == differences.size()
                                ? "The differences"
                                : "The first " + shown.size() + " of " + differences.size()
                                        + " differences (the JSON has all)")
                .column("Result", Table.Format.TEXT)
                .column(first, Table.Format.NUMBER)
                .column(second, Table.Format.NUMBER)
                .column("Difference", Table.Format.NUMBER);
        shown.forEach(one -> values.row(one.path(), one.shownA(), one.shownB(), one.amount()));
        return result.add(summary).add(values);
    }

    private static String part(Difference difference) {
        List<String> keys = difference.keys();
        return keys.size() > 1 && Set.of("analyses", "subgroups", "fits").contains(keys.get(0))
                ? keys.get(0) + "." + keys.get(1)
                : keys.get(0);
    }

    private static long count(List<Difference> differences, Difference.Change change) {
        return differences.stream().filter(one -> one.change() == change).count();
    }

    private static @Nullable Double largest(List<Difference> differences) {
        return differences.stream()
                .map(Difference::relative)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
    }
}
