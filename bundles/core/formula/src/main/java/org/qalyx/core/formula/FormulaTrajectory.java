package org.qalyx.core.formula;

import org.qalyx.api.Trajectory;

/** A formula for one draw, as a function of its own time. Where it has no value, it says why. */
record FormulaTrajectory(Node formula, Breaks breaks, Point point) implements Trajectory {
    @Override
    public double at(double time) {
        return point.atTime(time).finite(formula);
    }

    @Override
    public double nextBreak(double after) {
        return after + breaks.until(point.atTime(after));
    }
}
