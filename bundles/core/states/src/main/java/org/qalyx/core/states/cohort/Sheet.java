package org.qalyx.core.states.cohort;

import java.util.BitSet;

/** Columns that were computed together, and the lanes in which something was out of the ordinary. */
final class Sheet {
    private final double[][] columns;
    private final BitSet marked = new BitSet(0);
    private int cycle = -1;
    private int stateCycle = -1;

    Sheet(int width, int size) {
        columns = new double[width][size];
    }

    double[] column(int index) {
        return columns[index];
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
    boolean claim(int newCycle, int newStateCycle) {
        if (cycle == newCycle && stateCycle == newStateCycle) {
            return false;
        }
        cycle = newCycle;
        stateCycle = newStateCycle;
        marked.clear();
        return true;
    }
}
