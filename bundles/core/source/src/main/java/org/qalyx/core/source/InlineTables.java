package org.qalyx.core.source;

import java.util.List;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.Setting;

/** Reads a table written in a model file as {@code columns} and {@code rows}. */
final class InlineTables {
    private InlineTables() {}

    static DataTable parse(Setting columns, Setting rows) {
        List<Setting> headings = columns.items();
        if (headings.isEmpty()) {
            throw columns.fault("The table has no columns.", "List their names, as in [age, rate].");
        }
        TableBuilder table =
                new TableBuilder(headings.stream().map(Setting::text).toList());
        List<Setting> all = rows.items();
        for (Setting row : all) {
            List<Cell> cells = row.items().stream()
                    .map(cell -> cell.isEmpty() ? Cell.EMPTY : Cell.text(cell.text()))
                    .toList();
            if (cells.size() == headings.size()) {
                table.add(cells);
            } else {
                table.reportRagged(
                        cells.size(),
                        headings.size(),
                        row.location(),
                        "Write each row as a list with one value for each column.");
            }
        }
        String path = columns.path();
        String name = path.contains(".") ? path.substring(0, path.lastIndexOf('.')) : "table";
        CellTable.Places places = (row, column, cause, remedy) -> {
            Setting cell = (row == CellTable.HEADER ? headings : all.get(row).items()).get(column);
            String where = row == CellTable.HEADER
                    ? ""
                    : "Row " + (row + 1) + ", column '" + headings.get(column).text() + "': ";
            return new Fault(cell.location(), cell.path(), where + cause, remedy);
        };
        return table.build(name, table.headings(places, false), places, DecimalMark.POINT);
    }
}
