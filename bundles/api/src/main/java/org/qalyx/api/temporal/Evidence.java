package org.qalyx.api.temporal;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.Configured;
import org.qalyx.api.Trajectory;

/** The evidence behind one input in one draw, as a temporal method sees it. Times are in years. */
@ProviderType
public interface Evidence {
    /** Returns the time at which the evidence ends. */
    double end();

    /** Returns the model's horizon, or 0 if it has none. */
    double horizon();

    /** Returns the last moment that the evidence covers, a hair before {@link #end}. */
    double justBefore();

    /** Returns the time since the end; with a {@code step}, rounded up to the end of the current step. */
    double elapsed(double time);

    /** Tells whether a delay, counted from the end, is over at a time. This allows for rounding and for steps. */
    boolean hasPassed(double delay, double time);

    /** Tells whether the input is a curve, so that its trajectory is a hazard. */
    boolean isCurve();

    /** Applies extrapolations in order, as the shell does: the result is defined at all times. */
    Trajectory extend(Trajectory soFar, List<Configured<Extrapolation>> chain);

    /** Integrates a trajectory, such as the one so far, to about 1e-9. */
    double integral(Trajectory trajectory, double from, double to);
}
