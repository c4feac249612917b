package org.qalyx.core.states.patient;

import org.qalyx.api.Setting;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.states.Meaning;

/**
 * A formula with a slot in which {@link Values} can remember it.
 *
 * @param where the owner as a message names it, such as "the state 'well'"
 */
public record Term(
        int slot,
        Formula formula,
        Meaning meaning,
        String where,
        Setting source,
        boolean onModelClock,
        boolean onStateClock,
        boolean personal) {
    /** Tells whether the value holds until an attribute changes. */
    public boolean isSteady() {
        return !onModelClock && !onStateClock;
    }
}
