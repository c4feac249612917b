package org.qalyx.core.states.cohort;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Columns that were computed together, and the lanes in which something was out of the ordinary. */
final class Sheet {
    private final double[][] columns;
    private final int size;
    private final BitSet marked = new BitSet(0);
    private int cycle = -1;
    private int stateCycle = -1;
    private double @Nullable [] borrowed;
    private long borrowedAt;

    Sheet(int width, int size) {
        this.columns = new double[width][];
        this.size = size;
    }

    double[] column(int index) {
        if (index == 0 && borrowed != null) {
            return borrowed;
        }
        if (columns[index] == null) {
            columns[index] = new double[size];
        }
        return columns[index];
    }

    /** Shows one of the block's columns as its first, in place of a copy, until the block's clocks move again. */
    void borrow(double[] column, long moves) {
        borrowed = column;
        borrowedAt = moves;
    }

    void mark(int lane) {
        marked.set(lane);
    }

    /** Returns the first marked lane from the given one on, or -1. */
    int nextMarked(int from) {
        return marked.nextSetBit(from);
    }

    /** Returns the first marked lane in which somebody is present, or -1. */
    int firstMarkedAmong(double[] people) {
        int lane = nextMarked(0);
        while (lane >= 0 && people[lane] == 0) {
            lane = nextMarked(lane + 1);
        }
        return lane;
    }

    /** Takes the sheet over for the given clocks, and tells whether it has to be filled again. */
    boolean claim(int newCycle, int newStateCycle, long moves) {
        if (cycle == newCycle && stateCycle == newStateCycle && (borrowed == null || borrowedAt == moves)) {
            return false;
        }
        borrowed = null;
        cycle = newCycle;
        stateCycle = newStateCycle;
        marked.clear();
        return true;
    }
}
