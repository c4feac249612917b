package org.qalyx.core.formula;

import java.util.List;

/** An uncertain parameter. */
final class Input extends Node {
    private final int column;

    Input(int column, Origin origin) {
        super(column, List.of(), Varies.BY_DRAW, origin);
        this.column = column;
    }

    @Override
    protected double compute(Point point) {
        return point.parameter(column);
    }

    @Override
    protected void fill(Columns columns, double[] into) {
        columns.copyParameter(column, into);
    }
}
