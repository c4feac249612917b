package org.qalyx.core.states.cohort;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.numerics.Vectors;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.Place;

/** The people who are on their way within a cycle: passes them through the nodes, and holds them for the states. */
public final class Traffic {
    private record Node(int index, Payout onEntry, @Nullable Chances branches) {}

    private final Layout layout;
    private final Lanes lanes;
    private final Ledger ledger;
    private final Recorder recorder;
    private final int stateCount;
    private final Tally[] arrivals;
    private final boolean[] ignored;
    private final Node[] nodes;
    private final BitSet clockedNodesWaiting = new BitSet();
    private final BitSet otherNodesWaiting = new BitSet();

    public Traffic(Layout layout, Lanes lanes, Ledger ledger, Recorder recorder) {
        Network network = layout.network();
        this.layout = layout;
        this.lanes = lanes;
        this.ledger = ledger;
        this.recorder = recorder;
        this.stateCount = network.states().size();
        this.arrivals = new Tally[network.places().size()];
        this.ignored = new boolean[arrivals.length];
        for (Place place : network.places()) {
            arrivals[place.index()] = new Tally(lanes.size());
            ignored[place.index()] = !recorder.tracing() && isInert(place);
        }
        this.nodes = network.nodesInOrder().stream().map(this::node).toArray(Node[]::new);
    }

    /** Sends everyone to the start, and through any nodes that follow it. */
    public void start() {
        lanes.moveTo(1, 1);
        send(layout.network().start().index(), lanes.ones(), lanes.ones());
        passClockedNodes();
        passOtherNodes();
    }

    /** Empties the nodes that see the clock of the state just left. Call this before that clock moves. */
    public void passClockedNodes() {
        pass(clockedNodesWaiting);
    }

    /** Empties the other nodes, once for everyone who moves in a cycle. They never lead to a clocked node. */
    public void passOtherNodes() {
        pass(otherNodesWaiting);
    }

    /** Hands over those who have arrived at a place, if any have. The column holds until more are sent there. */
    public double @Nullable [] takeArrivals(int place) {
        if (arrivals[place].isEmpty()) {
            return null;
        }
        double[] people = arrivals[place].take();
        return Vectors.anyPositive(people, lanes.size()) ? people : null;
    }

    public Ledger ledger() {
        return ledger;
    }

    void send(int target, double[] people, double[] share) {
        if (ignored[target]) {
            return;
        }
        arrivals[target].add(1, people, share);
        if (target >= stateCount) {
            (layout.isClocked(target) ? clockedNodesWaiting : otherNodesWaiting).set(layout.rank(target));
        }
    }

    private void pass(BitSet waiting) {
        for (int rank = waiting.nextSetBit(0); rank >= 0; rank = waiting.nextSetBit(rank + 1)) {
            waiting.clear(rank);
            Node node = nodes[rank];
            double[] people = takeArrivals(node.index());
            if (people == null) {
                continue;
            }
            if (recorder.tracing()) {
                recorder.count(node.index() - stateCount, people);
            }
            node.onEntry().payOnce(people);
            Chances branches = node.branches();
            if (branches != null) {
                branches.sendStated(people);
                branches.sendRest(people);
            }
        }
    }

    private Node node(Place place) {
        Site site = layout.site(place, lanes);
        return new Node(
                place.index(),
                new Payout(site, place.onEntry().amounts(), 1, ledger),
                place.exits().isEmpty() ? null : new Chances(site, place.exits(), this));
    }

    /** Tells whether a place, such as death, matters to the trace alone. */
    private static boolean isInert(Place place) {
        return place.exits().isEmpty()
                && place.onEntry().isEmpty()
                && place.perYear().isEmpty()
                && place.perCycle().isEmpty();
    }
}
