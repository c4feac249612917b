package org.qalyx.core.states.patient;

/** An amount, and the index of the outcome to which it adds. */
public record Payment(int outcome, Term amount) {}
