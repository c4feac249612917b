package org.qalyx.core.numerics;

import java.util.Arrays;
import org.qalyx.api.RandomStream;

/**
 * The distribution of x = means + L z, for independent standard normal z, once some components of x are known. Each
 * known component fixes z along one direction, so no matrix is inverted and L may be singular. Immutable.
 */
public final class ConditionalNormal {
    /** A component with less than this share of its variance left is settled by those known before it. */
    private static final double SETTLED = 1e-20;

    private final double[] means;
    private final double[][] loadings;

    /** Takes the rows of the square matrix L, and the known values with NaN for the others. */
    public ConditionalNormal(double[] means, double[][] factor, double[] known) {
        this.means = means.clone();
        this.loadings = Arrays.stream(factor).map(double[]::clone).toArray(double[][]::new);
        for (int i = 0; i < known.length; i++) {
            if (!Double.isNaN(known[i]) && covariance(i, i) > SETTLED * dot(factor[i], factor[i])) {
                fix(i, known[i]);
            }
        }
    }

    public static ConditionalNormal of(double[] means, Cholesky factor, double[] known) {
        double[][] rows = new double[means.length][means.length];
        for (int j = 0; j < means.length; j++) {
            double[] column = new double[means.length];
            column[j] = 1;
            factor.correlate(column);
            for (int i = 0; i < means.length; i++) {
                rows[i][j] = column[i];
            }
        }
        return new ConditionalNormal(means, rows, known);
    }

    public double mean(int i) {
        return means[i];
    }

    public double covariance(int i, int j) {
        return dot(loadings[i], loadings[j]);
    }

    public void sample(RandomStream random, double[] into) {
        double[] z = new double[means.length];
        for (int i = 0; i < z.length; i++) {
            z[i] = Variates.normal(random);
        }
        for (int i = 0; i < z.length; i++) {
            into[i] = means[i] + dot(loadings[i], z);
        }
    }

    private void fix(int component, double value) {
        double[] direction = loadings[component].clone();
        double variance = dot(direction, direction);
        double surprise = value - means[component];
        for (int i = 0; i < means.length; i++) {
            double slope = dot(loadings[i], direction) / variance;
            means[i] += slope * surprise;
            for (int j = 0; j < direction.length; j++) {
                loadings[i][j] -= slope * direction[j];
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }
}
