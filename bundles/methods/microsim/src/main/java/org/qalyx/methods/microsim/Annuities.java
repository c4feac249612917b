package org.qalyx.methods.microsim;

import org.qalyx.core.states.Counting;

/** The present value of 1 a cycle, counted at one end of each cycle of a span. Immutable. */
final class Annuities {
    private final double[][][] untilCycle;

    Annuities(Counting counting) {
        int cycles = counting.timeline().cycles();
        untilCycle = new double[2][counting.outcomes()][cycles + 1];
        for (Counting.Edge edge : Counting.Edge.values()) {
            for (int outcome = 0; outcome < counting.outcomes(); outcome++) {
                double[] sums = sums(outcome, edge);
                for (int cycle = 1; cycle <= cycles; cycle++) {
                    sums[cycle] = sums[cycle - 1] + counting.discountFactor(outcome, cycle, edge);
                }
            }
        }
    }

    /** Returns the sum of the discount factors of the cycles from first to last, both included. */
    double over(int outcome, Counting.Edge edge, int first, int last) {
        double[] sums = sums(outcome, edge);
        return sums[last] - sums[first - 1];
    }

    private double[] sums(int outcome, Counting.Edge edge) {
        return untilCycle[edge == Counting.Edge.OPENING ? 0 : 1][outcome];
    }
}
