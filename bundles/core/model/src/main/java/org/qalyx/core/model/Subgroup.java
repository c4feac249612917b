package org.qalyx.core.model;

import java.util.List;
import org.qalyx.api.engine.Engine;

/**
 * A part of the population, with an engine for each strategy. A model without subgroups has one, with an empty name.
 *
 * @param share normalised, so that all sum to 1
 */
public record Subgroup(String name, double share, List<Engine> engines) {}
