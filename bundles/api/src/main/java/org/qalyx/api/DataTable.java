package org.qalyx.api;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A table of data with named columns. Immutable. Every accessor reports an unknown column or an unusable cell with an
 * {@link InputException} that names the file, row and column. Rows count from 0 and exclude the header.
 */
@ProviderType
public interface DataTable {
    /** Returns the file's name, as messages show it. */
    String name();

    List<String> columns();

    int rows();

    /** Tells whether there is such a column. Every accessor finds a heading in any letter case and with any spacing. */
    boolean has(String column);

    /** Returns the entry of {@link #columns} that a name stands for. */
    Optional<String> heading(String column);

    /** Returns a new array of a column's numbers, all finite. */
    double[] numbers(String column);

    /**
     * Returns a column's cells, trimmed; an empty cell is an empty text. In a column mostly of numbers, those are spelt
     * plainly, as 1234.5, however the file has them. A spreadsheet's error, such as #N/A, is a fault.
     */
    List<String> texts(String column);

    /** Tells whether every cell of a column that is not empty holds a number. */
    boolean isNumeric(String column);

    /** Returns the given rows, which keep their places in the file. */
    DataTable select(int[] rows);

    /** Makes an error that points at a cell, or for row -1 at the column's heading. */
    InputException fault(int row, String column, String cause, String remedy);
}
