package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.qalyx.core.workbook.Area;
import org.qalyx.core.workbook.SheetCell;
import org.qalyx.core.workbook.SheetData;

/** A sheet's filled rows, with merged cells resolved. Rows and columns are the sheet's, counted from 0. */
final class SheetRows {
    /** A number merged over rows might be each row's or their total, so it is not repeated. */
    static final Cell MERGED_NUMBER = Cell.error("#MERGED");

    private final NavigableMap<Integer, Cell[]> rows = new TreeMap<>();
    private final Map<Integer, BitSet> inMerged = new HashMap<>();
    private final Map<Integer, List<Area>> blocksByTop = new HashMap<>();
    private final int left;
    private final int right;

    SheetRows(SheetData data) {
        left = data.cells().stream().mapToInt(SheetCell::column).min().orElse(0);
        right = data.cells().stream().mapToInt(SheetCell::column).max().orElse(0);
        for (SheetCell cell : data.cells()) {
            rows.computeIfAbsent(cell.row(), row -> emptyRow())[cell.column() - left] = switch (cell.kind()) {
                case TEXT, BOOLEAN -> Cell.text(cell.text());
                case NUMBER -> Cell.number(Double.parseDouble(cell.text()));
                case DATE, ERROR, UNCALCULATED -> Cell.error(cell.text());
            };
        }
    }

    /** Returns the column in which the rows start. */
    int left() {
        return left;
    }

    Cell get(int row, int column) {
        Cell[] cells = rows.get(row);
        return cells == null || column < left || column > right ? Cell.EMPTY : cells[column - left];
    }

    boolean isCovered(int row, int column) {
        return inMerged.getOrDefault(row, new BitSet()).get(column);
    }

    void forEach(BiConsumer<Integer, List<Cell>> action) {
        rows.forEach((row, cells) -> action.accept(row, Arrays.asList(cells)));
    }

    /** Repeats a label down its block and clears what the block hides. Returns false if it overlaps another. */
    boolean merge(Area block) {
        if (block.right() < left || block.left() > right) {
            return true;
        }
        blocksByTop.computeIfAbsent(block.top(), top -> new ArrayList<>()).add(block);
        Cell shown = get(block.top(), block.left());
        Cell repeated = shown.isNumber() ? MERGED_NUMBER : shown;
        for (Map.Entry<Integer, Cell[]> row :
                rows.subMap(block.top(), true, block.bottom(), true).entrySet()) {
            BitSet taken = inMerged.computeIfAbsent(row.getKey(), number -> new BitSet());
            for (int column = Math.max(left, block.left()); column <= Math.min(right, block.right()); column++) {
                if (taken.get(column)) {
                    return false;
                }
                taken.set(column);
                row.getValue()[column - left] =
                        column > block.left() ? Cell.EMPTY : row.getKey() == block.top() ? shown : repeated;
            }
        }
        return true;
    }

    /** Makes one row of headings that stand on two, in the lower row unless the user has named the upper. */
    void joinHeadings(int statedHeader) {
        int top = rows.tailMap(statedHeader - 1).keySet().stream()
                .filter(row -> filled(row, left, right) > 1)
                .findFirst()
                .orElse(-1);
        if (!rows.containsKey(top + 1)
                || !blocksByTop.containsKey(top)
                || get(top, left).isNumber()) {
            return;
        }
        Map<Integer, Area> blocks = new HashMap<>();
        blocksByTop.get(top).forEach(block -> blocks.put(block.left(), block));
        Cell[] joined = Objects.requireNonNull(rows.get(top + 1)).clone();
        Map<Integer, String> groups = new HashMap<>();
        boolean standsAlone = false;
        for (int column = left; column <= right; column++) {
            Cell upper = get(top, column);
            Area block = blocks.getOrDefault(column, new Area(top, column, top, column));
            if (upper.isEmpty()) {
                continue;
            }
            if (upper.kind() == Cell.Kind.ERROR) {
                return;
            } else if (block.bottom() > top || filled(top + 1, column, block.right()) == 0) {
                joined[column - left] = upper;
                standsAlone |= block.bottom() > top;
            } else if (filled(top + 1, column, block.right()) > 1) {
                IntStream.rangeClosed(column, Math.min(right, block.right()))
                        .forEach(under -> groups.put(under - left, upper.text()));
            } else {
                return;
            }
        }
        // Numbers are headings, such as years, only beside a heading that is merged down to their row.
        if (standsAlone || (!groups.isEmpty() && Arrays.stream(joined).noneMatch(Cell::isNumber))) {
            rows.remove(statedHeader == top ? top + 1 : top);
            rows.put(statedHeader == top ? top : top + 1, withGroupsIfRepeated(joined, groups));
        }
    }

    boolean spansDataWithoutHeading(Area block) {
        return !get(block.top(), block.left()).isEmpty()
                && filled(block.top(), block.left() + 1, block.right()) == 0
                && rows.tailMap(block.bottom(), false).keySet().stream()
                        .anyMatch(row -> filled(row, block.left() + 1, block.right()) > 0);
    }

    private static Cell[] withGroupsIfRepeated(Cell[] headings, Map<Integer, String> groups) {
        List<Cell> named =
                Arrays.stream(headings).filter(cell -> !cell.isEmpty()).toList();
        if (new HashSet<>(named).size() < named.size()) {
            groups.forEach((place, group) -> {
                if (!headings[place].isEmpty() && headings[place].kind() != Cell.Kind.ERROR) {
                    headings[place] = Cell.text(group + " " + headings[place].text());
                }
            });
        }
        return headings;
    }

    private long filled(int row, int from, int to) {
        return IntStream.rangeClosed(Math.max(left, from), Math.min(right, to))
                .filter(column -> !get(row, column).isEmpty())
                .count();
    }

    private Cell[] emptyRow() {
        Cell[] cells = new Cell[right - left + 1];
        Arrays.fill(cells, Cell.EMPTY);
        return cells;
    }
}
