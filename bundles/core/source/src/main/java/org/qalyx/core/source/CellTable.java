package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;

/** A table of cells from any source, or a selection of its rows. */
final class CellTable implements DataTable {
    static final int HEADER = -1;
    static final int MOST_FAULTS = 10;

    /** Knows where the source's cells were written. Rows and columns count from 0. */
    interface Places {
        Fault fault(int row, int column, String cause, String remedy);
    }

    private final String name;
    private final Headings headings;
    private final List<TextColumn> cells;
    private final int[] rows;
    private final Places places;
    private final DecimalMark decimal;

    CellTable(String name, Headings headings, List<TextColumn> cells, int[] rows, Places places, DecimalMark decimal) {
        this.name = name;
        this.headings = headings;
        this.cells = cells;
        this.rows = rows;
        this.places = places;
        this.decimal = decimal;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> columns() {
        return headings.all();
    }

    @Override
    public int rows() {
        return rows.length;
    }

    @Override
    public boolean has(String column) {
        return heading(column).isPresent();
    }

    @Override
    public Optional<String> heading(String column) {
        return headings.find(column, places);
    }

    @Override
    public double[] numbers(String column) {
        TextColumn texts = cells.get(position(column));
        double[] numbers = new double[rows.length];
        List<Fault> faults = new ArrayList<>();
        for (int row = 0; row < rows.length && faults.size() < MOST_FAULTS; row++) {
            Cell cell = texts.get(rows[row]);
            if (decimal.isAmbiguous(cell)) {
                faults.addAll(ambiguous(row, column, cell).faults());
                break;
            }
            numbers[row] = value(cell);
            if (!Double.isFinite(numbers[row])) {
                faults.addAll(unusable(row, column, cell).faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return numbers;
    }

    @Override
    public List<String> texts(String column) {
        TextColumn texts = cells.get(position(column));
        List<String> typed = new ArrayList<>(rows.length);
        boolean respell = false;
        for (int row = 0; row < rows.length; row++) {
            Cell cell = texts.get(rows[row]);
            if (cell.kind() == Cell.Kind.ERROR) {
                throw unusable(row, column, cell);
            }
            respell = respell || decimal.isAmbiguous(cell) || !respelled(cell).equals(cell.text());
            typed.add(cell.text());
        }
        // Among labels, one that looks like a number stays as it was typed.
        if (respell
                && 2 * stream(column).filter(Cell::isNumber).count()
                        >= typed.stream()
                                .filter(text -> text.length() > "N/A".length() || CellNumbers.isNumber(text))
                                .count()) {
            for (int row = 0; row < rows.length; row++) {
                Cell cell = texts.get(rows[row]);
                if (decimal.isAmbiguous(cell)) {
                    throw ambiguous(row, column, cell);
                }
                typed.set(row, respelled(cell));
            }
        }
        return Collections.unmodifiableList(typed);
    }

    @Override
    public boolean isNumeric(String column) {
        return stream(column).allMatch(cell -> cell.isEmpty() || cell.isNumber());
    }

    @Override
    public DataTable select(int[] selected) {
        return new CellTable(
                name,
                headings,
                cells,
                Arrays.stream(selected).map(row -> rows[row]).toArray(),
                places,
                decimal);
    }

    @Override
    public InputException fault(int row, String column, String cause, String remedy) {
        return new InputException(List.of(places.fault(row < 0 ? HEADER : rows[row], position(column), cause, remedy)));
    }

    private double value(Cell cell) {
        String plain = decimal.plain(cell);
        return plain.isEmpty() ? Double.NaN : Double.parseDouble(plain);
    }

    private String respelled(Cell cell) {
        String plain = decimal.plain(cell);
        if (plain.isEmpty()) {
            return cell.text();
        }
        return cell.text().contains("%") ? Cell.number(value(cell)).text() : plain;
    }

    private InputException ambiguous(int row, String column, Cell cell) {
        return fault(
                row,
                column,
                cell.quoted() + " is "
                        + Cell.number(CellNumbers.parse(cell.text(), '.')).text()
                        + " if the file has decimal points, but "
                        + Cell.number(CellNumbers.parse(cell.text(), ',')).text()
                        + " if it has decimal commas, and its other cells do not settle which.",
                "Add " + TableOptions.advice("decimal", "point") + ", or 'decimal: comma'.");
    }

    private InputException unusable(int row, String column, Cell cell) {
        if (cell.isEmpty()) {
            return fault(row, column, "The cell is empty, but a number is needed.", "Fill it in, or remove the row.");
        }
        if (cell.kind() == Cell.Kind.ERROR) {
            return fault(
                    row,
                    column,
                    "The cell holds the error " + cell.quoted() + ".",
                    "Correct it in the spreadsheet, and save again.");
        }
        if (cell.isNumber() && decimal.plain(cell).isEmpty()) {
            boolean point = decimal.mark() == '.';
            return fault(
                    row,
                    column,
                    cell.quoted() + " is not a number in a file with decimal " + (point ? "points." : "commas."),
                    "Use one decimal mark throughout. To choose the other, add "
                            + TableOptions.advice("decimal", point ? "comma" : "point") + ".");
        }
        return fault(
                row,
                column,
                cell.quoted() + " is not a number.",
                "Write a number such as 1200, 0.035 or 3.5%, without words or units."
                        + (rows[row] == 0 ? " If this row continues the headings, delete it." : ""));
    }

    private Stream<Cell> stream(String column) {
        return Arrays.stream(rows).mapToObj(cells.get(position(column))::get);
    }

    private int position(String column) {
        return headings.position(heading(column)
                .orElseThrow(() -> new InputException(
                        places.fault(HEADER, 0, "", "").location(),
                        "The table '" + name + "' has no column '" + column + "'.",
                        Wording.suggest(column, columns()))));
    }
}
