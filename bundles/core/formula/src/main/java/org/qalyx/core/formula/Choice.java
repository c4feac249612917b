package org.qalyx.core.formula;

import java.util.List;

/** {@code if(condition, a, b)}. */
final class Choice extends Node {
    private final Node condition;
    private final Node whenTrue;
    private final Node whenFalse;

    Choice(Node condition, Node whenTrue, Node whenFalse, Origin origin) {
        super("if", List.of(condition, whenTrue, whenFalse), origin);
        this.condition = condition;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }

    @Override
    public Form form() {
        return new Form.Either(condition, whenTrue, whenFalse);
    }

    @Override
    protected double compute(Point point) {
        double test = point.value(condition);
        return Double.isNaN(test) ? test : point.value(side(test));
    }

    @Override
    protected void fill(Columns columns, double[] into) {
        double[] tests = columns.values(condition);
        if (!condition.varies(Varies.BY_DRAW) && !Double.isNaN(tests[0])) {
            System.arraycopy(columns.values(side(tests[0])), 0, into, 0, columns.size());
            return;
        }
        double[] a = columns.values(whenTrue);
        double[] b = columns.values(whenFalse);
        for (int lane = 0; lane < columns.size(); lane++) {
            double test = tests[lane];
            into[lane] = Double.isNaN(test) ? test : test != 0 ? a[lane] : b[lane];
        }
    }

    @Override
    Bounds bounds(Columns columns) {
        double test = columns.values(condition)[0];
        return condition.varies(Varies.BY_DRAW) || Double.isNaN(test) ? Bounds.UNKNOWN : columns.bounds(side(test));
    }

    @Override
    protected List<Term> inputsUsed(Point point) {
        return List.of(condition, side(point.value(condition)));
    }

    private Node side(double test) {
        return test != 0 ? whenTrue : whenFalse;
    }
}
