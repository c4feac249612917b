package org.qalyx.methods.markov;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Diagram;
import org.qalyx.api.engine.Recorder;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Diagrams;
import org.qalyx.core.states.Place;
import org.qalyx.core.states.cohort.Departures;
import org.qalyx.core.states.cohort.Lanes;
import org.qalyx.core.states.cohort.Layout;
import org.qalyx.core.states.cohort.Ledger;
import org.qalyx.core.states.cohort.Traffic;

/** Follows a cohort cycle by cycle: count those present, move them, and count again. */
record MarkovEngine(Layout layout, Counting counting) implements CohortEngine {
    @Override
    public List<String> states() {
        return layout.network().states().stream().map(Place::name).toList();
    }

    @Override
    public double[] times() {
        return counting.timeline().times();
    }

    @Override
    public List<String> events() {
        return layout.events();
    }

    @Override
    public Optional<Diagram> diagram() {
        return Optional.of(Diagrams.of(layout.network()));
    }

    @Override
    public long workingSize() {
        Timeline timeline = counting.timeline();
        return layout.network().places().stream()
                .mapToLong(place -> layout.columns(
                        place, place.isState() ? Departures.longestStay(place, timeline) : timeline.cycles()))
                .sum();
    }

    @Override
    public void evaluate(Block block, Recorder recorder) {
        Lanes lanes = new Lanes(block);
        Ledger ledger = new Ledger(lanes, counting.outcomes(), recorder);
        Traffic traffic = new Traffic(layout, lanes, ledger, recorder);
        Occupants[] states = layout.network().states().stream()
                .map(state ->
                        new Occupants(layout.site(state, lanes), layout.isClocked(state.index()), counting, traffic))
                .toArray(Occupants[]::new);
        traffic.start();
        for (Occupants state : states) {
            state.admit(0);
            state.trace(0, recorder);
        }
        ledger.settleTimeZero();
        for (int cycle = 1; cycle <= counting.timeline().cycles(); cycle++) {
            lanes.beginCycle(cycle);
            for (Occupants state : states) {
                state.earn(cycle, Counting.Edge.OPENING);
                state.depart(cycle);
            }
            traffic.passOtherNodes();
            for (Occupants state : states) {
                state.admit(cycle);
                state.earn(cycle, Counting.Edge.CLOSING);
                state.trace(cycle, recorder);
            }
            ledger.settle(cycle, counting);
        }
    }
}
