package org.qalyx.core.mcmc;

import java.util.Arrays;
import org.qalyx.api.Univariate;
import org.qalyx.core.numerics.Summary;

/** Gives each draw of one column the same probability. */
final class ColumnDraws implements Univariate {
    private final double[] sorted;
    private final Summary summary;

    ColumnDraws(double[] column) {
        sorted = column.clone();
        Arrays.sort(sorted);
        summary = Summary.of(column, column.length);
    }

    static int rank(double p, int count) {
        return Math.max(0, (int) Math.ceil(p * count) - 1);
    }

    @Override
    public double mean() {
        return summary.mean();
    }

    @Override
    public double sd() {
        return summary.sd();
    }

    @Override
    public double quantile(double p) {
        return sorted[rank(p, sorted.length)];
    }
}
