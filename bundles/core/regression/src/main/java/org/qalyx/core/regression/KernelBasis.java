package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.qalyx.core.numerics.Portable;

/**
 * A mean function plus a Gaussian process of low rank, with a squared-exponential kernel on a projection. Its inducing
 * points are the pivots of an incomplete Cholesky factorisation: each is where the earlier ones say least.
 */
final class KernelBasis implements Basis {
    private static final int CANDIDATES = 1000;
    private static final int MOST_POINTS = 100;
    private static final int DRAWS_A_POINT = 10;
    private static final double COVERED = 1e-5;

    private final Basis mean;
    private final Projection projection;
    private final double length;
    private final List<double[]> points = new ArrayList<>();
    private final double[][] whiten;
    private final List<Prior> priors;

    KernelBasis(Basis mean, Projection projection, double length, int draws) {
        this.mean = mean;
        this.projection = projection;
        this.length = length;
        double[][] candidates = Arrays.stream(Subsample.of(draws, CANDIDATES))
                .mapToObj(projection.places())
                .toArray(double[][]::new);
        whiten = Dense.invert(choosePoints(candidates, Math.min(MOST_POINTS, draws / DRAWS_A_POINT)));
        int term = mean.priors().stream().mapToInt(Prior::term).max().orElseThrow() + 1;
        priors = new ArrayList<>(mean.priors());
        priors.addAll(Collections.nCopies(points.size(), new Prior(term, 1)));
    }

    @Override
    public List<Prior> priors() {
        return priors;
    }

    @Override
    public Rows rows() {
        Rows first = mean.rows();
        int start = mean.priors().size();
        IntFunction<double[]> places = projection.places();
        double[] exponents = new double[points.size()];
        double[] kernel = new double[points.size()];
        return (draw, into) -> {
            first.write(draw, into);
            double[] place = places.apply(draw);
            for (int k = 0; k < kernel.length; k++) {
                exponents[k] = exponent(place, points.get(k));
            }
            Portable.exp(exponents, kernel, kernel.length);
            for (int k = 0; k < kernel.length; k++) {
                into[start + k] = Dense.dot(whiten[k], kernel, k + 1);
            }
        };
    }

    /** Returns the Cholesky factor of the kernel at the points chosen. */
    private double[][] choosePoints(double[][] candidates, int most) {
        double[][] factor = new double[candidates.length][most];
        double[] left = new double[candidates.length];
        Arrays.fill(left, 1);
        List<double[]> root = new ArrayList<>();
        int pivot = 0;
        for (int k = 0; k < most && left[pivot] > COVERED; k++) {
            double[] point = candidates[pivot];
            double[] row = factor[pivot];
            double height = Math.sqrt(left[pivot]);
            for (int i = 0; i < left.length; i++) {
                factor[i][k] = (Portable.exp(exponent(candidates[i], point)) - Dense.dot(factor[i], row, k)) / height;
                left[i] -= factor[i][k] * factor[i][k];
            }
            points.add(point);
            root.add(Arrays.copyOf(row, k + 1));
            for (int i = 0; i < left.length; i++) {
                pivot = left[i] > left[pivot] ? i : pivot;
            }
        }
        return root.toArray(double[][]::new);
    }

    private double exponent(double[] a, double[] b) {
        double squares = 0;
        for (int d = 0; d < a.length; d++) {
            squares += (a[d] - b[d]) * (a[d] - b[d]);
        }
        return -squares / (2 * length * length);
    }
}
