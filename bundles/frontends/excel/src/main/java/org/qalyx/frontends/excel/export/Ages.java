package org.qalyx.frontends.excel.export;

/**
 * How the people at a place are told apart by their {@code state_cycle}.
 *
 * @param longest the highest {@code state_cycle} that needs a column
 */
record Ages(Kind kind, int longest) {
    static final Ages MIXED = new Ages(Kind.MIXED, 1);

    enum Kind {
        /** Time in state does not matter. */
        MIXED,
        /** Everyone came at time zero, so one column will do, and the state's clock is the model's. */
        SINCE_START,
        /** A column for each {@code state_cycle}. */
        TUNNEL
    }

    boolean isTunnel() {
        return kind == Kind.TUNNEL;
    }

    int columns() {
        return isTunnel() ? longest : 1;
    }

    /** Returns the lowest {@code state_cycle} during a cycle; time zero counts as cycle 1. */
    int first(int cycle) {
        return kind == Kind.SINCE_START ? Math.max(1, cycle) : 1;
    }

    int last(int cycle) {
        return isTunnel() ? Math.min(Math.max(1, cycle), longest) : first(cycle);
    }
}
