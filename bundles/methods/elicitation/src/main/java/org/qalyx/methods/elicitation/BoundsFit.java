package org.qalyx.methods.elicitation;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.qalyx.core.numerics.Portable;

/**
 * Least squares between two quantiles and two bounds.
 *
 * @param tail the probability that should lie beyond each bound
 */
record BoundsFit(double low, double high, double tail, Family family) {
    private static final double GROWTH = 1.25;
    private static final int MOST_STEPS = 150;

    /** The furthest that a quantile may be from its bound, as a share of the distance between the bounds. */
    private static final double WORST_MISS = 0.25;

    /** The most probability that may lie beyond a bound, on top of {@link #tail}. */
    private static final double WORST_EXCESS = 0.05;

    /**
     * Widens the distribution from a spread that is too narrow until the fit stops improving. The first minimum is the
     * one wanted: with a fixed mean, a skewed family meets the upper bound again once nearly all of it has piled up at 0.
     */
    Fitted nearest(DoubleFunction<Fitted> bySpread, double narrow) {
        double spread = narrow;
        double least = squares(bySpread.apply(spread));
        for (int i = 0; i < MOST_STEPS; i++) {
            double next = squares(bySpread.apply(spread * GROWTH));
            if (!(next < least)) {
                break;
            }
            least = next;
            spread *= GROWTH;
        }
        return bySpread.apply(new BrentOptimizer(1e-10, Double.MIN_NORMAL)
                .optimize(
                        new MaxEval(10_000),
                        new UnivariateObjectiveFunction(s -> squares(bySpread.apply(s))),
                        GoalType.MINIMIZE,
                        new SearchInterval(spread / GROWTH, spread * GROWTH, spread))
                .getPoint());
    }

    boolean isNear(Fitted fit) {
        return fit.isFinite()
                && Math.abs(miss(fit.quantile(tail), low)) <= WORST_MISS
                && Math.abs(miss(fit.quantile(1 - tail), high)) <= WORST_MISS;
    }

    /** A quantile can be near its bound with much of the distribution squeezed between them. */
    boolean holdsEnough(Fitted fit) {
        return fit.quantile(tail + WORST_EXCESS) >= low && fit.quantile(1 - tail - WORST_EXCESS) <= high;
    }

    /** No quantile can reach a bound at the end of the support, and chasing it would push the other past its own. */
    private double squares(Fitted fit) {
        double below = low == family.min() ? 0 : miss(fit.quantile(tail), low);
        double above = high == family.max() ? 0 : miss(fit.quantile(1 - tail), high);
        return below * below + above * above;
    }

    private double miss(double quantile, double bound) {
        return family.name().equals("lognormal")
                ? Portable.log(quantile / bound) / Portable.log(high / low)
                : (quantile - bound) / (high - low);
    }
}
