package org.qalyx.api.sampling;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;

/**
 * A kind of distribution that takes work to find, such as a posterior. The shell estimates it once in a run, so its
 * arguments cannot be uncertain. Register it as a {@link DistributionFamily}.
 */
@ConsumerType
public interface EstimatedFamily extends DistributionFamily {
    /** Finds the distribution. What it puts in the report, warnings too, appears under {@code evidence} in the results. */
    Distribution estimate(Arguments arguments, Context context, Result report);

    @Override
    default Distribution distribution(Arguments arguments) {
        throw arguments
                .source()
                .fault(
                        "This distribution is estimated from data, which cannot be done here.",
                        "Define it under 'parameters'.");
    }
}
