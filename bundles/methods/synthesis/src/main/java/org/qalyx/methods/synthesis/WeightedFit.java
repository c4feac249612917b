package org.qalyx.methods.synthesis;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qalyx.core.numerics.Portable;

/**
 * Least squares with weights 1 / (variance + tau2), by a thin QR factorisation, which stays accurate for uncentred
 * covariates such as years. That of Commons Math would build a square matrix of the studies.
 */
final class WeightedFit {
    private static final double COLLINEAR = 1e-7;

    private final double[] weights;
    private final double[][] basis;
    private final double[][] triangle;
    private final double[] rotated;
    private final double[] residuals;

    /** Takes a row of covariates for each study, and adds the intercept. */
    WeightedFit(double[] effects, double[] variances, double[][] covariates, double tau2) {
        int terms = covariates[0].length + 1;
        weights =
                Arrays.stream(variances).map(variance -> 1 / (variance + tau2)).toArray();
        basis = new double[terms][];
        triangle = new double[terms][];
        for (int j = 0; j < terms; j++) {
            int term = j;
            double[] column = weighted(i -> term == 0 ? 1 : covariates[i][term - 1]);
            triangle[j] = sweep(column, j);
            double length = Math.sqrt(dot(column, column));
            triangle[j][j] = length;
            basis[j] = Arrays.stream(column).map(value -> value / length).toArray();
        }
        residuals = weighted(i -> effects[i]);
        rotated = sweep(residuals, terms);
    }

    /** Returns the first term, counting the intercept, that is a combination of those before it. */
    static OptionalInt collinear(double[][] covariates) {
        double[] ones = new double[covariates.length];
        Arrays.fill(ones, 1);
        double[][] columns = new WeightedFit(ones, ones, covariates, 0).triangle;
        return IntStream.range(1, columns.length)
                .filter(j -> !(columns[j][j] > COLLINEAR * Math.sqrt(dot(columns[j], columns[j]))))
                .findFirst();
    }

    int freedom() {
        return weights.length - basis.length;
    }

    double[] coefficients() {
        return solve(rotated);
    }

    /** Returns the columns of a matrix F for which F F' is the covariance of the coefficients. */
    double[][] factor() {
        return IntStream.range(0, basis.length)
                .mapToObj(j -> {
                    double[] unit = new double[basis.length];
                    unit[j] = 1;
                    return solve(unit);
                })
                .toArray(double[][]::new);
    }

    double[] shares() {
        double total = sum(i -> weights[i]);
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** Returns the weighted sum of squared residuals: Cochran's Q where tau2 is 0. */
    double q() {
        return dot(residuals, residuals);
    }

    /** Returns Wald's statistic for all coefficients but the intercept. */
    double explained() {
        return IntStream.range(1, rotated.length)
                .mapToDouble(j -> rotated[j] * rotated[j])
                .sum();
    }

    /** Returns the trace of P = W - W X (X' W X)^-1 X' W. */
    double trace() {
        return sum(i -> weights[i] * (1 - leverage(i)));
    }

    /** Returns the restricted log likelihood, up to a constant. */
    double restrictedLikelihood() {
        double logRoot = IntStream.range(0, basis.length)
                .mapToDouble(j -> Portable.log(triangle[j][j]))
                .sum();
        return (sum(i -> Portable.log(weights[i])) - q()) / 2 - logRoot;
    }

    /** Returns the slope of the restricted log likelihood in tau2. */
    double score() {
        return (sum(i -> weights[i] * residuals[i] * residuals[i]) - trace()) / 2;
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    private double leverage(int study) {
        double sum = 0;
        for (double[] column : basis) {
            sum += column[study] * column[study];
        }
        return sum;
    }

    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    private double[] weighted(IntToDoubleFunction value) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> Math.sqrt(weights[i]) * value.applyAsDouble(i))
                .toArray();
    }

    /** Takes the first basis vectors out of a column, twice for accuracy, and returns how much of each it held. */
    private double[] sweep(double[] column, int count) {
        double[] parts = new double[basis.length];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < count; j++) {
                double part = dot(basis[j], column);
                parts[j] += part;
                for (int i = 0; i < column.length; i++) {
                    column[i] -= part * basis[j][i];
                }
            }
        }
        return parts;
    }

    private double[] solve(double[] right) {
        double[] solution = right.clone();
        for (int j = solution.length - 1; j >= 0; j--) {
            solution[j] /= triangle[j][j];
            for (int i = 0; i < j; i++) {
                solution[i] -= triangle[j][i] * solution[j];
            }
        }
        return solution;
    }
}
