package org.qalyx.methods.longterm.overtime;

import java.util.List;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Trace;

/** One strategy's discounted cost and effect in one draw, added up to the end of each step. */
record Accrual(double[] costs, double[] effects) {
    /** Differences below this share of the amounts compared are rounding, and must not count as a lead. */
    private static final double ROUNDING = 1e-12;

    static Accrual of(Model model, Trace trace, int strategy, int draw) {
        Decision decision = model.decision();
        return new Accrual(
                cumulative(decision.costs(), model, trace, strategy, draw),
                cumulative(decision.effects(), model, trace, strategy, draw));
    }

    Accrual less(Accrual other) {
        double[] extraCosts = new double[costs.length];
        double[] extraEffects = new double[costs.length];
        for (int step = 0; step < costs.length; step++) {
            extraCosts[step] = difference(costs[step], other.costs[step]);
            extraEffects[step] = difference(effects[step], other.effects[step]);
        }
        return new Accrual(extraCosts, extraEffects);
    }

    double[] netBenefits(Decision decision) {
        double threshold = decision.requireThreshold();
        double[] benefits = new double[costs.length];
        for (int step = 0; step < costs.length; step++) {
            benefits[step] = difference(decision.netBenefit(0, effects[step], threshold), costs[step]);
        }
        return benefits;
    }

    private static double difference(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.abs(b) ? 0 : a - b;
    }

    private static double[] cumulative(List<String> parts, Model model, Trace trace, int strategy, int draw) {
        double[] totals = new double[trace.times().length];
        for (String part : parts) {
            int outcome = model.outcomes().indexOf(part);
            double sum = 0;
            for (int step = 0; step < totals.length; step++) {
                sum += trace.earned(strategy, outcome, step, draw);
                totals[step] += sum;
            }
        }
        return totals;
    }
}
