package org.qalyx.methods.anova;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Context;
import org.qalyx.core.numerics.Moments;

/** Standard errors of the hybrid estimates, from repeating the shrinkage without each of several groups of draws. */
final class Jackknife {
    private static final int GROUPS = 20;

    private final List<Prospect> repeats;

    Jackknife(Increments increments, double threshold, Context context) {
        int groups = Math.min(GROUPS, increments.draws());
        RandomStream random = context.random();
        repeats = context.inParallel(
                "Finding standard errors",
                groups,
                group -> new Shrinkage(increments.without(group, groups))
                        .hybrid()
                        .over(List.of(threshold), random.fork("jackknife"))
                        .get(0));
    }

    double error(ToDoubleFunction<Prospect> quantity) {
        Moments moments = new Moments();
        repeats.forEach(repeat -> moments.add(quantity.applyAsDouble(repeat), 1));
        return (repeats.size() - 1) * moments.standardError().orElseThrow();
    }
}
