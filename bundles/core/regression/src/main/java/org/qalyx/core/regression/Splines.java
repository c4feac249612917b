package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.regression.TensorBasis.Product;

/** Builds the basis of a penalised-spline regression. In a large group, a first fit shows where interactions matter. */
final class Splines {
    private static final int MOST_ALIKE = 4;
    private static final double SMOOTH_COST = 1.5;
    private static final double FACTOR_COST = 1.2;
    private static final double LEAST_SHARE = 1e-4;
    /** A pair's product must explain residuals by this many standard errors: enough for thousands of pairs. */
    private static final double EVIDENT = 4.5;

    private static final int MOST_PAIRS = 100;

    private Splines() {}

    static TensorBasis basis(List<Margin> margins, Responses responses) {
        Terms terms = new Terms(margins, responses.draws());
        List<Product> products = new ArrayList<>(terms.mainEffects());
        double[] costs = margins.stream()
                .mapToDouble(margin -> margin instanceof Factor ? FACTOR_COST : SMOOTH_COST)
                .toArray();
        List<Product> pairs = List.of();
        if (margins.size() > MOST_ALIKE) {
            TensorBasis additive = new TensorBasis(margins, List.copyOf(products));
            Surface first = Surface.fit(additive, responses.columns(), responses.draws());
            double[] shares = shares(additive, first);
            pairs = evidentPairs(margins, first, responses, shares);
            double most =
                    Math.max(Double.MIN_NORMAL, Arrays.stream(shares).max().orElseThrow());
            Arrays.setAll(costs, m -> costs[m] * Portable.pow(Math.max(LEAST_SHARE, shares[m] / most), -0.125));
        }
        products.addAll(Terms.filled(pairs, terms.interactions(costs), Integer.MAX_VALUE));
        return new TensorBasis(margins, products);
    }

    /** Returns the variance that each predictor explains, summed over the responses. */
    private static double[] shares(TensorBasis additive, Surface first) {
        double[] shares = new double[additive.margins().size()];
        for (PenalisedFit fit : first.fits()) {
            double[] coefficients = fit.coefficients();
            for (int p = 1; p < coefficients.length; p++) {
                shares[additive.products().get(p - 1).margins()[0]] += coefficients[p] * coefficients[p];
            }
        }
        return shares;
    }

    /** Finds the pairs that matter together, even if neither does alone, and adds what they explain to their shares. */
    private static List<Product> evidentPairs(
            List<Margin> margins, Surface first, Responses responses, double[] shares) {
        int draws = responses.draws();
        List<Product> plain = Terms.plain(margins);
        Basis.Rows rows = new TensorBasis(margins, plain).rows();
        double[][] fitted = first.fitted(draws);
        double[] row = new double[plain.size() + 1];
        record Pair(Product product, double strength) {}
        List<Pair> found = new ArrayList<>();
        for (int r = 0; r < fitted.length; r++) {
            double[][] sums = new double[row.length][row.length];
            double squares = 0;
            for (int i = 0; i < draws; i++) {
                double residual = responses.columns()[r][i] - fitted[r][i];
                squares += residual * residual;
                rows.write(i, row);
                for (int a = 1; a < row.length; a++) {
                    Dense.add(residual * row[a], row, sums[a], a);
                }
            }
            for (int a = 2; a < row.length; a++) {
                for (int b = 1; b < a; b++) {
                    Product low = plain.get(b - 1);
                    Product high = plain.get(a - 1);
                    if (low.margins()[0] != high.margins()[0] && Math.abs(sums[a][b]) > EVIDENT * Math.sqrt(squares)) {
                        found.add(new Pair(
                                new Product(
                                        new int[] {low.margins()[0], high.margins()[0]},
                                        new int[] {low.functions()[0], high.functions()[0]}),
                                sums[a][b] / draws * (sums[a][b] / draws)));
                    }
                }
            }
        }
        found.forEach(pair -> Arrays.stream(pair.product().margins()).forEach(m -> shares[m] += pair.strength()));
        found.sort(Comparator.comparingDouble(Pair::strength).reversed());
        return Terms.filled(found.stream().map(Pair::product).toList(), List.of(), Math.min(MOST_PAIRS, draws / 20));
    }
}
