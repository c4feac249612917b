package org.qalyx.core.model;

import org.qalyx.api.Distribution;
import org.qalyx.api.Setting;
import org.qalyx.core.formula.Recipe;

/**
 * A parameter that is drawn, perhaps given others that come before it.
 *
 * @param atBase the distribution in the base case, which serves every draw unless it depends on others
 * @param columns where each component goes among the draws; -1 for one that is pinned
 */
record Uncertain(String name, Recipe<Distribution> distribution, Distribution atBase, int[] columns, Setting source) {}
