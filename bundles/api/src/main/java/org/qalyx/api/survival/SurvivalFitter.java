package org.qalyx.api.survival;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Plugin;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;

/**
 * A way to fit any family to data, selected by {@code fit:} in a curve that has {@code data}. Its own arguments, such as
 * {@code data} and {@code covariates}, stand in the curve beside the family's.
 */
@ConsumerType
public interface SurvivalFitter extends Plugin {
    /**
     * Fits once in a run. What it puts in the report appears under {@code evidence} in the results.
     *
     * @param family its arguments are those that the user stated; any may be absent
     */
    SurvivalFit fit(Arguments arguments, Configured<SurvivalFamily> family, Context context, Result report);
}
