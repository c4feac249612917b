package org.qalyx.methods.evppi.nested;

import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Model;

/** The costs and effects of one outer draw, summed in four parts of its inner draws, whose disagreement shows the bias. */
final class InnerMeans {
    static final int PARTS = 4;

    private final int draws;
    private final double[] costs;
    private final double[] effects;

    InnerMeans(Model.Sums sums, int draws) {
        this.draws = draws;
        this.costs = sums.costs();
        this.effects = sums.effects();
    }

    int strategies() {
        return costs.length / PARTS;
    }

    /** Returns a strategy's mean net benefit in the parts whose bits are set. */
    double benefit(int strategy, int parts, Decision decision, double threshold) {
        double cost = 0;
        double effect = 0;
        int count = 0;
        for (int part = 0; part < PARTS; part++) {
            if ((parts >> part & 1) != 0) {
                cost += costs[strategy * PARTS + part];
                effect += effects[strategy * PARTS + part];
                count += (draws - part + PARTS - 1) / PARTS;
            }
        }
        return decision.netBenefit(cost / count, effect / count, threshold);
    }
}
