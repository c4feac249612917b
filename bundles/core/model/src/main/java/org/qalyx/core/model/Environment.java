package org.qalyx.core.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.core.source.Sources;

/**
 * What one command compiles its models against.
 *
 * @param fits the curves fitted so far, so that each variant of a model need not fit them again
 */
public record Environment(Plugins plugins, Sources sources, Limits limits, Map<Object, SurvivalFit> fits) {
    public Environment(Plugins plugins, Sources sources, Limits limits) {
        this(plugins, sources, limits, new ConcurrentHashMap<>());
    }
}
