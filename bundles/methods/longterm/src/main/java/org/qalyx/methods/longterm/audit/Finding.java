package org.qalyx.methods.longterm.audit;

import java.util.List;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Comparison;

/** What the probabilistic analysis shows at one step. */
record Finding(String name, Comparison means, Acceptability acceptability) {
    static Finding of(String name, Simulation simulation) {
        double threshold = simulation.decision().requireThreshold();
        return new Finding(name, Comparison.ofMeans(simulation), Acceptability.at(simulation, threshold));
    }

    String best() {
        return means.strategies().get(acceptability.best());
    }

    double evpi() {
        return acceptability.evpi().value();
    }

    double probability(int strategy) {
        return acceptability.probabilities().get(strategy).value();
    }

    /** Compares a strategy with the comparator alone, whatever the others do. */
    Comparison pair(int comparator, int strategy) {
        return Comparison.of(
                means.decision(),
                List.of(means.strategies().get(comparator), means.strategies().get(strategy)),
                new double[] {means.cost(comparator), means.cost(strategy)},
                new double[] {means.effect(comparator), means.effect(strategy)});
    }
}
