package org.qalyx.core.source;

import java.util.Arrays;
import java.util.BitSet;

/** The cells of one column, packed together, since a string for each of millions of cells would not fit in memory. */
final class TextColumn {
    private final StringBuilder text = new StringBuilder();
    private final BitSet numbers = new BitSet();
    private final BitSet errors = new BitSet();
    private int[] ends = new int[16];
    private int size;

    void add(String cell) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        ends[size++] = text.append(cell).length();
    }

    void add(Cell cell) {
        if (cell.kind() != Cell.Kind.TEXT) {
            (cell.kind() == Cell.Kind.NUMBER ? numbers : errors).set(size);
        }
        add(cell.text());
    }

    Cell get(int row) {
        Cell.Kind kind = numbers.get(row) ? Cell.Kind.NUMBER : errors.get(row) ? Cell.Kind.ERROR : Cell.Kind.TEXT;
        return new Cell(kind, text.substring(row == 0 ? 0 : ends[row - 1], ends[row]));
    }

    boolean isBlank() {
        return text.isEmpty();
    }
}
