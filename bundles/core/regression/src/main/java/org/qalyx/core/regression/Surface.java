package org.qalyx.core.regression;

import java.util.List;
import java.util.stream.IntStream;

/** The regressions of several standardised responses on one basis. */
record Surface(Basis basis, List<PenalisedFit> fits) {
    static Surface fit(Basis basis, double[][] responses, int draws) {
        return fit(basis, responses, IntStream.range(0, draws).toArray());
    }

    /** Fits to some of the draws. */
    static Surface fit(Basis basis, double[][] responses, int[] draws) {
        CrossProducts products = CrossProducts.of(basis, responses, draws);
        return new Surface(
                basis,
                IntStream.range(0, responses.length)
                        .mapToObj(r -> new PenalisedFit(products, r, basis.priors()))
                        .toList());
    }

    /** Returns the fitted values by response and draw. */
    double[][] fitted(int draws) {
        return evaluate(
                fits.stream().map(PenalisedFit::coefficients).toArray(double[][]::new),
                IntStream.range(0, draws).toArray());
    }

    /** Returns, for each set of coefficients, the values at some draws. */
    double[][] evaluate(double[][] coefficients, int[] draws) {
        double[][] values = new double[coefficients.length][draws.length];
        double[] row = new double[basis.priors().size()];
        Basis.Rows rows = basis.rows();
        for (int i = 0; i < draws.length; i++) {
            rows.write(draws[i], row);
            for (int r = 0; r < values.length; r++) {
                values[r][i] = Dense.dot(row, coefficients[r], row.length);
            }
        }
        return values;
    }

    double deviance() {
        double sum = 0;
        for (PenalisedFit fit : fits) {
            sum += fit.deviance();
        }
        return sum;
    }
}
