package org.qalyx.methods.psa;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.numerics.Summary;

/** The incremental net benefit of the strategy that is best on average, over the next best that differs from it. */
record Lead(int best, int next, double threshold) {
    /** There is none without a threshold and two strategies. */
    static Optional<Lead> of(Comparison means) {
        if (means.best().isEmpty()) {
            return Optional.empty();
        }
        double threshold = means.decision().requireThreshold();
        int best = means.bestAt(threshold);
        List<Integer> twins = means.equalTo(best);
        return means.byCost().stream()
                .filter(strategy -> strategy != best)
                .max(Comparator.<Integer, Boolean>comparing(strategy -> !twins.contains(strategy))
                        .thenComparingDouble(strategy -> means.netBenefit(strategy, threshold)))
                .map(next -> new Lead(best, next, threshold));
    }

    Estimate in(Simulation simulation) {
        double[] costs = simulation.costs(best);
        double[] effects = simulation.effects(best);
        double[] otherCosts = simulation.costs(next);
        double[] otherEffects = simulation.effects(next);
        Decision decision = simulation.decision();
        double[] leads = new double[costs.length];
        for (int draw = 0; draw < leads.length; draw++) {
            leads[draw] =
                    decision.netBenefit(costs[draw] - otherCosts[draw], effects[draw] - otherEffects[draw], threshold);
        }
        Summary.Spread summary = Summary.spreadOf(leads, simulation.draws().replicates());
        if (!Double.isFinite(summary.sd())) {
            throw decision.source()
                    .fault(
                            "The incremental net benefit is too large to work with.",
                            "Check the sizes and units of the costs, the effects and the threshold.");
        }
        return new Estimate(summary.mean(), summary.error());
    }

    String label(Simulation simulation) {
        return simulation.strategies().get(best) + " over "
                + simulation.strategies().get(next);
    }
}
