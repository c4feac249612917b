package org.qalyx.methods.partitionedsurvival;

import java.util.List;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.states.Counting;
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

    @Override
    public long workingSize() {
        return (partition.states().size() + 1) * (COLUMNS_A_STATE + 2L * counting.outcomes());
    }

    @Override
    public void evaluate(Block block, Recorder recorder) {
        new Cohort(partition, counting, block, recorder).follow();
    }
}
