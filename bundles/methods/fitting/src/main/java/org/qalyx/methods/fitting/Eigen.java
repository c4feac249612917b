package org.qalyx.methods.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The eigenvalues and vectors of a symmetric matrix, by Jacobi's method, which keeps tiny eigenvalues accurate. */
record Eigen(double[] values, double[][] vectors) {
    private static final int MOST_SWEEPS = 50;

    /** Decomposes the leading square of a matrix. */
    static Eigen of(double[][] matrix, int size) {
        double[][] a = new double[size][];
        double[][] vectors = new double[size][size];
        for (int i = 0; i < size; i++) {
            a[i] = Arrays.copyOf(matrix[i], size);
            vectors[i][i] = 1;
        }
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = false;
            for (int p = 0; p < size; p++) {
                for (int q = 0; q < p; q++) {
                    turned |= annul(a, vectors, p, q);
                }
            }
        }
        return new Eigen(IntStream.range(0, size).mapToDouble(i -> a[i][i]).toArray(), vectors);
    }

    private static boolean annul(double[][] a, double[][] vectors, int p, int q) {
        if (Math.abs(a[p][q]) <= 1e-15 * Math.sqrt(Math.abs(a[p][p] * a[q][q]))) {
            return false;
        }
        double ratio = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tangent = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(ratio * ratio + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double sine = tangent * cosine;
        rotate(a, p, q, cosine, sine);
        rotate(vectors, p, q, cosine, sine);
        for (double[] row : a) {
            double first = row[p];
            row[p] = cosine * first - sine * row[q];
            row[q] = sine * first + cosine * row[q];
        }
        a[p][q] = 0;
        a[q][p] = 0;
        return true;
    }

    private static void rotate(double[][] rows, int p, int q, double cosine, double sine) {
        double[] first = rows[p];
        rows[p] = Vectors.plus(Vectors.times(cosine, first), -sine, rows[q]);
        rows[q] = Vectors.plus(Vectors.times(cosine, rows[q]), sine, first);
    }
}
