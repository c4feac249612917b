package org.qalyx.core.formula;

import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Vectors;

/** The operations on two numbers. NaN in gives NaN out, so that a failure is never lost. */
public enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    POWER("^"),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    EQUAL("=="),
    UNEQUAL("!=");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean compares() {
        return compareTo(LESS) >= 0;
    }

    double apply(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Portable.pow(a, b);
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
        };
    }

    void applyAll(double[] a, double[] b, double[] into, int count) {
        switch (this) {
            case PLUS -> Vectors.add(a, b, into, count);
            case MINUS -> Vectors.subtract(a, b, into, count);
            case TIMES -> Vectors.multiply(a, b, into, count);
            case DIVIDE -> Vectors.divide(a, b, into, count);
            default -> {
                for (int i = 0; i < count; i++) {
                    into[i] = apply(a[i], b[i]);
                }
            }
        }
    }
}
