package org.qalyx.api.analysis;

import org.qalyx.api.Setting;

/**
 * A curve or a variable that states where its evidence ends.
 *
 * @param evidence that time in the base case, in years; the earliest, if it differs by strategy or subgroup
 * @param source its entry, whose path leads to its {@code extrapolation} and {@code uncertainty} for {@link Model#with}
 */
public record Exposure(String name, double evidence, boolean isCurve, Setting source) {}
