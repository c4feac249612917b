package org.qalyx.core.mcmc;

import java.util.Arrays;
import org.qalyx.api.RandomStream;
import org.qalyx.core.numerics.Cholesky;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Variates;

/** A multivariate t that starts standard, and moves towards the draws of each of a series of doubling windows. */
final class Proposal {
    private static final int FIRST_WINDOW = 60;

    private final int size;
    private final double freedom;
    private double[] centre;
    private double[][] covariance;
    private Cholesky factor;

    /** The columns of the factor. */
    private double[][] columns;

    private int window = FIRST_WINDOW;
    private int seen;
    private double[] sums;
    private double[][] products;

    Proposal(int size) {
        this.size = size;
        // In many dimensions, tails as heavy as those that suit a few would waste most proposals.
        freedom = 4 + size / 2.0;
        centre = new double[size];
        covariance = identity(size);
        factor = new Cholesky(covariance);
        columns = identity(size);
        sums = new double[size];
        products = new double[size][size];
    }

    double[] draw(RandomStream random) {
        return walk(centre, Math.sqrt(freedom / 2 / Variates.gamma(freedom / 2, random)), random);
    }

    double[] walk(double[] from, double stride, RandomStream random) {
        double[] z = new double[size];
        Arrays.setAll(z, i -> Variates.normal(random));
        factor.correlate(z);
        return ModeSearch.plus(from, stride, z);
    }

    /** Returns the log density of {@link #draw}, up to a constant. */
    double logDensity(double[] point) {
        double[] rest = ModeSearch.plus(point, -1, centre);
        double squares = 0;
        for (int j = 0; j < size; j++) {
            double z = rest[j] / columns[j][j];
            squares += z * z;
            for (int i = j + 1; i < size; i++) {
                rest[i] -= z * columns[j][i];
            }
        }
        return -(freedom + size) / 2 * Portable.log1p(squares / freedom);
    }

    void learn(double[] point) {
        double[] gap = ModeSearch.plus(point, -1, centre);
        for (int i = 0; i < size; i++) {
            sums[i] += gap[i];
            for (int j = 0; j <= i; j++) {
                products[i][j] += gap[i] * gap[j];
            }
        }
        seen++;
        if (seen == window) {
            // The first window holds the way in from a far start.
            if (window > FIRST_WINDOW) {
                update();
            }
            window *= 2;
            seen = 0;
            sums = new double[size];
            products = new double[size][size];
        }
    }

    /** The present shape counts for as many draws as it takes to estimate one so large. */
    private void update() {
        double weight = seen / (seen + 20.0 + 5.0 * size * size);
        double[][] blend = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                blend[i][j] = (1 - weight) * covariance[i][j]
                        + weight * (products[i][j] - weight * sums[i] * sums[j] / seen) / seen;
            }
        }
        Cholesky next = new Cholesky(blend);
        if (next.failedRow().isEmpty()) {
            centre = ModeSearch.plus(centre, weight / seen, sums);
            covariance = blend;
            factor = next;
            columns = identity(size);
            Arrays.stream(columns).forEach(next::correlate);
        }
    }

    private static double[][] identity(int size) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = 1;
        }
        return matrix;
    }
}
