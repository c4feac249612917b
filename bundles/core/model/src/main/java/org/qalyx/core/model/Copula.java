package org.qalyx.core.model;

import java.util.List;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.core.numerics.Normal;

/**
 * Single-number parameters that rank correlations link. Each is its own distribution's quantile at a normal score, and
 * the scores are correlated.
 *
 * @param factor the lower triangular factor of the scores' correlation matrix, in the order of the members
 * @param source the first entry that links them
 */
record Copula(List<Uncertain> members, double[][] factor, Setting source) {
    /** The probability nearest to 0 or 1 that a random stream gives; quantiles need not be finite beyond it. */
    private static final double EDGE = 0x1p-53;

    private static final Univariate UNIFORM = new Univariate() {
        @Override
        public double mean() {
            return 0.5;
        }

        @Override
        public double quantile(double p) {
            return p;
        }
    };

    void sample(Sampler.Design design, int[] slots, int first, int end, double[][] columns) {
        double[] uniform = new double[1];
        double[] independent = new double[slots.length];
        for (int draw = first; draw < end; draw++) {
            for (int i = 0; i < slots.length; i++) {
                design.sample(slots[i], draw, UNIFORM, uniform);
                independent[i] = Normal.quantile(uniform[0]);
                double score = 0;
                for (int j = 0; j <= i; j++) {
                    score += factor[i][j] * independent[j];
                }
                store(i, score, columns, draw);
            }
        }
    }

    void store(int member, double score, double[][] columns, int draw) {
        members.get(member).store(new double[] {valueAt(member, score)}, columns, draw);
    }

    double valueAt(int member, double score) {
        double[] value = new double[1];
        double p = Math.max(EDGE, Math.min(1 - EDGE, Normal.cdf(score)));
        members.get(member).atBase().invert(new double[] {p}, value);
        return value[0];
    }
}
