package org.qalyx.core.states.patient;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.Place;

/** A structure read for patients, in one strategy and subgroup. Immutable once its engine is compiled. */
public final class Pathways {
    private final Registry registry = new Registry();
    private final Network network;
    private final Stop[] stops;
    private final Attributes attributes;
    private final int patients;
    private final int histories;
    private final long mostEvents;

    private Pathways(Arguments arguments, Scope scope, boolean continuous) {
        Faults faults = new Faults();
        Registry slots = registry;
        patients = faults.attempt(() -> PatientArguments.patients(arguments, scope))
                .orElse(0);
        histories = faults.attempt(() -> PatientArguments.histories(arguments, scope))
                .orElse(0);
        Optional<Attributes> first = faults.attempt(() -> new Attributes(arguments, scope, slots));
        Optional<Network> read = faults.attempt(() -> Network.readPatients(arguments, scope, continuous));
        faults.throwIfAny();
        attributes = first.orElseThrow();
        network = read.orElseThrow();
        stops = network.places().stream()
                .map(place -> new Stop(place, read.orElseThrow(), slots))
                .toArray(Stop[]::new);
        mostEvents = scope.limits().get("patient_events");
    }

    /** Reads {@code start}, {@code states}, {@code nodes} and all of {@link PatientArguments}. */
    public static Pathways read(Arguments arguments, Scope scope, boolean continuous) {
        return new Pathways(arguments, scope, continuous);
    }

    public Network network() {
        return network;
    }

    public Registry registry() {
        return registry;
    }

    /** Returns a place by its index; the states come first. */
    public Stop stop(int index) {
        return stops[index];
    }

    public int patients() {
        return patients;
    }

    public int histories() {
        return Math.min(histories, patients);
    }

    public List<String> states() {
        return network.states().stream().map(Place::name).toList();
    }

    /** Returns the names of the nodes, whose arrivals {@link Journey#report} counts as the first events. */
    public List<String> events() {
        return network.nodes().stream().map(Place::name).toList();
    }

    Attributes attributes() {
        return attributes;
    }

    long mostEvents() {
        return mostEvents;
    }
}
