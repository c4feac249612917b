package org.qalyx.core.source.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Writes a result as JSON in UTF-8, with the same bytes on every JDK and operating system. */
public final class ResultJson {
    private final JsonGenerator json;

    private ResultJson(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one document, and leaves the stream open. */
    public static void write(Result result, OutputStream stream) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(stream)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            new ResultJson(json).value(result);
            json.writeRaw('\n');
        }
    }

    /** Returns the shortest text that reads back as the same number. The JDK's own differs between its versions. */
    public static String number(Number number) {
        return number instanceof Double || number instanceof Float
                ? NumberOutput.toString(number.doubleValue(), true)
                : number.toString();
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Number number) {
            json.writeNumber(number(number));
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof Result result) {
            object(fields(result));
        } else if (value instanceof Map<?, ?> fields) {
            object(fields);
        } else {
            json.writeString(value.toString());
        }
    }

    private void object(Map<?, ?> fields) throws IOException {
        json.writeStartObject();
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            json.writeFieldName(String.valueOf(field.getKey()));
            value(field.getValue());
        }
        json.writeEndObject();
    }

    private static Map<String, @Nullable Object> fields(Result result) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(result.values());
        Map<String, @Nullable Object> tables = new LinkedHashMap<>();
        Map<String, @Nullable Object> charts = new LinkedHashMap<>();
        result.tables().forEach(table -> add(tables, table.id(), fields(table)));
        result.charts().forEach(chart -> add(charts, chart.id(), fields(chart)));
        addAny(fields, "findings", result.sentences());
        if (!tables.isEmpty()) {
            add(fields, "tables", tables);
        }
        if (!charts.isEmpty()) {
            add(fields, "charts", charts);
        }
        return fields;
    }

    private static Map<String, @Nullable Object> fields(Table table) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("title", table.title());
        fields.put(
                "columns", table.columns().stream().map(Table.Column::heading).toList());
        fields.put(
                "formats",
                table.columns().stream().map(column -> name(column.format())).toList());
        fields.put("rows", table.rows());
        return fields;
    }

    private static Map<String, @Nullable Object> fields(Chart chart) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("title", chart.title());
        fields.put("x_label", chart.xLabel());
        fields.put("y_label", chart.yLabel());
        fields.put("series", chart.series().stream().map(ResultJson::fields).toList());
        addAny(
                fields,
                "markers",
                chart.markers().stream()
                        .map(marker ->
                                new Result("").put("label", marker.label()).put("x", marker.x()))
                        .toList());
        return fields;
    }

    private static Map<String, @Nullable Object> fields(Chart.Series series) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("name", series.name());
        fields.put("mark", name(series.mark()));
        addAny(fields, "labels", series.labels());
        addAny(fields, "x", Arrays.stream(series.x()).boxed().toList());
        fields.put("y", Arrays.stream(series.y()).boxed().toList());
        addAny(fields, "upper", Arrays.stream(series.upper()).boxed().toList());
        return fields;
    }

    private static void addAny(Map<String, @Nullable Object> fields, String key, List<?> items) {
        if (!items.isEmpty()) {
            add(fields, key, items);
        }
    }

    /** A user may call a strategy 'tables', and neither may then hide the other. */
    private static void add(Map<String, @Nullable Object> fields, String key, Object value) {
        String free = key;
        while (fields.containsKey(free)) {
            free += "_";
        }
        fields.put(free, value);
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
