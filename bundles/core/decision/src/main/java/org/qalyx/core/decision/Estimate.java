package org.qalyx.core.decision;

import java.util.OptionalDouble;

/**
 * A mean over draws.
 *
 * @param error its Monte Carlo standard error; a single replicate gives none
 */
public record Estimate(double value, OptionalDouble error) {}
