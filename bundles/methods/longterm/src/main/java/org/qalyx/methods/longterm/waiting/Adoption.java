package org.qalyx.methods.longterm.waiting;

import java.util.Arrays;
import org.qalyx.api.analysis.Simulation;

/** The strategy that might be adopted, and the current practice that it would replace. */
record Adoption(int strategy, int comparator, double threshold) {
    /** Returns the incremental net benefit in each draw. */
    double[] leads(Simulation simulation) {
        double[] own = simulation.netBenefits(strategy, threshold);
        double[] other = simulation.netBenefits(comparator, threshold);
        Arrays.setAll(own, draw -> own[draw] - other[draw]);
        return own;
    }
}
