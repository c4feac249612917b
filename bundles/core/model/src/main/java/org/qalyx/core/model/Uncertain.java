package org.qalyx.core.model;

import org.qalyx.api.Distribution;
import org.qalyx.api.Setting;
import org.qalyx.core.formula.Recipe;

/**
 * A parameter that is drawn, perhaps given others that come before it.
 *
 * @param columns where each component goes among the draws; -1 for one that is pinned
 */
record Uncertain(String name, Recipe<Distribution> distribution, int dimension, int[] columns, Setting source) {}
