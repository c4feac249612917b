package org.qalyx.core.source;

import java.util.Arrays;

/** The cells of one column, packed together, since a string for each of millions of cells would not fit in memory. */
final class TextColumn {
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[16];
    private int size;

    void add(String cell) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        ends[size++] = text.append(cell).length();
    }

    String get(int row) {
        return text.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
    }

    boolean isBlank() {
        return text.isEmpty();
    }
}
