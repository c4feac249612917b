package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** The one path from the cells of any file to a table: it applies the range, and finds the header and the notes. */
final class Grid {
    private static final int FEWEST_WORDS_IN_NOTE = 4;
    private static final Pattern NOTE =
            Pattern.compile("(?i)[*†‡#]|(?:sources?|notes?|footnotes?|abbreviations?|quelle)\\b");
    private static final String RAGGED =
            "Give every row one cell for each column, and put a cell that has the separator in double quotes. If the table is only part of the file, add a range, as in "
                    + TableOptions.advice("range", "A3:D20") + ".";

    /** Makes the fault for a cell, whose row and column in the file count from 1. */
    interface Places {
        Fault fault(int row, int column, String heading, String cause, String remedy);
    }

    /**
     * What a reader knows about its file.
     *
     * @param separator that of a text file, in which each row must have all its cells; 0 for a sheet
     */
    record Form(char separator, boolean encodingAssumed) {
        static final Form SHEET = new Form('\0', false);
    }

    private final String name;
    private final TableOptions options;
    private final CellRange range;
    private final Form form;
    private final Places places;
    private final Consumer<String> notes;
    private final int firstRow;
    private final List<GridRow> top = new ArrayList<>();
    private final List<GridRow> footnotes = new ArrayList<>();
    private final IntStream.Builder numbers = IntStream.builder();
    private @Nullable Body body;
    private int lastFilled;
    private int previous;

    private record Body(GridRow header, int named, int width, TableBuilder table) {}

    /** Starts a table. The notes are sentences for the user on what was assumed or left out. */
    Grid(String name, TableOptions options, CellRange range, Form form, Places places, Consumer<String> notes) {
        this.name = name;
        this.options = options;
        this.range = range;
        this.form = form;
        this.places = places;
        this.notes = notes;
        firstRow = Math.max(range.firstRow(), options.headerRow().orElse(1));
    }

    /** Tells whether a row lies below the range, so that a reader can stop. */
    boolean isPast(int row) {
        return row > range.lastRow();
    }

