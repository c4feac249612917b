package org.qalyx.core.regression;

import java.util.List;

/** The columns of a regression, worked out a draw at a time so that memory does not grow with draws times columns. */
interface Basis {
    /** The term of columns that are not penalised. */
    int FREE = -1;

    /**
     * What is expected of a column's coefficient.
     *
     * @param term columns of one term share a smoothing parameter; terms are numbered from 0
     * @param weight the coefficient's variance beside the others of its term
     */
    record Prior(int term, double weight) {}

    /** Writes the columns at a draw. Not thread-safe. */
    @FunctionalInterface
    interface Rows {
        void write(int draw, double[] into);
    }

    List<Prior> priors();

    Rows rows();
}
