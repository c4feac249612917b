package org.qalyx.core.regression;

import java.util.Arrays;

/**
 * All that a regression needs of the draws, from one pass over them.
 *
 * @param gram the lower triangle of the mean products of the columns
 * @param moments by response, its mean product with each column
 * @param squares by response, its mean square
 */
record CrossProducts(double[][] gram, double[][] moments, double[] squares, int draws) {
    private static final int BLOCK = 4;

    static CrossProducts of(Basis basis, double[][] responses, int[] chosen) {
        int draws = chosen.length;
        double[] squares = new double[responses.length];
        int size = basis.priors().size();
        // The responses are further columns, of which only the products with the basis are needed.
        double[][] sums = new double[size + responses.length][];
        Arrays.setAll(sums, j -> new double[Math.min(j + 1, size)]);
        double[][] block = new double[BLOCK][sums.length];
        Basis.Rows rows = basis.rows();
        for (int from = 0; from < draws; from += BLOCK) {
            for (int b = 0; b < BLOCK; b++) {
                if (from + b < draws) {
                    rows.write(chosen[from + b], block[b]);
                    for (int r = 0; r < responses.length; r++) {
                        double value = responses[r][chosen[from + b]];
                        block[b][size + r] = value;
                        squares[r] += value * value;
                    }
                } else {
                    Arrays.fill(block[b], 0);
                }
            }
            add(block[0], block[1], block[2], block[3], sums);
        }
        for (double[] row : sums) {
            Arrays.setAll(row, k -> row[k] / draws);
        }
        Arrays.setAll(squares, r -> squares[r] / draws);
        return new CrossProducts(
                Arrays.copyOf(sums, size), Arrays.copyOfRange(sums, size, sums.length), squares, draws);
    }

    /** Four draws at once, in a loop that the compiler can vectorise without reordering any sum. */
    private static void add(double[] a, double[] b, double[] c, double[] d, double[][] sums) {
        for (int j = 0; j < sums.length; j++) {
            double[] row = sums[j];
            double aj = a[j];
            double bj = b[j];
            double cj = c[j];
            double dj = d[j];
            for (int k = 0; k < row.length; k++) {
                row[k] += (aj * a[k] + bj * b[k]) + (cj * c[k] + dj * d[k]);
            }
        }
    }
}
