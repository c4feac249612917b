package org.qalyx.core.model;

import java.util.List;
import org.qalyx.api.Trajectory;
import org.qalyx.core.curves.IntegratedCurve;
import org.qalyx.core.formula.FallibleNode;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;

/** {@code cycle_mean(formula)}: the formula's exact mean from the start of the cycle to its end. */
final class CycleMean extends FallibleNode {
    private final Recipe<Trajectory> course;
    private final Node cycle;
    private final double length;

    CycleMean(Recipe<Trajectory> course, Node cycle, double length, Origin origin) {
        super(length, List.of(course, cycle), origin);
        this.course = course;
        this.cycle = cycle;
        this.length = length;
    }

    @Override
    protected double read(Point point) {
        double start = (point.value(cycle) - 1) * length;
        double integral = IntegratedCurve.integral(
                time -> 0,
                point.make(course),
                start,
                start + length,
                cause -> origin().fault("The formula " + cause + ".", "Check its inputs."));
        return integral / length;
    }
}
