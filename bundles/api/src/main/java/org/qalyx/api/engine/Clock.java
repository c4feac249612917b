package org.qalyx.api.engine;

/** What time is counted from. */
public enum Clock {
    /** The start of the model. */
    MODEL,
    /** Arrival in the current state. */
    STATE
}
