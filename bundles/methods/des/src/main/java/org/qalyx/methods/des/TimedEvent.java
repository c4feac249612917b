package org.qalyx.methods.des;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Setting;
import org.qalyx.core.states.patient.Change;
import org.qalyx.core.states.patient.Payment;
import org.qalyx.core.states.patient.Term;

/**
 * An entry of {@code structure.events}. Immutable; do not change the arrays or sets.
 *
 * @param states those in which it can happen, by index
 * @param changed the attributes that it sets, by index
 */
record TimedEvent(
        String name,
        Setting source,
        BitSet states,
        @Nullable Term when,
        Timing timing,
        boolean repeats,
        Change[] set,
        BitSet changed,
        Payment[] rewards) {}
