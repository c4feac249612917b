package org.qalyx.frontends.excel.cells;

import java.util.Set;

/**
 * A spreadsheet formula, without its equals sign.
 *
 * @param value in the base case; NaN if it has none, and {@link Spelling#INFINITE} in place of infinity
 * @param holdsValues whether some part of it, here or in a cell that it refers to, is a pasted base-case value
 * @param deadInputs the names of the inputs that act on such a part in the model, but not in the workbook
 */
public record Expression(String text, double value, boolean holdsValues, Set<String> deadInputs) {
    /** Returns a reference to the cell that holds this. */
    Expression at(String cell) {
        return new Expression(cell, value, holdsValues, deadInputs);
    }
}
