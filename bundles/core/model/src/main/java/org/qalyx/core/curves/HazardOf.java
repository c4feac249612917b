package org.qalyx.core.curves;

import org.qalyx.api.Trajectory;
import org.qalyx.api.survival.Curve;

/** A curve's hazard as a trajectory. */
public record HazardOf(Curve curve) implements Trajectory {
    @Override
    public double at(double time) {
        return curve.hazard(time);
    }

    @Override
    public double nextBreak(double after) {
        return curve.nextBreak(after);
    }
}
