package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;

/** {@code hazard(curve, time)}. */
final class HazardAt extends FallibleNode {
    private final Recipe<Curve> curve;
    private final Node time;

    HazardAt(Recipe<Curve> curve, Node time, Origin origin) {
        super("hazard", List.of(curve, time), origin);
        this.curve = curve;
        this.time = time;
    }

    @Override
    protected double read(Point point) {
        double at = point.finite(time);
        if (at < 0) {
            throw origin().fault("A curve has no hazard at time " + Wording.number(at) + ".", "Use a time from 0.");
        }
        return point.make(curve).hazard(at);
    }

    @Override
    protected double untilBreak(Point point) {
        double slope = time.slope(point);
        if (!(slope > 0) || Double.isNaN(point.value(this))) {
            return Double.POSITIVE_INFINITY;
        }
        double now = point.value(time);
        return (point.make(curve).nextBreak(now + Breaks.NEAREST) - now) / slope;
    }
}
