package org.qalyx.core.source;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds the headings below any title and notes. In doubt it takes the first row, so that no data are passed over. */
final class HeaderFinder {
    static final int ROWS_SEARCHED = 100;

    private HeaderFinder() {}

    /** Returns the index of the header among a file's first rows. */
    static int find(List<GridRow> rows) {
        int width = usual(rows, GridRow::filled);
        if (rows.stream().allMatch(row -> row.filled() == 1)) {
            return inOneColumn(rows);
        }
        int reach = usual(rows, GridRow::reach);
        int widestAbove = 0;
        for (int i = 0; i < rows.size(); i++) {
            GridRow row = rows.get(i);
            // Row names have no heading, so a header may lack one cell.
            boolean spans = row.filled() >= width
                    || (row.filled() == width - 1 && row.reach() >= reach && row.start() > 0 && (width > 2 || i == 0));
            if (spans && (row.filled() > 1 || row.start() > 0) && (width > 1 || row.filled() > 1)) {
                // Headings may be years, under a title of single cells; a row that starts with a number is data.
                boolean headings =
                        !row.hasNumbers() || (widestAbove == 1 && !row.first().isNumber());
                return headings && row.filled() > widestAbove ? i : afterSingleCells(rows, i);
            }
            if (widestAbove > 1 && row.first().isNumber()) {
                return afterSingleCells(rows, i);
            }
            widestAbove = Math.max(widestAbove, row.filled());
        }
        return 0;
    }

    /** A header with gaps is narrower than its data, but still wider than a title. */
    private static int afterSingleCells(List<GridRow> rows, int end) {
        return IntStream.range(0, end)
                .filter(i -> rows.get(i).filled() > 1)
                .findFirst()
                .orElse(0);
    }

    private static int inOneColumn(List<GridRow> rows) {
        int text = (int) rows.stream().takeWhile(row -> !row.hasNumbers()).count();
        return text > 1
                        && text < rows.size()
                        && rows.get(text - 1).afterGap()
                        && rows.get(0).first().text().contains(" ")
                ? text - 1
                : 0;
    }

    /** Returns the most frequent size among the rows of several cells, and the larger of two that tie. */
    private static int usual(List<GridRow> rows, ToIntFunction<GridRow> size) {
        Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        rows.stream()
                .filter(row -> row.filled() > 1)
                .forEach(row -> counts.merge(size.applyAsInt(row), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    }
}
