package org.qalyx.methods.des;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qalyx.api.engine.Diagram;
import org.qalyx.api.engine.Patient;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Diagrams;
import org.qalyx.core.states.patient.Pathways;
import org.qalyx.core.states.patient.Stop;
import org.qalyx.core.states.patient.Way;

/** The engine: a structure compiled for continuous time, in one strategy and subgroup. Immutable; do not change the arrays. */
final class Plan implements PatientEngine {
    /** An exit and what times it. */
    record Departure(Way way, Timing timing) {}

    private final Pathways pathways;
    private final List<TimedEvent> timedEvents;
    private final Steps steps;
    private final Discount[] discounts;
    private final double[][] discountedCycles;
    private final Departure[][] departures;
    private final BitSet setOnArrival = new BitSet();

    Plan(Pathways pathways, List<TimedEvent> timedEvents, Steps steps, Scope scope) {
        this.pathways = pathways;
        this.timedEvents = timedEvents;
        this.steps = steps;
        discounts = scope.outcomes().stream().map(Discount::new).toArray(Discount[]::new);
        discountedCycles = new double[discounts.length][steps.last() + 1];
        for (int outcome = 0; outcome < discounts.length; outcome++) {
            for (int step = 1; step <= steps.last(); step++) {
                discountedCycles[outcome][step] = discounts[outcome].over(steps.time(step - 1), steps.time(step));
            }
        }
        departures = pathways.network().states().stream()
                .map(state -> inOrderOfPrecedence(pathways.stop(state.index()), scope))
                .toArray(Departure[][]::new);
        pathways.network()
                .places()
                .forEach(place -> place.set().forEach(change -> setOnArrival.set(change.attribute())));
    }

    @Override
    public List<String> states() {
        return pathways.states();
    }

    @Override
    public double[] times() {
        return steps.times();
    }

    @Override
    public List<String> events() {
        return Stream.concat(pathways.events().stream(), timedEvents.stream().map(TimedEvent::name))
                .toList();
    }

    @Override
    public boolean continuous() {
        return true;
    }

    /** An event leaves the patient where they are, so it is a loop on each state in which it can happen. */
    @Override
    public Optional<Diagram> diagram() {
        Diagram moves = Diagrams.of(pathways.network());
        List<Diagram.Link> links = new ArrayList<>(moves.links());
        List<String> states = states();
        for (TimedEvent event : timedEvents) {
            event.states().stream()
                    .mapToObj(states::get)
                    .forEach(state -> links.add(new Diagram.Link(state, state, "event " + event.name())));
        }
        return Optional.of(new Diagram(moves.places(), links));
    }

    @Override
    public int patients() {
        return pathways.patients();
    }

    @Override
    public int histories() {
        return pathways.histories();
    }

    @Override
    public Simulator simulator(Patient patient) {
        return new Lives(this, patient);
    }

    Pathways pathways() {
        return pathways;
    }

    List<TimedEvent> timedEvents() {
        return timedEvents;
    }

    Steps steps() {
        return steps;
    }

    Discount[] discounts() {
        return discounts;
    }

    /** Returns the discounted length of each cycle, by outcome and step. */
    double[][] discountedCycles() {
        return discountedCycles;
    }

    Departure[] departures(int state) {
        return departures[state];
    }

    int stateCount() {
        return departures.length;
    }

    /** Returns the attributes that some state or node sets. */
    BitSet setOnArrival() {
        return setOnArrival;
    }

    /** As in a cohort, hazards act first and a stay takes whoever is left. */
    private static Departure[] inOrderOfPrecedence(Stop state, Scope scope) {
        return Arrays.stream(state.ways())
                .sorted(Comparator.comparing(way -> !way.exit().isHazard()))
                .map(way -> new Departure(way, Timing.of(way, state, scope)))
                .toArray(Departure[]::new);
    }
}
