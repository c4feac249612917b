package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.Trajectory;

/** A trajectory, read at the current time. */
final class Along extends FallibleNode {
    private final Recipe<Trajectory> trajectory;

    Along(Recipe<Trajectory> trajectory, Node time, Origin origin) {
        super("along", List.of(trajectory, time), origin);
        this.trajectory = trajectory;
    }

    @Override
    protected double read(Point point) {
        return point.make(trajectory).at(point.time());
    }

    @Override
    protected double untilBreak(Point point) {
        if (Double.isNaN(point.value(this))) {
            return Double.POSITIVE_INFINITY;
        }
        return point.make(trajectory).nextBreak(point.time() + Breaks.NEAREST) - point.time();
    }
}
