package org.qalyx.core.source;

import java.util.List;
import java.util.function.Consumer;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.core.workbook.Addresses;
import org.qalyx.core.workbook.Area;
import org.qalyx.core.workbook.SheetCell;
import org.qalyx.core.workbook.SheetData;
import org.qalyx.core.workbook.WorkbookReader;

/** Reads a table from a workbook. Only this class and its helper touch the workbook bundle, which so loads on demand. */
final class XlsxTable {
    private final String name;
    private final SheetData data;
    private final SheetRows rows;

    private XlsxTable(String name, SheetData data) {
        this.name = name;
        this.data = data;
        rows = new SheetRows(data);
    }

    static DataTable parse(
            byte[] bytes, String name, Setting at, TableOptions options, Limits limits, Consumer<String> notes) {
        options.refuse("a workbook such as " + name, "encoding", "separator");
        SheetData data = new WorkbookReader(name, limits, at)
                .read(
                        bytes,
                        options.find("sheet").map(Setting::text).orElse(""),
                        options.find("range").map(Setting::text).orElse(""));
        return new XlsxTable(name, data).build(options, notes);
    }

    private DataTable build(TableOptions options, Consumer<String> notes) {
        for (SheetCell cell : data.cells()) {
            if (cell.kind() == SheetCell.Kind.UNCALCULATED) {
                throw fault(
                        cell.row(),
                        cell.column(),
                        "This formula has no saved result.",
                        "Open the workbook in Excel or LibreOffice, recalculate it, and save it.");
            }
        }
        for (Area block : data.merged()) {
            if (!rows.merge(block)) {
                throw fault(
                        block.top(), block.left(), "The merged cells " + block + " overlap others.", "Unmerge them.");
            }
        }
        rows.joinHeadings(options.headerRow().orElse(0) - 1);
        int bottom = data.area().bottom() + 1;
        CellRange range = new CellRange(1, bottom == Addresses.ROWS ? CellRange.OPEN : bottom, 1, CellRange.OPEN);
        Grid grid = new Grid(name, options, range, Grid.Form.SHEET, this::place, notes);
        rows.forEach((row, cells) -> grid.add(row + 1, cells));
        DataTable table = grid.build();
        checkHeadings(table.fault(CellTable.HEADER, table.columns().get(0), "", "")
                        .faults()
                        .get(0)
                        .location()
                        .line()
                - 1);
        return table;
    }

    private void checkHeadings(int header) {
        for (SheetCell cell : data.cells()) {
            if (cell.row() == header && cell.kind() == SheetCell.Kind.DATE) {
                throw new InputException(List.of(place(header + 1, cell.column() - rows.left() + 1, "", "", "")));
            }
        }
        for (Area block : data.merged()) {
            if (block.top() == header && rows.spansDataWithoutHeading(block)) {
                throw fault(
                        header,
                        block.left(),
                        "One heading is merged over the columns of " + block + ", which hold different data.",
                        "Unmerge it, and give each column its own heading.");
            }
        }
    }

    /** The table knows a date or a merged number only as an unusable cell, so its fault is put in other words. */
    private Fault place(int gridRow, int gridColumn, String heading, String cause, String remedy) {
        int row = gridRow - 1;
        int column = gridColumn - 1 + rows.left();
        Cell cell = rows.get(row, column);
        if (cell.kind() == Cell.Kind.ERROR && !cell.text().startsWith("#")) {
            return at(
                    row,
                    column,
                    heading,
                    "The cell holds a date or a time (" + cell.text()
                            + "). Excel turns an entry such as the age band 5-9 into a date.",
                    "Format the cells as Text, or as Number for a number, and type the entries again.");
        }
        if (cell.equals(SheetRows.MERGED_NUMBER) || (cell.isEmpty() && rows.isCovered(row, column))) {
            return at(
                    row,
                    column,
                    heading,
                    "The cell is merged with another, and has no value of its own.",
                    "Unmerge the cells, and fill in each.");
        }
        return at(row, column, heading, cause, remedy);
    }

    private InputException fault(int row, int column, String cause, String remedy) {
        return new InputException(List.of(at(row, column, "", cause, remedy)));
    }

    private Fault at(int row, int column, String heading, String cause, String remedy) {
        String path = "sheet '" + data.sheet() + "', cell " + Addresses.cell(row, column)
                + (heading.isEmpty() ? "" : ", column '" + heading + "'");
        return new Fault(new Location(name, row + 1, column + 1), path, cause, remedy);
    }
}
