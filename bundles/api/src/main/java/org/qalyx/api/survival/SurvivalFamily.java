package org.qalyx.api.survival;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;

/** A family of survival curves, selected by {@code family:}. */
@ConsumerType
public interface SurvivalFamily extends Plugin {
    /**
     * Makes the curve, in the time unit of its arguments; the shell converts to years. It is called for every draw, so
     * keep it cheap.
     */
    Curve curve(Arguments arguments);
}
