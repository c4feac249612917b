package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;

/** An operator applied to two nodes. */
final class Operation extends Node {
    private final Operator operator;
    private final Node left;
    private final Node right;

    Operation(Operator operator, Node left, Node right, Origin origin) {
        super(operator, List.of(left, right), origin);
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    @Override
    public Form form() {
        return new Form.Binary(operator, left, right);
    }

    @Override
    protected double compute(Point point) {
        return operator.apply(point.value(left), point.value(right));
    }

    @Override
    protected void fill(Columns columns, double[] into) {
        operator.applyAll(columns.values(left), columns.values(right), into, columns.size());
    }

    @Override
    Bounds bounds(Columns columns) {
        return columns.bounds(left).apply(operator, columns.bounds(right));
    }

    @Override
    protected InputException failure(Point point) {
        String sum =
                Wording.number(point.value(left)) + " " + operator.symbol() + " " + Wording.number(point.value(right));
        boolean byZero = operator == Operator.DIVIDE && point.value(right) == 0;
        return origin().fault(
                        byZero ? "This divides by zero: " + sum + "." : sum + " has no finite value.",
                        "Correct the inputs, or guard the formula with if().");
    }

    @Override
    protected double slope(Point point) {
        if (!varies(Varies.WITH_CLOCKS) || isLarge()) {
            return super.slope(point);
        }
        double a = left.slope(point);
        double b = right.slope(point);
        return switch (operator) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a == 0 ? point.value(left) * b : b == 0 ? a * point.value(right) : Double.NaN;
            case DIVIDE -> b == 0 ? a / point.value(right) : Double.NaN;
            default -> Double.NaN;
        };
    }

    @Override
    protected double untilBreak(Point point) {
        if (!operator.compares()) {
            return Double.POSITIVE_INFINITY;
        }
        return (point.value(right) - point.value(left)) / (left.slope(point) - right.slope(point));
    }
}
