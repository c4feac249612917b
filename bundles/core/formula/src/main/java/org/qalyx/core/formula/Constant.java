package org.qalyx.core.formula;

import java.util.List;

/** A finite number that never varies. */
public final class Constant extends Node {
    private final double value;

    Constant(double value, Origin origin) {
        super(value, List.of(), origin);
        this.value = value;
    }

    public static boolean is(Node node, double value) {
        return node instanceof Constant constant && constant.value == value;
    }

    public double value() {
        return value;
    }

    @Override
    protected double compute(Point point) {
        return value;
    }
}
