package org.qalyx.core.states;

import java.util.BitSet;
import java.util.List;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Scope;

/**
 * The checked states and nodes of one strategy in one subgroup. Immutable.
 *
 * @param places the states and then the nodes, each in the order written
 * @param start where everyone is at time zero
 * @param nodesInOrder the nodes, each before all those to which it leads, unless they form a loop
 */
public record Network(List<Place> places, Place start, List<Place> nodesInOrder) {
    public static final Argument START = Argument.of(
            Argument.Kind.SETTING, "start", "Where everyone begins: one name, or a name for each strategy.");
    public static final Argument STATES =
            Argument.of(Argument.Kind.SETTING, "states", "The states by name, with their rewards and exits.");
    public static final Argument NODES =
            Argument.of(Argument.Kind.SETTING, "nodes", "The chance nodes by name, with their rewards and branches.");

    /** Cohort engines list this argument only so that they can say which engine to choose instead. */
    public static final Argument NO_ATTRIBUTES = Argument.of(
                    Argument.Kind.SETTING, "attributes", "Not allowed here: attributes need microsim or des.")
            .optional();

    public static final Argument NO_PATIENT_FILE = Argument.of(
                    Argument.Kind.SETTING, "patient_file", "Not allowed here: a patient file needs microsim or des.")
            .optional();

    public Network {
        places = List.copyOf(places);
        nodesInOrder = List.copyOf(nodesInOrder);
    }

    /** Reads a structure that has only nodes, of which those without branches are leaves. */
    public static Network readTree(Arguments arguments, Scope scope) {
        return new NetworkReader(arguments, scope, Mover.TREE).read();
    }

    /** Reads a structure in which a cohort moves between states, perhaps through nodes. */
    public static Network readCohort(Arguments arguments, Scope scope) {
        return new NetworkReader(arguments, scope, Mover.COHORT).read();
    }

    /** Reads a structure for patients, who may have attributes set, draw their stays, and loop through nodes. */
    public static Network readPatients(Arguments arguments, Scope scope, boolean continuous) {
        Mover mover = continuous ? Mover.PATIENT_IN_CONTINUOUS_TIME : Mover.PATIENT_IN_CYCLES;
        return new NetworkReader(arguments, scope, mover).read();
    }

    public List<Place> states() {
        return places.subList(0, places.size() - nodesInOrder.size());
    }

    public List<Place> nodes() {
        return places.subList(places.size() - nodesInOrder.size(), places.size());
    }

    /**
     * Returns the places at which people must be told apart by time in state: for the sake of the place's own formulas,
     * or of those of a node further on, which see the clock of the state just left.
     */
    public BitSet needingStateClock() {
        BitSet needing = new BitSet();
        for (int i = nodesInOrder.size() - 1; i >= 0; i--) {
            Place node = nodesInOrder.get(i);
            needing.set(node.index(), node.onEntry().dependsOn(Clock.STATE) || exitsNeedClock(node, needing));
        }
        for (Place state : states()) {
            boolean earns =
                    state.perYear().dependsOn(Clock.STATE) || state.perCycle().dependsOn(Clock.STATE);
            needing.set(state.index(), earns || exitsNeedClock(state, needing));
        }
        return needing;
    }

    /** Returns the places to which some state leads, so that people may arrive there after time zero. */
    public BitSet enteredLater() {
        BitSet entered = new BitSet();
        states().forEach(state -> markTargets(state, entered));
        for (Place node : nodesInOrder) {
            if (entered.get(node.index())) {
                markTargets(node, entered);
            }
        }
        return entered;
    }

    private boolean exitsNeedClock(Place place, BitSet needing) {
        return place.exits().stream()
                .anyMatch(exit ->
                        exit.needsStateClock() || (!places.get(exit.target()).isState() && needing.get(exit.target())));
    }

    private static void markTargets(Place place, BitSet targets) {
        place.exits().stream().filter(exit -> !place.staysBy(exit)).forEach(exit -> targets.set(exit.target()));
    }
}
