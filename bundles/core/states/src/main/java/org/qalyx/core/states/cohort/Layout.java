package org.qalyx.core.states.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.qalyx.api.engine.Clock;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.Place;
import org.qalyx.core.states.Rewards;

/** What {@link Traffic} needs to know of a network, worked out once for all blocks. Immutable. */
public final class Layout {
    private final Network network;
    private final BitSet clocked;
    private final BitSet enteredLater;
    private final int[] ranks;

    public Layout(Network network) {
        this.network = network;
        this.clocked = network.needingStateClock();
        this.enteredLater = network.enteredLater();
        this.ranks = new int[network.places().size()];
        Arrays.fill(ranks, -1);
        for (int rank = 0; rank < network.nodesInOrder().size(); rank++) {
            ranks[network.nodesInOrder().get(rank).index()] = rank;
        }
    }

    public Network network() {
        return network;
    }

    /** Tells whether people at a place must be told apart by time in state. */
    public boolean isClocked(int place) {
        return clocked.get(place);
    }

    public Site site(Place place, Lanes lanes) {
        return new Site(place, lanes, enteredLater.get(place.index()));
    }

    /** Returns the names of the nodes, whose arrivals are the engine's events. */
    public List<String> events() {
        return network.nodes().stream().map(Place::name).toList();
    }

    /** Returns a generous count of the columns that a place holds, if nobody stays beyond the given cycles. */
    public long columns(Place place, int longestStay) {
        long columns = 6 + 4L * place.exits().size();
        long perRow = 3;
        List<Rewards> rewards = new ArrayList<>(List.of(place.onEntry(), place.perYear(), place.perCycle()));
        for (Exit exit : place.exits()) {
            rewards.add(exit.rewards());
            perRow += exit.needsStateClock() ? 3 : 0;
        }
        for (Rewards paid : rewards) {
            columns += paid.amounts().size();
            perRow += paid.dependsOn(Clock.STATE) ? paid.amounts().size() : 0;
        }
        boolean tabulated = isClocked(place.index()) && enteredLater.get(place.index());
        return columns + (tabulated ? longestStay * (perRow + place.exits().size()) : 0);
    }

    /** Returns a node's position in {@link Network#nodesInOrder}, or -1 for a state. */
    int rank(int place) {
        return ranks[place];
    }
}
