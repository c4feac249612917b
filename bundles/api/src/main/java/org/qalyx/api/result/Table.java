package org.qalyx.api.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table for people. Cells hold full-precision numbers, texts or null; renderers do the rounding. */
public final class Table {
    /** How a column's numbers are best shown. Formats may be added. */
    public enum Format {
        TEXT,
        /** Costs, net monetary benefits and ICERs. */
        MONEY,
        /** Any other quantity, to a few significant digits. */
        NUMBER,
        /** A share between 0 and 1. */
        PROBABILITY,
        COUNT
    }

    /** A column's heading and format. */
    public record Column(String heading, Format format) {}

    private final String id;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<@Nullable Object>> rows = new ArrayList<>();
    private boolean detail;

    /** Makes a table whose snake_case id is unique within its result. */
    public Table(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public Table column(String heading, Format format) {
        columns.add(new Column(heading, format));
        return this;
    }

    public Table row(@Nullable Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException("The table '" + id + "' has " + columns.size() + " columns");
        }
        rows.add(Values.row(id, Arrays.asList(cells)));
        return this;
    }

    /** Marks the table as too long for a summary: it is stored in files, and not printed. */
    public Table asDetail() {
        detail = true;
        return this;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<List<@Nullable Object>> rows() {
        return Collections.unmodifiableList(rows);
    }

    public boolean isDetail() {
        return detail;
    }
}
