package org.qalyx.methods.fitting;

/** Arithmetic on short vectors, in a fixed order. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static double[] times(double factor, double[] vector) {
        double[] product = new double[vector.length];
        addTo(product, factor, vector);
        return product;
    }

    /** Adds a multiple of a vector to the first entries of another. */
    static void addTo(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    static double[] plus(double[] start, double factor, double[] vector) {
        double[] sum = start.clone();
        addTo(sum, factor, vector);
        return sum;
    }

    /** Returns the sum of the vectors, each times its factor. */
    static double[] combine(double[] factors, double[][] vectors) {
        double[] sum = new double[vectors[0].length];
        for (int i = 0; i < vectors.length; i++) {
            addTo(sum, factors[i], vectors[i]);
        }
        return sum;
    }

    /** Makes a vector orthogonal to a direction. */
    static void removeFrom(double[] vector, double[] direction) {
        addTo(vector, -dot(vector, direction) / dot(direction, direction), direction);
    }
}
