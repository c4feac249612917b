package org.qalyx.frontends.excel.cells;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.qalyx.core.formula.Varies;
import org.qalyx.core.workbook.Addresses;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;
import org.qalyx.core.workbook.WorkbookWriter;

/** Variables that change with a clock: a column for each, and a row for each time at which one is read. */
final class TimeSheet {
    private static final int FIRST_ROW = 3;
    private static final Map<Integer, String> NAMES = Map.of(
            Varies.WITH_TIME,
            "Over time",
            Varies.WITH_STATE_TIME,
            "Over time in state",
            Varies.WITH_CLOCKS,
            "Over both clocks");

    private record Times(double time, double stateTime) {}

    private record Place(Step step, int row) {}

    private final WorkbookWriter book;
    private final Map<Integer, Grid> grids = new HashMap<>();

    TimeSheet(WorkbookWriter book) {
        this.book = book;
    }

    /** Returns a reference to a step at a moment; the content is asked for once, with the clocks of its own row. */
    Expression cell(Step step, String title, Moment moment, Function<Moment, Expression> content) {
        Grid grid = grids.computeIfAbsent(
                step.clocks, clocks -> new Grid(book.sheet(Objects.requireNonNull(NAMES.get(clocks))), clocks));
        int row = grid.row(moment);
        Expression known = grid.cells.get(new Place(step, row));
        if (known != null) {
            return known;
        }
        Expression made = content.apply(
                new Moment("$A" + (row + 1), moment.time(), (grid.both ? "$B" : "$A") + (row + 1), moment.stateTime()));
        int column = grid.column(step, title);
        // A reference within its own sheet reads better without the sheet's name.
        grid.sheet.formula(
                row,
                column,
                made.text().replace(grid.sheet.prefix(), ""),
                made.value(),
                made.holdsValues() ? Style.FIXED : Style.PLAIN);
        Expression reference = made.at(grid.sheet.prefix() + Addresses.cell(row, column));
        grid.cells.put(new Place(step, row), reference);
        return reference;
    }

    private static final class Grid {
        final SheetWriter sheet;
        final boolean both;
        final Map<Place, Expression> cells = new HashMap<>();
        private final boolean byTime;
        private final Map<Times, Integer> rows = new HashMap<>();
        private final Map<Step, Integer> columns = new HashMap<>();

        Grid(SheetWriter sheet, int clocks) {
            this.sheet = sheet;
            both = clocks == Varies.WITH_CLOCKS;
            byTime = clocks != Varies.WITH_STATE_TIME;
            sheet.text(0, 0, sheet.name(), Style.TITLE);
            sheet.text(
                    1,
                    0,
                    "Variables at each time at which the model reads them. Grey cells rest on pasted values.",
                    Style.NOTE);
            heading(0, byTime ? "Time (years)" : "Time in state (years)");
            if (both) {
                heading(1, "Time in state (years)");
            }
            sheet.freeze(FIRST_ROW, both ? 2 : 1);
        }

        int row(Moment moment) {
            Times times = new Times(byTime ? moment.time() : moment.stateTime(), both ? moment.stateTime() : 0);
            return rows.computeIfAbsent(times, absent -> {
                int row = FIRST_ROW + rows.size();
                sheet.number(row, 0, times.time(), Style.PLAIN);
                if (both) {
                    sheet.number(row, 1, times.stateTime(), Style.PLAIN);
                }
                return row;
            });
        }

        int column(Step step, String title) {
            return columns.computeIfAbsent(step, absent -> {
                int column = (both ? 2 : 1) + columns.size();
                heading(column, title);
                return column;
            });
        }

        private void heading(int column, String title) {
            sheet.text(FIRST_ROW - 1, column, title, Style.HEADING);
            sheet.width(column, 18);
        }
    }
}
