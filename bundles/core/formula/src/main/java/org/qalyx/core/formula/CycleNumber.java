package org.qalyx.core.formula;

import java.util.List;

/** The built-in names {@code cycle} and {@code state_cycle}: the cycle in which a time falls, counted from 1. */
final class CycleNumber extends Node {
    private static final double ROUNDING = 1e-10;

    private final Node time;
    private final double cycleLength;

    CycleNumber(Node time, double cycleLength, Origin origin) {
        super(cycleLength, List.of(time), origin);
        this.time = time;
        this.cycleLength = cycleLength;
    }

    @Override
    public Form form() {
        return new Form.Cycle(time, cycleLength, ROUNDING);
    }

    @Override
    protected double compute(Point point) {
        return Math.floor(point.value(time) / cycleLength + ROUNDING) + 1;
    }

    @Override
    protected double untilBreak(Point point) {
        return compute(point) * cycleLength - point.value(time);
    }
}
