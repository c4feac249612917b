package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Context;
import org.qalyx.core.numerics.Summary;

/** Sequential sums of squares, as shares of the total, from the correlations of the columns. */
final class Ancova {
    /** A column adds nothing if the earlier ones leave less than this share of its variance. */
    private static final double COLLINEAR = 1e-9;

    private final List<double[]> columns;
    private final List<double[]> correlations;

    /** Takes columns that are not constant. */
    Ancova(List<double[]> raw, Context context) {
        List<double[]> scaled = raw.stream().map(Ancova::standardised).toList();
        columns = scaled;
        correlations = context.inParallel(
                "Correlating parameters",
                scaled.size(),
                i -> IntStream.rangeClosed(0, i)
                        .mapToDouble(j -> dot(scaled.get(i), scaled.get(j), scaled.get(i).length))
                        .toArray());
    }

    /** Enters the columns in this order, by a Cholesky factorisation that passes over the collinear ones. */
    Order enter(List<Integer> order) {
        List<Integer> kept = new ArrayList<>();
        List<double[]> factor = new ArrayList<>();
        for (int column : order) {
            int size = kept.size();
            double[] row = new double[size + 1];
            for (int j = 0; j < size; j++) {
                double correlation = correlations.get(Math.max(column, kept.get(j)))[Math.min(column, kept.get(j))];
                row[j] = (correlation - dot(row, factor.get(j), j)) / factor.get(j)[j];
            }
            double left = 1 - dot(row, row, size);
            if (left > COLLINEAR) {
                row[size] = Math.sqrt(left);
                kept.add(column);
                factor.add(row);
            }
        }
        return new Order(kept, factor);
    }

    record Order(List<Integer> kept, List<double[]> factor) {}

    /** Returns what each column adds to R-squared when it enters, by the column's own number. */
    double[] shares(Order order, double[] response) {
        double[] scaled = standardised(response);
        double[] projections = new double[order.kept.size()];
        double[] shares = new double[columns.size()];
        for (int i = 0; i < projections.length; i++) {
            double[] row = order.factor.get(i);
            projections[i] =
                    (dot(columns.get(order.kept.get(i)), scaled, scaled.length) - dot(row, projections, i)) / row[i];
            shares[order.kept.get(i)] = projections[i] * projections[i];
        }
        return shares;
    }

    private static double[] standardised(double[] values) {
        double mean = Summary.meanOf(values);
        // Scaling first keeps the squares of very large or small numbers finite.
        double reach =
                Arrays.stream(values).map(value -> Math.abs(value - mean)).max().orElseThrow();
        double[] centred =
                Arrays.stream(values).map(value -> (value - mean) / reach).toArray();
        double length = Math.sqrt(dot(centred, centred, centred.length));
        Arrays.setAll(centred, i -> centred[i] / length);
        return centred;
    }

    private static double dot(double[] first, double[] second, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
