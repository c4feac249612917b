package org.qalyx.methods.partitionedsurvival;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Diagram;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Diagrams;
import org.qalyx.core.states.Partition;
import org.qalyx.core.states.Place;

/** A partitioned-survival model, compiled for one strategy in one subgroup. */
record PartitionedEngine(Partition partition, Counting counting) implements CohortEngine {
    /** The columns that a state holds for its curve and its share, besides those for its rewards. */
    private static final long COLUMNS_A_STATE = 6;

    @Override
    public List<String> states() {
        return partition.states().stream().map(Place::name).toList();
    }

    @Override
    public double[] times() {
        return counting.timeline().times();
    }

    @Override
    public List<String> events() {
        return Cohort.events(partition);
    }

    /** The model has no transitions: a link only names the curve that parts a state from the worse ones. */
    @Override
    public Optional<Diagram> diagram() {
        List<Place> states = partition.states();
        return Optional.of(new Diagram(
                states.stream()
                        .map(state -> Diagrams.place(
                                state, state.index() == partition.first().index()))
                        .toList(),
                IntStream.range(0, states.size() - 1)
                        .mapToObj(i -> new Diagram.Link(
                                states.get(i).name(),
                                states.get(i + 1).name(),
                                "until " + partition.boundaries().get(i).name()))
                        .toList()));
    }

    @Override
    public long workingSize() {
        return (partition.states().size() + 1) * (COLUMNS_A_STATE + 2L * counting.outcomes());
    }

    @Override
    public void evaluate(Block block, Recorder recorder) {
        new Cohort(partition, counting, block, recorder).follow();
    }
}
