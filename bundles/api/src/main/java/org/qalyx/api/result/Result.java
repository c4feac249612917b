package org.qalyx.api.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a command or an analysis found: values for programs, and sentences, tables and charts for people. Results nest.
 * A number that is not finite is refused; put null where there is no value. Not thread-safe.
 */
public final class Result {
    private final String title;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final List<String> sentences = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Makes a result; one that only groups values has an empty title. */
    public Result(String title) {
        this.title = title;
    }

    /** Puts a number, text, boolean, null, result, or an array, list or map of them. Arrays become lists. */
    public Result put(String key, @Nullable Object value) {
        values.put(key, Values.checked(key, value));
        return this;
    }

    /** Returns the nested result at a path, making it if need be. */
    public Result at(String... keys) {
        Result here = this;
        for (String key : keys) {
            here = (Result) here.values.computeIfAbsent(key, absent -> new Result(""));
        }
        return here;
    }

    /** Adds a finding in plain words. */
    public Result say(String sentence) {
        sentences.add(sentence);
        return this;
    }

    public Result add(Table table) {
        tables.add(table);
        return this;
    }

    public Result add(Chart chart) {
        charts.add(chart);
        return this;
    }

    /** Adds a warning. The shell gathers those of all nested results into the report's one list. */
    public Result warn(String message) {
        warnings.add(message);
        return this;
    }

    public String title() {
        return title;
    }

    public Map<String, @Nullable Object> values() {
        return Collections.unmodifiableMap(values);
    }

    public List<String> sentences() {
        return List.copyOf(sentences);
    }

    public List<Table> tables() {
        return List.copyOf(tables);
    }

    public List<Chart> charts() {
        return List.copyOf(charts);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
