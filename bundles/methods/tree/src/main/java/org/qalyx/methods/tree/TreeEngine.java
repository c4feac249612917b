package org.qalyx.methods.tree;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Diagram;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.states.Diagrams;
import org.qalyx.core.states.cohort.Lanes;
import org.qalyx.core.states.cohort.Layout;
import org.qalyx.core.states.cohort.Ledger;
import org.qalyx.core.states.cohort.Traffic;

/** Passes everyone through the nodes at time zero. A node that many pathways share is evaluated once. */
record TreeEngine(Layout layout, int outcomes) implements CohortEngine {
    @Override
    public List<String> states() {
        return List.of();
    }

    @Override
    public double[] times() {
        return new double[] {0};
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
        return layout.network().nodes().stream()
                .mapToLong(node -> layout.columns(node, 1))
                .sum();
    }

    @Override
    public void evaluate(Block block, Recorder recorder) {
        Lanes lanes = new Lanes(block);
        Ledger ledger = new Ledger(lanes, outcomes, recorder);
        new Traffic(layout, lanes, ledger, recorder).start();
        ledger.settleTimeZero();
    }
}
