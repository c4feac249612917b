package org.qalyx.core.states.cohort;

import org.qalyx.core.numerics.Vectors;

/** A column of sums that is emptied without being cleared: the first term overwrites what was there. */
final class Tally {
    private final int size;
    private double[] sums = {};
    private boolean empty = true;

    Tally(int size) {
        this.size = size;
    }

    void add(double factor, double[] x, double[] y) {
        if (!empty) {
            Vectors.addProduct(factor, x, y, sums, size);
            return;
        }
        if (sums.length < size) {
            sums = new double[size];
        }
        Vectors.multiply(factor, x, y, sums, size);
        empty = false;
    }

    boolean isEmpty() {
        return empty;
    }

    /** Empties the tally and returns its sums, which hold until the next term is added. */
    double[] take() {
        empty = true;
        return sums;
    }
}
