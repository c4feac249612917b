package org.qalyx.methods.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.qalyx.core.decision.Comparison;

/** Finds where the choice changes between two values at which it differs. */
final class Search {
    private static final double PRECISION = 1e-11;
    private static final int MOST_STEPS = 2000;
    private static final double JUMP = 1e-4;

    record Trial(double value, Finding finding) {}

    /**
     * A value at which the choice changes.
     *
     * @param jump whether net benefit leaps past the tie
     */
    record Switch(double value, int below, int above, boolean jump) {}

    private final DoubleFunction<Finding> model;
    private final Optional<Pair> pair;
    private final Trial first;
    private final Trial last;
    private final double tolerance;

    Search(DoubleFunction<Finding> model, Optional<Pair> pair, Trial first, Trial last) {
        this.model = model;
        this.pair = pair;
        this.first = first;
        this.last = last;
        tolerance = Math.max(
                PRECISION * (last.value - first.value),
                4 * Math.ulp(Math.max(Math.abs(first.value), Math.abs(last.value))));
    }

    /** Returns the best of all strategies, or the better of a stated pair, under the usual rules for ties. */
    static int choice(Finding at, Optional<Pair> pair) {
        return pair.map(two -> {
                    Comparison all = at.means();
                    int one = Math.min(two.strategy(), two.comparator());
                    int other = Math.max(two.strategy(), two.comparator());
                    Comparison both = Comparison.of(
                            all.decision(),
                            List.of(all.strategies().get(one), all.strategies().get(other)),
                            new double[] {all.cost(one), all.cost(other)},
                            new double[] {all.effect(one), all.effect(other)});
                    return both.bestAt(at.threshold()) == 0 ? one : other;
                })
                .orElseGet(at::best);
    }

    List<Switch> switches() {
        return between(first, last);
    }

    private List<Switch> between(Trial low, Trial high) {
        int below = choice(low.finding, pair);
        int above = choice(high.finding, pair);
        if (below == above) {
            return List.of();
        }
        Pair rivals = new Pair(below, above);
        if (high.value - low.value <= tolerance) {
            return List.of(found(high, rivals));
        }
        // A tie at an end may last for a stretch, whose edge a root finder would miss.
        if (rivals.netBenefit(low.finding) <= rivals.rounding(low.finding)
                || rivals.netBenefit(high.finding) >= -rivals.rounding(high.finding)) {
            return around(low, trial(low.value + (high.value - low.value) / 2), high);
        }
        Trial root = trial(new BrentSolver(0, tolerance, 0)
                .solve(MOST_STEPS, value -> rivals.netBenefit(model.apply(value)), low.value, high.value));
        int there = choice(root.finding, pair);
        // A third strategy may be best for a stretch that the scan stepped over.
        return there == below || there == above ? List.of(found(root, rivals)) : around(low, root, high);
    }

    private List<Switch> around(Trial low, Trial middle, Trial high) {
        return Stream.concat(between(low, middle).stream(), between(middle, high).stream())
                .toList();
    }

    private Switch found(Trial at, Pair rivals) {
        double step = Math.abs(rivals.netBenefit(first.finding) - rivals.netBenefit(last.finding));
        boolean jump = !at.finding.leads().noisy()
                && Math.abs(rivals.netBenefit(at.finding)) > JUMP * step + 2 * rivals.rounding(at.finding);
        return new Switch(at.value, rivals.strategy(), rivals.comparator(), jump);
    }

    private Trial trial(double value) {
        return new Trial(value, model.apply(value));
    }
}
