package org.qalyx.api.analysis;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;
import org.qalyx.api.result.Result;

/**
 * A command that works on data and needs no model, called as {@code qalyx NAME}. The first argument of its signature is
 * given by position, as are any marked {@link org.qalyx.api.Argument#byPosition}, and the others as options. A result whose value {@code passed} is false ends the command with status 1.
 */
@ConsumerType
public interface Tool extends Plugin {
    Result run(Arguments arguments, Context context);

    /** Runs the tool for the shell. One that has probabilistic draws overrides this, so that they can be stored too. */
    default Report report(Arguments arguments, Context context) {
        return new Report(run(arguments, context), Optional.empty());
    }

    /**
     * Tells whether the tool does nothing but work out a result from its arguments and the seed. Only such a tool is
     * rerun by {@code qalyx reproduce}; one that writes or installs anything must not say so.
     */
    default boolean onlyComputes() {
        return false;
    }
}
