package org.qalyx.api.information;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;

/** A way to find the expected value of perfect information on some parameters, selected by {@code method:}. */
@ConsumerType
public interface EvppiEstimator extends Plugin {
    /**
     * Values one group. It may be called for several groups at once.
     *
     * @param parameters one or more columns of the draws, none of them constant
     * @param random a stream of the group's own
     * @param group where the user named the group, for errors
     */
    Valuation estimate(
            Arguments arguments, Inquiry inquiry, List<String> parameters, RandomStream random, Setting group);
}
