package org.qalyx.core.model;

import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.core.source.Sources;

/** What one command compiles its models against. */
public record Environment(Plugins plugins, Sources sources, Limits limits, Estimates estimates) {}
