package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** Gathers a header and rows from any source into a table, and checks that they fit together. */
final class TableBuilder {
    private final List<String> headings = new ArrayList<>();
    private final List<TextColumn> cells = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final DecimalMark.Evidence evidence = new DecimalMark.Evidence();
    private int rows;

    TableBuilder(List<String> headings) {
        headings.forEach(heading -> addColumn(Spelling.heading(heading)));
    }

    /** Adds a row. Cells that it lacks are empty, and any past the header open columns without a heading. */
    void add(List<Cell> row) {
        while (cells.size() < row.size()) {
            addColumn("");
        }
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = column < row.size() ? row.get(column) : Cell.EMPTY;
            cells.get(column).add(cell);
            evidence.add(cell);
        }
        rows++;
    }

    void reportRagged(int found, int expected, Location at, String remedy) {
        report(new Fault(
                at,
                "",
                "This row has " + found + (found == 1 ? " cell" : " cells") + ", but the header has " + expected + ".",
                remedy));
    }

    List<TextColumn> cells() {
        return cells;
    }

    DecimalMark.Evidence evidence() {
        return evidence;
    }

    String heading(int column) {
        return column >= headings.size() || headings.get(column).isEmpty()
                ? "column_" + (column + 1)
                : headings.get(column);
    }

    Headings headings(CellTable.Places places, boolean encodingAssumed) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            // Spreadsheets save unused columns, and R saves its row names without a heading.
            if (headings.get(column).isEmpty() && cells.get(column).isBlank()) {
                continue;
            }
            if (positions.putIfAbsent(heading(column), column) != null) {
                report(places.fault(
                        CellTable.HEADER,
                        column,
                        "Two columns are headed '" + heading(column) + "'.",
                        "Rename one of them."));
            }
        }
        return new Headings(positions, encodingAssumed);
    }

    DataTable build(String name, Headings found, CellTable.Places places, DecimalMark decimal) {
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new CellTable(name, found, cells, IntStream.range(0, rows).toArray(), places, decimal);
    }

    private void addColumn(String heading) {
        TextColumn column = new TextColumn();
        for (int row = 0; row < rows; row++) {
            column.add("");
        }
        headings.add(heading);
        cells.add(column);
    }

    private void report(Fault fault) {
        faults.add(fault);
        if (faults.size() >= CellTable.MOST_FAULTS) {
            throw new InputException(faults);
        }
    }
}