    /** Adds a row, with its cells from column A on. Row numbers count from 1 and rise; empty rows may be left out. */
    void add(int number, List<Cell> all) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        List<Cell> cells =
                all.subList(Math.min(range.firstColumn() - 1, all.size()), Math.min(range.lastColumn(), all.size()));
        if (number < firstRow || isPast(number) || cells.stream().allMatch(Cell::isEmpty)) {
            return;
        }
        GridRow row = new GridRow(number, cells, number > lastFilled + 1);
        lastFilled = number;
        if (body != null) {
            addBelowHeader(body, row);
            return;
        }
        top.add(new GridRow(number, List.copyOf(cells), row.afterGap()));
        if (top.size() == HeaderFinder.ROWS_SEARCHED) {
            body = start();
        }
    }

    DataTable build() {
        Body found = body == null ? start() : body;
        TableBuilder builder = found.table();
        int[] rows = numbers.build().toArray();
        Places source = places;
        int offset = range.firstColumn();
        CellTable.Places cells = (row, column, cause, remedy) ->
                source.fault(rows[row + 1], column + offset, builder.heading(column), cause, remedy);
        Headings headings = builder.headings(cells, form.encodingAssumed());
        DecimalMark decimal = options.decimal()
                .map(mark -> new DecimalMark(mark, ""))
                .orElseGet(() -> builder.evidence().decide(form.separator()));
        DataTable table = builder.build(name, headings, cells, decimal);
        if (range.lastRow() == CellRange.OPEN) {
            TotalRows.refuse(table, builder, decimal, rows);
        }
        if (options.decimal().isEmpty()) {
            builder.evidence()
                    .assumed(form.separator(), table.columns().size())
                    .ifPresent(cell -> notes.accept("'" + cell + "' in " + name
                            + " is read with a decimal point. If the point separates thousands, add "
                            + TableOptions.advice("decimal", "comma") + "."));
        }
        tellLeftOut(footnotes, "a note below the table");
        headings.twins()
                .forEach(twins -> notes.accept(name + " has the columns '" + String.join("' and '", twins)
                        + "', which differ only in case or spacing. Each is found by its exact spelling alone."));
        return table;
    }

    private Body start() {
        Optional<Integer> stated = options.headerRow();
        if (stated.isPresent() && (top.isEmpty() || top.get(0).number() != stated.get())) {
            throw options.find("header_row")
                    .orElseThrow()
                    .fault(
                            "Row " + stated.get() + " of " + name + " is empty, or outside the range.",
                            "Count the file's rows from 1, with the empty ones.");
        }
        if (top.isEmpty()) {
            throw new InputException(
                    new Location(name, 1, 1),
                    range.equals(CellRange.ALL) ? "The file is empty." : "The range is empty.",
                    "Write the names of the columns in one row, and the data below it.");
        }
        int at = stated.isPresent() ? 0 : HeaderFinder.find(top);
        GridRow header = top.get(at);
        tellLeftOut(top.subList(0, at), "a title above the headings in row " + header.number());
        // Some programs end every row but the header with a separator.
        List<GridRow> below = top.subList(at + 1, top.size());
        int width = below.isEmpty() || below.get(0).reach() > header.reach()
                ? header.cells().size()
                : Math.max(header.cells().size(), below.get(0).cells().size());
        Body started = new Body(
                header,
                header.reach(),
                width,
                new TableBuilder(header.cells().stream().map(Cell::text).toList()));
        numbers.add(header.number());
        previous = header.number();
        below.forEach(row -> addBelowHeader(started, row));
        return started;
    }

    private void addBelowHeader(Body to, GridRow row) {
        boolean mayBeNote = row.afterGap() || !footnotes.isEmpty() || isMarked(row);
        if (mayBeNote && to.named() > 1 && range.lastRow() == CellRange.OPEN && isProse(to, row)) {
            footnotes.add(new GridRow(row.number(), List.copyOf(row.cells()), row.afterGap()));
            return;
        }
        footnotes.forEach(notLast -> addData(to, notLast));
        footnotes.clear();
        addData(to, row);
    }

    /** In a text file, the commas of a note may have cut it into several cells. */
    private boolean isProse(Body to, GridRow row) {
        boolean marked = isMarked(row);
        boolean cut = form.separator() != 0 && marked && row.cells().size() != to.width() && !row.hasNumbers();
        return (row.filled() == 1 || cut)
                && !row.first().isNumber()
                && row.first().kind() == Cell.Kind.TEXT
                && (marked || row.first().text().split(" ", -1).length >= FEWEST_WORDS_IN_NOTE);
    }

    private static boolean isMarked(GridRow row) {
        String text = row.first().text();
        return !Character.isDigit(text.charAt(0)) && NOTE.matcher(text).lookingAt();
    }

    private void addData(Body to, GridRow row) {
        int size = row.cells().size();
        boolean lacksOnlyUnused =
                size >= to.named() && size < to.header().cells().size() && row.reach() <= to.named();
        if (form.separator() != 0
                && !lacksOnlyUnused
                && (size != to.width() || row.reach() > to.header().cells().size())) {
            Location at =
                    places.fault(row.number(), range.firstColumn(), "", "", "").location();
            to.table()
                    .reportRagged(
                            size,
                            size == to.header().cells().size()
                                    ? to.width()
                                    : to.header().cells().size(),
                            at,
                            RAGGED);
            return;
        }
        // With a single column, an empty row between others is a missing value.
        for (int gap = previous + 1;
                to.header().cells().size() == 1
                        && gap < row.number()
                        && previous > to.header().number();
                gap++) {
            to.table().add(List.of());
            numbers.add(gap);
        }
        to.table().add(row.cells());
        numbers.add(row.number());
        previous = row.number();
    }

    private void tellLeftOut(List<GridRow> rows, String role) {
        if (!rows.isEmpty()) {
            GridRow first = rows.get(0);
            String which = rows.size() == 1
                    ? "Row " + first.number()
                    : "Rows " + first.number() + " to "
                            + rows.get(rows.size() - 1).number();
            notes.accept(
                    which + " of " + name + " (" + first.first().quoted() + ") " + (rows.size() == 1 ? "is" : "are")
                            + " left out, as " + role + ". To choose the rows yourself, give 'header_row' or 'range'.");
        }
    }
}
