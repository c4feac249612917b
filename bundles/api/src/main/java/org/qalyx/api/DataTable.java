package org.qalyx.api;

import java.util.List;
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

    boolean has(String column);

    /** Returns a new array of a column's numbers, all finite. */
    double[] numbers(String column);

    /** Returns a column's cells, trimmed; an empty cell is an empty text. */
    List<String> texts(String column);

    /** Tells whether every cell of a column that is not empty holds a number. */
    boolean isNumeric(String column);

    /** Returns the given rows, which keep their places in the file. */
    DataTable select(int[] rows);

    /** Makes an error that points at a cell, or for row -1 at the column's heading. */
    InputException fault(int row, String column, String cause, String remedy);
}
