package org.qalyx.frontends.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;

/** Turns the values that say how a run was made into tables. */
final class Provenance {
    private Provenance() {}

    static List<Table> tables(Result provenance) {
        Table run = new Table("provenance", "How these results were made")
                .column("Item", Format.TEXT)
                .column("Value", Format.TEXT);
        List<Table> tables = new ArrayList<>(List.of(run));
        provenance.values().forEach((key, value) -> {
            if (value instanceof Result named) {
                named.values()
                        .forEach((name, entry) -> run.row(
                                key.equals("inputs") ? "SHA-256 of " + name : heading(key) + ": " + name,
                                String.valueOf(entry)));
            } else if (value instanceof List<?> items
                    && !items.isEmpty()
                    && items.stream().allMatch(Result.class::isInstance)) {
                tables.add(records(key, items.stream().map(Result.class::cast).toList()));
            } else if (value instanceof List<?> items) {
                items.forEach(item -> run.row(heading(key), String.valueOf(item)));
            } else {
                run.row(heading(key), String.valueOf(value));
            }
        });
        return tables;
    }

    static String heading(String key) {
        return key.isEmpty()
                ? key
                : Character.toUpperCase(key.charAt(0)) + key.substring(1).replace('_', ' ');
    }

    private static Table records(String key, List<Result> records) {
        Table table = new Table(key, heading(key));
        Set<String> fields = records.get(0).values().keySet();
        fields.forEach(field -> table.column(heading(field), Format.TEXT));
        records.forEach(one -> table.row(fields.stream().map(one.values()::get).toArray()));
        return table;
    }
}
