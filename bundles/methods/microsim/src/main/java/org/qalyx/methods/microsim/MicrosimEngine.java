package org.qalyx.methods.microsim;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.engine.Diagram;
import org.qalyx.api.engine.Patient;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Diagrams;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Pathways;

/** Follows patients cycle by cycle, by the rules that a Markov model applies to a cohort. */
final class MicrosimEngine implements PatientEngine {
    private final Pathways pathways;
    private final Counting counting;
    private final Annuities annuities;
    private final State[] states;
    private final double[] times;

    MicrosimEngine(Pathways pathways, Counting counting) {
        this.pathways = pathways;
        this.counting = counting;
        this.annuities = new Annuities(counting);
        this.times = counting.timeline().times();
        this.states = pathways.network().states().stream()
                .map(place -> new State(
                        pathways.stop(place.index()), counting.timeline().cycleLength()))
                .toArray(State[]::new);
    }

    @Override
    public List<String> states() {
        return pathways.states();
    }

    @Override
    public double[] times() {
        return times.clone();
    }

    @Override
    public List<String> events() {
        return pathways.events();
    }

    @Override
    public Optional<Diagram> diagram() {
        return Optional.of(Diagrams.of(pathways.network()));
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
        Tallies tallies = patient.tracing() ? new Tallies(counting, states.length) : null;
        CycleValues values = new CycleValues(patient, pathways.registry(), times);
        Account account = new Account(counting, annuities, values, tallies);
        return new Walker(states, times, values, account, new Journey(pathways, values, account), tallies);
    }
}
