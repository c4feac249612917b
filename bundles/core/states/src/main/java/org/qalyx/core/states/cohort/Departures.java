package org.qalyx.core.states.cohort;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.numerics.Vectors;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Place;

/** All the exits of a state, in the order in which they act: hazards, probabilities, fixed stays and the rest. */
public final class Departures {
    private final Lanes lanes;
    private final @Nullable Hazards hazards;
    private final @Nullable Chances chances;
    private final @Nullable FixedStays stays;

    public Departures(Site site, double cycleLength, Traffic traffic) {
        List<Exit> exits = site.place().exits();
        List<Exit> byHazard = new ArrayList<>(exits);
        byHazard.removeIf(exit -> !exit.isHazard());
        List<Exit> byStay = new ArrayList<>(exits);
        byStay.removeIf(exit -> exit.kind() != Exit.Kind.AFTER);
        lanes = site.lanes();
        hazards = byHazard.isEmpty() ? null : new Hazards(site, byHazard, cycleLength, traffic);
        stays = byStay.isEmpty() ? null : new FixedStays(site, byStay, cycleLength, traffic);
        chances = byHazard.size() + byStay.size() == exits.size() ? null : new Chances(site, exits, traffic);
    }

    /** Returns the highest {@code state_cycle} that anyone can have in a state, whatever the draw. */
    public static int longestStay(Place state, Timeline timeline) {
        boolean listsItself = state.exits().stream().anyMatch(state::staysBy);
        double longest = timeline.cycles() + 1;
        for (Exit exit : state.exits()) {
            if (exit.kind() == Exit.Kind.REST && !listsItself) {
                return 1;
            }
            if (exit.kind() == Exit.Kind.AFTER) {
                double years = exit.formula().constant().orElse(Double.POSITIVE_INFINITY);
                longest = Math.min(longest, Exit.lastCycle(years, timeline.cycleLength()));
            }
        }
        return (int) longest;
    }

    /** Makes one cycle's moves at the current clocks, and returns whether anybody stays, as {@code people} then says. */
    public boolean act(double[] people) {
        if (hazards != null) {
            hazards.act(people);
        }
        if (stays == null) {
            return (chances == null || chances.sendAll(people)) && Vectors.anyPositive(people, lanes.size());
        }
        stays.act(people, chances == null ? lanes.ones() : chances.sendStated(people));
        return (chances == null || chances.sendRest(people)) && Vectors.anyPositive(people, lanes.size());
    }
}
