package org.qalyx.core.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.core.formula.KeyedColumn;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.source.Sources;
import org.qalyx.core.source.TableOptions;

/** The model's tables, and their columns as {@code lookup} reads them. */
final class Tables {
    private static final List<String> MATCHES = List.of("band", "exact", "linear");

    private final Sources sources;
    private final Map<String, DataTable> tables = new HashMap<>();
    private final Map<String, KeyedColumn> columns = new HashMap<>();

    Tables(Sources sources) {
        this.sources = sources;
    }

    DataTable table(Definitions.Definition definition) {
        return tables.computeIfAbsent(definition.name(), name -> read(definition.source()));
    }

    KeyedColumn column(Definitions.Definition definition, String column, Origin at) {
        DataTable table = table(definition);
        if (!table.has(column)) {
            throw at.fault(
                    column.isEmpty()
                            ? "'" + definition.name() + "' is a table, so name a column after a dot."
                            : "The table '" + definition.name() + "' has no column '" + column + "'.",
                    Wording.suggest(column, table.columns()));
        }
        return columns.computeIfAbsent(
                definition.name() + "." + column, name -> keyed(name, table, column, match(definition.source())));
    }

    private DataTable read(Setting entry) {
        if (!entry.isMapping()) {
            throw entry.fault("A table needs 'file', or 'columns' and 'rows'.", "Write it as {file: name.csv}.");
        }
        boolean inFile = entry.find("file").isPresent();
        entry.allowKeys(
                inFile
                        ? Stream.concat(Stream.of("file", "match"), TableOptions.KEYS.stream())
                                .toList()
                        : List.of("file", "columns", "rows", "match"));
        match(entry);
        return inFile
                ? sources.table(entry.get("file"), entry)
                : sources.inlineTable(entry.get("columns"), entry.get("rows"));
    }

    private static KeyedColumn.Match match(Setting entry) {
        String match = entry.find("match").map(given -> given.oneOf(MATCHES)).orElse("band");
        return KeyedColumn.Match.valueOf(match.toUpperCase(Locale.ROOT));
    }

    private double[] keys(DataTable table, String column, KeyedColumn.Match match) {
        if (table.isNumeric(column)) {
            return table.numbers(column);
        }
        Bands bands = new Bands(table, column);
        if (!bands.arePresent()) {
            return table.numbers(column);
        }
        if (match != KeyedColumn.Match.BAND) {
            throw table.fault(
                    -1, column, "The keys are bands.", "Give the table 'match: band', or one number for each key.");
        }
        return bands.starts(sources::note);
    }

    private KeyedColumn keyed(String name, DataTable table, String column, KeyedColumn.Match match) {
        String keyColumn = table.columns().get(0);
        if (table.rows() == 0) {
            throw table.fault(-1, keyColumn, "The table has no rows.", "Add at least one.");
        }
        double[] keys = keys(table, keyColumn, match);
        double[] values = table.numbers(column);
        Comparator<Integer> order =
                match == KeyedColumn.Match.EXACT ? Comparator.comparingDouble(row -> keys[row]) : Integer::compare;
        int[] rows = IntStream.range(0, keys.length)
                .boxed()
                .sorted(order)
                .mapToInt(row -> row)
                .toArray();
        for (int i = 1; i < rows.length; i++) {
            double key = keys[rows[i]];
            if (key <= keys[rows[i - 1]]) {
                throw table.fault(
                        rows[i],
                        keyColumn,
                        "The key " + Wording.number(key) + " is repeated or out of order.",
                        "Give each key one row, from the lowest to the highest.");
            }
        }
        return new KeyedColumn(
                name,
                Arrays.stream(rows).mapToDouble(row -> keys[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
                match);
    }
}
