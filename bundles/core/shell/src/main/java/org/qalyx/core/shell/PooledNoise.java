package org.qalyx.core.shell;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.qalyx.api.analysis.Noise;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/** Pools the covariances between patients over all draws, which must be added in order. */
final class PooledNoise {
    private final CompiledModel model;
    private final List<Subgroup> subgroups;
    private final int patients;
    private final int draws;
    private final int size;
    private final double[][] triangles;

    PooledNoise(Workload work, int patients) {
        this.model = work.model();
        this.subgroups = work.subgroups();
        this.patients = patients;
        this.draws = work.draws().count();
        this.size = patients > 1 ? model.strategies().size() * model.outcomes().size() : 0;
        this.triangles = new double[subgroups.size()][size * (size + 1) / 2];
    }

    void add(BlockResults block) {
        for (int group = 0; group < triangles.length; group++) {
            double[] part = block.bySubgroup().get(group).covariances();
            for (int cell = 0; cell < part.length; cell++) {
                triangles[group][cell] += part[cell];
            }
        }
    }

    Simulation inSubgroup(int group, Simulation simulation) {
        return attach(simulation, other -> other == group ? 1 : 0);
    }

    /** Subgroups have patients of their own, so their variances add up by the squares of their shares. */
    Simulation overall(Simulation simulation) {
        return attach(
                simulation,
                group -> subgroups.size() == 1 ? 1 : subgroups.get(group).share());
    }

    private Simulation attach(Simulation simulation, IntToDoubleFunction shares) {
        if (size == 0) {
            return simulation;
        }
        double[][] covariance = new double[size][size];
        for (int group = 0; group < triangles.length; group++) {
            double share = shares.applyAsDouble(group);
            int cell = 0;
            for (int i = 0; share > 0 && i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] += share * share * triangles[group][cell++] / draws;
                    covariance[j][i] = covariance[i][j];
                }
            }
        }
        return simulation.withNoise(new Noise(patients, model.outcomes().size(), covariance));
    }
}
