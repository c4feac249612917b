package org.qalyx.api.engine;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;

/**
 * A kind of model, selected by {@code structure.type}. If its signature has a number named {@code cycle}, that is the
 * cycle length behind {@link Scope#timeline} and the built-in names {@code cycle} and {@code dt}.
 */
@ConsumerType
public interface ModelType extends Plugin {
    /**
     * Checks the structure and prepares it for one strategy in one subgroup. Report as many faults at once as can be
     * found. States and times must be the same for every strategy.
     */
    Engine compile(Arguments arguments, Scope scope);
}
