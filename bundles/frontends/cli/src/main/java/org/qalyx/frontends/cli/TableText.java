package org.qalyx.frontends.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Table;

/** Lays out a table in aligned columns, wrapping headings and long texts to fit the width where it can. */
final class TableText {
    private static final String GAP = "  ";
    private static final int NARROWEST_TEXT = 24;

    /** A column's heading followed by its cells. */
    private record Column(List<String> cells, boolean numeric) {
        int widest() {
            return cells.stream().mapToInt(Text::width).max().orElse(0);
        }

        int narrowest() {
            int body = cells.stream()
                    .skip(1)
                    .mapToInt(cell -> numeric
                            ? Text.width(cell)
                            : Math.max(Text.longestWord(cell), Math.min(Text.width(cell), NARROWEST_TEXT)))
                    .max()
                    .orElse(0);
            return Math.max(body, Text.longestWord(cells.get(0)));
        }
    }

    private final List<Column> columns = new ArrayList<>();
    private final int[] widths;

    private TableText(Table table, int width) {
        for (Table.Column column : table.columns()) {
            int index = columns.size();
            List<@Nullable Object> values = new ArrayList<>();
            table.rows().forEach(row -> values.add(row.get(index)));
            List<String> cells = new ArrayList<>(Rounding.column(column.format(), values));
            cells.add(0, Text.safe(column.heading()));
            columns.add(new Column(cells, column.format() != Table.Format.TEXT));
        }
        widths = fit(columns, width - GAP.length() * columns.size());
    }

    static List<String> lines(Table table, int width) {
        TableText text = new TableText(table, width);
        List<String> lines = new ArrayList<>();
        if (!table.title().isEmpty()) {
            lines.addAll(Text.wrap(Text.safe(table.title()), width));
        }
        lines.addAll(text.row(0));
        lines.add(Arrays.stream(text.widths)
                .mapToObj(each -> GAP + "-".repeat(each))
                .collect(Collectors.joining()));
        for (int row = 1; row <= table.rows().size(); row++) {
            lines.addAll(text.row(row));
        }
        return lines;
    }

    /** Takes width from the columns that can best spare it. */
    private static int[] fit(List<Column> columns, int available) {
        int[] least = columns.stream().mapToInt(Column::narrowest).toArray();
        int[] widths = new int[least.length];
        Arrays.setAll(widths, i -> Math.max(least[i], Math.min(columns.get(i).widest(), available)));
        for (int excess = Arrays.stream(widths).sum() - available; excess > 0; excess--) {
            int roomiest = 0;
            for (int i = 1; i < widths.length; i++) {
                roomiest = widths[i] - least[i] > widths[roomiest] - least[roomiest] ? i : roomiest;
            }
            if (widths[roomiest] == least[roomiest]) {
                break;
            }
            widths[roomiest]--;
        }
        return widths;
    }

    private List<String> row(int row) {
        List<List<String>> cells = IntStream.range(0, widths.length)
                .mapToObj(i -> Text.wrap(columns.get(i).cells().get(row), widths[i]))
                .toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (int line = 0; line < height; line++) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                List<String> cell = cells.get(i);
                // Headings rest on the rule below them.
                int part = row == 0 ? line - (height - cell.size()) : line;
                String piece = part >= 0 && part < cell.size() ? cell.get(part) : "";
                text.append(GAP)
                        .append(
                                columns.get(i).numeric()
                                        ? Text.padLeft(piece, widths[i])
                                        : Text.padRight(piece, widths[i]));
            }
            lines.add(text.toString().stripTrailing());
        }
        return lines;
    }
}
