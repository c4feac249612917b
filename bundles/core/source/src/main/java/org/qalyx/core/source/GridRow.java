package org.qalyx.core.source;

import java.util.List;

/** A row of a file that is not wholly empty. Its number counts from 1. */
record GridRow(int number, List<Cell> cells, boolean afterGap) {
    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Returns the index of the first cell that is not empty. */
    int start() {
        int start = 0;
        while (cells.get(start).isEmpty()) {
            start++;
        }
        return start;
    }

    /** Returns the number of cells up to the last that is not empty. */
    int reach() {
        int reach = cells.size();
        while (cells.get(reach - 1).isEmpty()) {
            reach--;
        }
        return reach;
    }

    Cell first() {
        return cells.get(start());
    }

    boolean hasNumbers() {
        return cells.stream().anyMatch(Cell::isNumber);
    }
}
