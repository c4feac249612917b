package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** Gathers a header and rows from any source into a table, and checks that they fit together. */
final class TableBuilder {
    private final List<String> headings;
    private final List<TextColumn> cells;
    private final List<Fault> faults = new ArrayList<>();
    private int rows;

    TableBuilder(List<String> headings) {
        this.headings = headings.stream().map(String::strip).toList();
        this.cells = Stream.generate(TextColumn::new).limit(headings.size()).toList();
    }

    void add(List<String> row, Location at, String remedyIfRagged) {
        if (row.size() != headings.size()) {
            String cause = "This row has " + row.size() + (row.size() == 1 ? " cell" : " cells")
                    + ", but the header has " + headings.size() + ".";
            report(new Fault(at, "", cause, remedyIfRagged));
            return;
        }
        for (int column = 0; column < row.size(); column++) {
            cells.get(column).add(row.get(column).strip());
        }
        rows++;
    }

    DataTable build(String name, CellTable.Places places) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            // Spreadsheets save unused columns, and R saves its row names without a heading.
            if (heading.isEmpty() && cells.get(column).isBlank()) {
                continue;
            }
            if (positions.putIfAbsent(heading.isEmpty() ? "column_" + (column + 1) : heading, column) != null) {
                report(places.fault(
                        CellTable.HEADER, column, "Two columns are headed '" + heading + "'.", "Rename one of them."));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new CellTable(name, positions, cells, IntStream.range(0, rows).toArray(), places);
    }

    private void report(Fault fault) {
        faults.add(fault);
        if (faults.size() >= CellTable.MOST_FAULTS) {
            throw new InputException(faults);
        }
    }
}
