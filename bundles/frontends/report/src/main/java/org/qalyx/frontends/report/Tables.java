package org.qalyx.frontends.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.source.results.FileNames;
import org.qalyx.core.source.results.ResultJson;

/** Draws tables. Details are folded, and long tables abridged so that the page stays small. */
final class Tables {
    private static final int MOST_ROWS = 250;
    private static final int FEWEST_ROWS = 8;
    private static final int MOST_COLUMNS = 60;
    private static final int CELLS_OF_DETAILS = 30_000;
    private static final int LONG_TEXT = 28;

    private final IdentityHashMap<Table, String> files = new IdentityHashMap<>();
    /** Detail tables share their cells equally, so that the first do not use up those of the last. */
    private final int cellsPerDetail;

    Tables(Result top) {
        FileNames.ofTables(top).forEach((file, table) -> files.putIfAbsent(table, file));
        cellsPerDetail = CELLS_OF_DETAILS
                / (int) Math.max(
                        1, files.keySet().stream().filter(Table::isDetail).count());
    }

    void write(Table table, boolean folded, Html html) {
        List<Table.Column> all = table.columns();
        String file = files.get(table);
        // A table that has no file is shown whole.
        List<Table.Column> columns = file == null ? all : all.subList(0, Math.min(all.size(), MOST_COLUMNS));
        int room = folded ? Math.max(FEWEST_ROWS, cellsPerDetail / Math.max(1, columns.size())) : MOST_ROWS;
        int total = table.rows().size();
        int rows = file == null ? total : Math.min(total, Math.min(room, MOST_ROWS));
        boolean abridged = rows < total || columns.size() < all.size();
        String name =
                (file == null ? table.id() : file.substring(0, file.lastIndexOf('.'))) + (abridged ? "-abridged" : "");
        if (folded) {
            html.open("details", "class", "detail")
                    .element(
                            "summary",
                            table.title() + " (" + Phrases.number(total) + (total == 1 ? " row)" : " rows)"));
        }
        html.open("figure", "class", "table", "data-id", table.id(), "data-file", name)
                .open("figcaption")
                .element("span", table.title())
                .saveButtons("csv")
                .close("figcaption");
        html.open("div", "class", "scroll", "tabindex", "0")
                .open("table")
                .open("thead")
                .open("tr");
        columns.forEach(column -> html.element(
                "th", column.heading(), "class", column.format() == Table.Format.TEXT ? "text" : "number"));
        html.close("tr").close("thead").open("tbody");
        for (List<?> row : table.rows().subList(0, rows)) {
            html.open("tr");
            for (int i = 0; i < columns.size(); i++) {
                cell(row.get(i), columns.get(i).format(), html);
            }
            html.close("tr").raw("\n");
        }
        html.close("tbody").close("table").close("div");
        if (abridged) {
            String width = columns.size() < all.size()
                    ? " and " + columns.size() + " of " + Phrases.number(all.size()) + " columns"
                    : "";
            html.element(
                    "p",
                    "Abridged to the first " + rows + " of " + Phrases.number(total) + " rows" + width
                            + ". The whole table is in tables/" + file + ".",
                    "class",
                    "note");
        }
        html.close("figure");
        if (folded) {
            html.close("details");
        }
    }

    private static void cell(@Nullable Object value, Table.Format format, Html html) {
        if (value instanceof Number number) {
            html.element("td", shown(number.doubleValue(), format), "data-v", ResultJson.number(number));
        } else if (value == null) {
            html.element("td", "");
        } else {
            String text = value.toString();
            html.element(
                    "td",
                    text,
                    "class",
                    text.length() > LONG_TEXT ? "text long" : format == Table.Format.TEXT ? "text" : "number");
        }
    }

    static String shown(double value, Table.Format format) {
        double size = Math.abs(value);
        if (format == Table.Format.PROBABILITY && value >= 0 && value <= 1) {
            return size > 0 && size < 0.001 ? significant(100 * value, 2) + "%" : Phrases.percent(value);
        }
        if (size >= 1e15 || (size > 0 && size < 1e-6)) {
            return new BigDecimal(value)
                    .round(new MathContext(4))
                    .stripTrailingZeros()
                    .toString();
        }
        if (size >= 1000) {
            return String.format(Locale.ROOT, "%,d", Math.round(value));
        }
        return format == Table.Format.MONEY && size >= 1
                ? new BigDecimal(value).setScale(2, RoundingMode.HALF_UP).toPlainString()
                : significant(value, size >= 1 ? 5 : 4);
    }

    private static String significant(double value, int digits) {
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
