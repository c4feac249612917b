package org.qalyx.core.states.patient;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.Place;

/** A state or node, prepared for patients. Immutable; the arrays are shared, so do not change them. */
public final class Stop {
    private final Place place;
    private final Change[] set;
    private final Payment[] onEntry;
    private final Payment[] perYear;
    private final Payment[] perCycle;
    private final Way[] ways;
    private final Way[] chances;
    private final @Nullable Way rest;
    private final boolean mustSumToOne;
    private final Purpose choice;

    Stop(Place place, Network network, Registry registry) {
        this.place = place;
        set = registry.changes(place.set(), place.title());
        onEntry = registry.payments(place.onEntry(), place.title());
        perYear = registry.payments(place.perYear(), place.title());
        perCycle = registry.payments(place.perCycle(), place.title());
        Map<Integer, Integer> repeats = new HashMap<>();
        List<Way> all = new ArrayList<>();
        for (Exit exit : place.exits()) {
            String target = network.places().get(exit.target()).name();
            all.add(new Way(place, exit, target, repeats.merge(exit.target(), 1, Integer::sum), registry));
        }
        ways = all.toArray(Way[]::new);
        chances = all.stream()
                .filter(way -> way.exit().kind() == Exit.Kind.PROBABILITY)
                .sorted(Comparator.comparing(Way::stays))
                .toArray(Way[]::new);
        rest = all.stream()
                .filter(way -> way.exit().kind() == Exit.Kind.REST)
                .findFirst()
                .orElse(null);
        mustSumToOne = rest == null && (!place.isState() || all.stream().anyMatch(Way::stays));
        choice = registry.purpose("choice", place.name());
    }

    public Place place() {
        return place;
    }

    public Payment[] perYear() {
        return perYear;
    }

    public Payment[] perCycle() {
        return perCycle;
    }

    /** Returns all the exits, in the order written. */
    public Way[] ways() {
        return ways;
    }

    Change[] set() {
        return set;
    }

    Payment[] onEntry() {
        return onEntry;
    }

    /** Returns the exits by probability, with those that stay last. */
    Way[] chances() {
        return chances;
    }

    @Nullable
    Way rest() {
        return rest;
    }

    boolean mustSumToOne() {
        return mustSumToOne;
    }

    Purpose choice() {
        return choice;
    }
}
