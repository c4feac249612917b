package org.qalyx.api.survival;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;

/** A family that is estimated by a method of its own, and not through coefficients. */
@ConsumerType
public interface NonParametricFamily extends SurvivalFamily {
    SurvivalFit estimate(Arguments given, SurvivalData data);
}
