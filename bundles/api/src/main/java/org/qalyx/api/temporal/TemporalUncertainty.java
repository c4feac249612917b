package org.qalyx.api.temporal;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Plugin;
import org.qalyx.api.Trajectory;

/**
 * Doubt about the time after the evidence, selected by {@code method:} under {@code uncertainty}. It only declares
 * parameters, and turns their values into a trajectory. The shell draws them, so they can be pinned, and valued like any
 * other. It acts after the extrapolation, and takes {@code step} as an {@link Extrapolation} does.
 */
@ConsumerType
public interface TemporalUncertainty extends Plugin {
    /**
     * Returns the parameters in a fixed order, by names that the shell prefixes with the input's. They serve every
     * strategy, so arguments that are trajectories or plug-ins cannot be read here.
     */
    Map<String, Distribution> declare(Evidence evidence, Arguments arguments);

    /**
     * Returns the trajectory from the end of the evidence on, as {@link Extrapolation#extend} does.
     *
     * @param values for each declared parameter, its components in this draw
     */
    Trajectory realise(Trajectory soFar, Evidence evidence, Arguments arguments, Map<String, double[]> values);
}
