package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.qalyx.core.regression.TensorBasis.Product;

/**
 * The few directions in which a fitted surface changes, each stretched by how much it does: an active subspace. The
 * projected draws have a total variance near 1 if the predictors are independent.
 *
 * @param inputs the predictors, standardised or as contrasts, after a constant
 */
record Projection(TensorBasis inputs, double[][] directions) {
    private static final int MOST_DIRECTIONS = 8;
    private static final double LEAST_SHARE = 1e-3;

    /**
     * Learns from the mean outer product of the gradient. A margin's functions are differentiated as if they were Hermite
     * polynomials, which they resemble; a rough metric is enough.
     *
     * @param curved whether to heed more than the overall slopes
     */
    static Projection learn(TensorBasis basis, Surface surface, boolean curved) {
        List<Margin> margins = basis.margins();
        List<Product> plain = Terms.plain(margins);
        int[] starts = new int[margins.size()];
        for (int m = 1; m < starts.length; m++) {
            starts[m] = starts[m - 1] + margins.get(m - 1).plain();
        }
        double[][] outer = new double[plain.size()][plain.size()];
        for (PenalisedFit fit : surface.fits()) {
            double[] coefficients = fit.coefficients();
            Map<List<Integer>, double[]> gradient = new LinkedHashMap<>();
            for (int p = 0; p < basis.products().size(); p++) {
                Product product = basis.products().get(p);
                for (int k = 0; k < product.margins().length; k++) {
                    int m = product.margins()[k];
                    int degree = margins.get(m).degree(product.functions()[k]);
                    List<Integer> rest = derivative(product, k, degree);
                    if (curved || rest.isEmpty()) {
                        int input = starts[m] + (degree == 1 ? product.functions()[k] : 0);
                        gradient.computeIfAbsent(rest, absent -> new double[plain.size()])[input] +=
                                Math.sqrt(degree) * coefficients[p + 1];
                    }
                }
            }
            for (double[] part : gradient.values()) {
                for (int j = 0; j < part.length; j++) {
                    Dense.add(part[j], part, outer[j], part.length);
                }
            }
        }
        List<Dense.Axis> axes = Dense.axes(outer);
        double total = axes.stream().mapToDouble(Dense.Axis::value).reduce(0, Double::sum);
        double[][] directions = axes.stream()
                .limit(MOST_DIRECTIONS)
                .filter(axis -> axis.value() > LEAST_SHARE * total)
                .map(axis -> {
                    double[] direction = new double[plain.size() + 1];
                    for (int j = 0; j < plain.size(); j++) {
                        direction[j + 1] = Math.sqrt(axis.value() / total) * axis.vector()[j];
                    }
                    return direction;
                })
                .toArray(double[][]::new);
        return new Projection(new TensorBasis(margins, plain), directions);
    }

    /** Returns a function from a draw to its place, for one thread. */
    IntFunction<double[]> places() {
        Basis.Rows rows = inputs.rows();
        double[] row = new double[inputs.priors().size()];
        return draw -> {
            rows.write(draw, row);
            return Dense.times(directions, row);
        };
    }

    /** Names the product that is left when one member is differentiated, by its margins and functions in turn. */
    private static List<Integer> derivative(Product product, int member, int degree) {
        List<Integer> rest = new ArrayList<>();
        for (int k = 0; k < product.margins().length; k++) {
            if (k != member || degree > 1) {
                rest.add(product.margins()[k]);
                rest.add(product.functions()[k] - (k == member ? 1 : 0));
            }
        }
        return rest;
    }
}
