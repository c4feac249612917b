package org.qalyx.core.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Operations on small matrices, with sums in a fixed order. */
final class Dense {
    private static final double LEAST_PIVOT = 1e-13;
    private static final int MOST_SWEEPS = 40;

    private Dense() {}

    static double dot(double[] a, double[] b, int count) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int k = 0;
        for (; k + 3 < count; k += 4) {
            s0 += a[k] * b[k];
            s1 += a[k + 1] * b[k + 1];
            s2 += a[k + 2] * b[k + 2];
            s3 += a[k + 3] * b[k + 3];
        }
        for (; k < count; k++) {
            s0 += a[k] * b[k];
        }
        return (s0 + s1) + (s2 + s3);
    }

    static double mean(double[] values) {
        double even = 0;
        double odd = 0;
        for (int k = 0; k + 1 < values.length; k += 2) {
            even += values[k];
            odd += values[k + 1];
        }
        return (even + odd + (values.length % 2 == 0 ? 0 : values[values.length - 1])) / values.length;
    }

    /** Adds a multiple of the first values of one array to another. */
    static void add(double multiple, double[] from, double[] into, int count) {
        for (int k = 0; k < count; k++) {
            into[k] += multiple * from[k];
        }
    }

    /** Returns the Cholesky factor of a lower triangle. A row that adds nothing keeps a tiny pivot, and does not fail. */
    static double[][] root(double[][] matrix) {
        double[][] lower = new double[matrix.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = (matrix[i][j] - dot(row, lower[j], j)) / lower[j][j];
            }
            row[i] = Math.sqrt(Math.max(matrix[i][i] - dot(row, row, i), LEAST_PIVOT * matrix[i][i]));
            lower[i] = row;
        }
        return lower;
    }

    /** Inverts a lower triangle. */
    static double[][] invert(double[][] lower) {
        double[][] inverse = new double[lower.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] row = new double[i + 1];
            row[i] = 1 / lower[i][i];
            for (int j = 0; j < i; j++) {
                add(-lower[i][j] * row[i], inverse[j], row, j + 1);
            }
            inverse[i] = row;
        }
        return inverse;
    }

    /** Multiplies by a matrix, whose rows may stop at the diagonal. */
    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], vector, matrix[i].length));
        return product;
    }

    /** Multiplies by the transpose of a square matrix, whose rows may stop at the diagonal. */
    static double[] transposedTimes(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            add(vector[i], matrix[i], product, matrix[i].length);
        }
        return product;
    }

    /** An eigenvalue with its unit vector. */
    record Axis(double value, double[] vector) {}

    /** Returns the axes of a symmetric matrix, largest first, by Jacobi's rotations. The matrix is used up. */
    static List<Axis> axes(double[][] matrix) {
        int size = matrix.length;
        double[][] vectors = new double[size][size];
        double trace = 0;
        for (int i = 0; i < size; i++) {
            vectors[i][i] = 1;
            trace += Math.abs(matrix[i][i]);
        }
        boolean moved = true;
        for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
            moved = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(matrix[p][q]) > 1e-14 * trace) {
                        annul(matrix, vectors, p, q);
                        moved = true;
                    }
                }
            }
        }
        return IntStream.range(0, size)
                .mapToObj(i -> new Axis(matrix[i][i], vectors[i]))
                .sorted(Comparator.comparingDouble(Axis::value).reversed())
                .toList();
    }

    private static void annul(double[][] matrix, double[][] vectors, int p, int q) {
        double cotangent = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double sine = tangent * cosine;
        rotate(matrix[p], matrix[q], cosine, sine);
        rotate(vectors[p], vectors[q], cosine, sine);
        for (double[] row : matrix) {
            double first = row[p];
            row[p] = cosine * first - sine * row[q];
            row[q] = sine * first + cosine * row[q];
        }
    }

    private static void rotate(double[] a, double[] b, double cosine, double sine) {
        for (int k = 0; k < a.length; k++) {
            double first = a[k];
            a[k] = cosine * first - sine * b[k];
            b[k] = sine * first + cosine * b[k];
        }
    }
}
