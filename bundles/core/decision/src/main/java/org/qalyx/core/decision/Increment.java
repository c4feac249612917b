package org.qalyx.core.decision;

import java.util.OptionalDouble;

/**
 * A strategy against its comparator.
 *
 * @param comparator on the frontier or extendedly dominated: the next cheaper strategy on the frontier; dominated: one
 *     that dominates it
 * @param cost its cost less the comparator's
 * @param effect its effect less the comparator's, with its own sign even where less is better
 * @param icer the cost of a unit gained, or of a unit avoided where less is better; only on the frontier
 */
public record Increment(int comparator, double cost, double effect, OptionalDouble icer) {}
