package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Wording;

/** A table of texts from any source, or a selection of its rows. */
final class CellTable implements DataTable {
    static final int HEADER = -1;
    static final int MOST_FAULTS = 10;
    private static final int LONGEST_QUOTED = 60;

    /** Knows where the source's cells were written. Rows and columns count from 0. */
    interface Places {
        Fault fault(int row, int column, String cause, String remedy);
    }

    private final String name;
    private final Map<String, Integer> positions;
    private final List<TextColumn> cells;
    private final int[] rows;
    private final Places places;

    /** Wraps the cells; {@code positions} gives each heading's place among them. */
    CellTable(String name, Map<String, Integer> positions, List<TextColumn> cells, int[] rows, Places places) {
        this.name = name;
        this.positions = positions;
        this.cells = cells;
        this.rows = rows;
        this.places = places;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> columns() {
        return List.copyOf(positions.keySet());
    }

    @Override
    public int rows() {
        return rows.length;
    }

    @Override
    public boolean has(String column) {
        return positions.containsKey(column);
    }

    @Override
    public double[] numbers(String column) {
        TextColumn texts = cells.get(position(column));
        double[] numbers = new double[rows.length];
        List<Fault> faults = new ArrayList<>();
        for (int row = 0; row < rows.length && faults.size() < MOST_FAULTS; row++) {
            String cell = texts.get(rows[row]);
            numbers[row] = CellNumbers.parse(cell);
            if (Double.isNaN(numbers[row])) {
                String quoted = cell.length() > LONGEST_QUOTED ? cell.substring(0, LONGEST_QUOTED) + "..." : cell;
                String cause = cell.isEmpty()
                        ? "The cell is empty, but a number is needed."
                        : "'" + quoted + "' is not a number.";
                faults.addAll(fault(
                                row,
                                column,
                                cause,
                                "Write a number such as 1200, 0.035 or 3.5%, without commas or units.")
                        .faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return numbers;
    }

    @Override
    public List<String> texts(String column) {
        return stream(column).toList();
    }

    @Override
    public boolean isNumeric(String column) {
        return stream(column).allMatch(cell -> cell.isEmpty() || !Double.isNaN(CellNumbers.parse(cell)));
    }

    @Override
    public DataTable select(int[] selected) {
        return new CellTable(
                name,
                positions,
                cells,
                Arrays.stream(selected).map(row -> rows[row]).toArray(),
                places);
    }

    @Override
    public InputException fault(int row, String column, String cause, String remedy) {
        return new InputException(List.of(places.fault(row < 0 ? HEADER : rows[row], position(column), cause, remedy)));
    }

    private Stream<String> stream(String column) {
        return Arrays.stream(rows).mapToObj(cells.get(position(column))::get);
    }

    private int position(String column) {
        Integer position = positions.get(column);
        if (position == null) {
            Location header = places.fault(HEADER, 0, "", "").location();
            throw new InputException(
                    header,
                    "The table '" + name + "' has no column '" + column + "'.",
                    Wording.suggest(column, positions.keySet()));
        }
        return position;
    }
}
