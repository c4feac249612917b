package org.qalyx.core.states.patient;

/**
 * One use of random numbers.
 *
 * @param slot where {@link Luck} counts its occurrences
 * @param key made from its name alone, so that it is the same in every strategy and survives edits elsewhere
 */
public record Purpose(int slot, long key) {}
