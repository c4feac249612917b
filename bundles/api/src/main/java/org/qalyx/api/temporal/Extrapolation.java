package org.qalyx.api.temporal;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;
import org.qalyx.api.Trajectory;

/**
 * An assumption about the time after the evidence, selected by {@code method:} under {@code extrapolation}. It acts on a
 * variable's value or a curve's hazard, draws no random numbers, and may follow others in a chain. Every extrapolation
 * also takes {@code step}, which the shell applies in {@link Evidence#elapsed}.
 */
@ConsumerType
public interface Extrapolation extends Plugin {
    /**
     * Returns the trajectory from the end of the evidence on; the shell never asks it about an earlier time. It is
     * called for every draw. The shell knows the breaks of {@code soFar}, of the arguments and of the steps; declare
     * any others with {@link Trajectory#withBreaks}.
     */
    Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments);
}
