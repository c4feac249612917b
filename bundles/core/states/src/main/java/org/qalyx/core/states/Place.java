package org.qalyx.core.states;

import java.util.List;
import org.qalyx.api.Setting;

/**
 * A state, where time passes, or a chance node, where none does and so nothing is earned per year or per cycle.
 *
 * @param index its position in {@link Network#places}
 * @param set what an arrival changes, in the order written; nothing in a cohort model
 */
public record Place(
        int index,
        String name,
        boolean isState,
        List<Assignment> set,
        Rewards onEntry,
        Rewards perYear,
        Rewards perCycle,
        List<Exit> exits,
        Setting source) {

    public Place {
        set = List.copyOf(set);
        exits = List.copyOf(exits);
    }

    /** Returns the name as a message gives it, such as "the state 'well'". */
    public String title() {
        return (isState ? "the state '" : "the node '") + name + "'";
    }

    /** Tells whether an exit means staying, which neither restarts the clock nor pays {@code on_entry}. */
    public boolean staysBy(Exit exit) {
        return exit.target() == index;
    }
}
