package org.qalyx.methods.anova;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * What the true increments may be, given their noisy means (sections 4.4 and 6.6). The increments are rewritten as
 * components in which both the draws and the noise are uncorrelated, so that each shrinks on its own. That equals the
 * paper's W = between (between + noise)^-1, needs no inverse of a singular matrix, and does not depend on units.
 */
final class Shrinkage {
    /** A combination of standardised increments with less variance than this is constant, as for identical strategies. */
    private static final double CONSTANT = 1e-10;

    /**
     * One component, scaled so that its observed variance and its noise add up to 1.
     *
     * @param weights make it from the increments
     * @param loadings make the increments from it
     */
    private record Component(double[] weights, double[] loadings, double noise) {
        double estimate() {
            return 1 - 2 * noise;
        }

        /** A negative estimate has no distribution; {@link #negativeComponents} lets the report say so. */
        double between() {
            return Math.max(0, estimate());
        }

        double trust() {
            return between() == 0 ? 0 : between() / (1 - noise);
        }
    }

    private final Increments increments;
    private final List<Component> components = new ArrayList<>();

    Shrinkage(Increments increments) {
        this.increments = increments;
        int size = increments.size();
        RealMatrix noise = symmetric(size, increments::noise);
        RealMatrix both = symmetric(size, increments::observed).add(noise);
        double[][] axes = whiteningAxes(both);
        if (axes.length == 0) {
            return;
        }
        RealMatrix whiten = MatrixUtils.createRealMatrix(axes);
        RealMatrix white = whiten.multiply(noise).multiply(whiten.transpose());
        EigenDecomposition shares = shifted(axes.length, white::getEntry);
        for (int k = 0; k < axes.length; k++) {
            double[] weights = whiten.preMultiply(shares.getEigenvector(k).toArray());
            // Equal rows of the covariance give equal loadings, so that identical strategies stay tied.
            components.add(new Component(weights, both.operate(weights), Math.max(0, shares.getRealEigenvalue(k) - 1)));
        }
    }

    Increments increments() {
        return increments;
    }

    int components() {
        return components.size();
    }

    /** Counts the components whose estimated between-variance is negative, and which are therefore held at their means. */
    int negativeComponents() {
        return (int) components.stream()
                .filter(component -> component.estimate() < 0)
                .count();
    }

    /** Returns the variance that holding those components adds to a strategy's incremental net benefit. */
    double addedVariance(int strategy, double threshold) {
        double sum = 0;
        for (Component component : components) {
            double loading = increments
                    .decision()
                    .netBenefit(component.loadings()[2 * strategy], component.loadings()[2 * strategy + 1], threshold);
            sum += loading * loading * (component.between() - component.estimate());
        }
        return sum;
    }

    /** Takes the true increments to be jointly normal. */
    Mixture normal() {
        double[][] centre = IntStream.range(0, increments.size())
                .mapToObj(a -> new double[] {increments.mean(a)})
                .toArray(double[][]::new);
        return new Mixture(increments.decision(), increments.strategies(), centre, factors(Component::between));
    }

    /** Gives each draw a normal posterior around its shrunken mean, which keeps the shape of the draws. */
    Mixture hybrid() {
        int size = increments.size();
        double[][] centres = new double[size][increments.draws()];
        for (int a = 0; a < size; a++) {
            Arrays.fill(centres[a], increments.mean(a));
        }
        for (Component component : components) {
            for (int draw = 0; draw < increments.draws(); draw++) {
                double score = 0;
                for (int a = 0; a < size; a++) {
                    score += component.weights()[a] * increments.deviation(a, draw);
                }
                score *= component.trust();
                for (int a = 0; a < size; a++) {
                    centres[a][draw] += component.loadings()[a] * score;
                }
            }
        }
        return new Mixture(
                increments.decision(),
                increments.strategies(),
                centres,
                factors(component -> component.trust() * component.noise()));
    }

    private double[][] factors(ToDoubleFunction<Component> variance) {
        return components.stream()
                .map(component -> {
                    double sd = Math.sqrt(variance.applyAsDouble(component));
                    return Arrays.stream(component.loadings())
                            .map(loading -> sd * loading)
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** Returns the weights of as many uncorrelated combinations of unit variance as there are. */
    private static double[][] whiteningAxes(RealMatrix covariance) {
        int size = covariance.getRowDimension();
        double[] scales = IntStream.range(0, size)
                .mapToDouble(a -> covariance.getEntry(a, a))
                .map(variance -> variance > 0 ? 1 / Math.sqrt(variance) : 0)
                .toArray();
        EigenDecomposition shifted = shifted(size, (a, b) -> covariance.getEntry(a, b) * scales[a] * scales[b]);
        List<double[]> axes = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            double variance = shifted.getRealEigenvalue(k) - 1;
            if (variance > CONSTANT) {
                double[] axis = shifted.getEigenvector(k).toArray();
                Arrays.setAll(axis, a -> axis[a] * scales[a] / Math.sqrt(variance));
                axes.add(axis);
            }
        }
        return axes.toArray(double[][]::new);
    }

    /** Adds 1 to every eigenvalue: near zero, the library's test of convergence can fail. */
    private static EigenDecomposition shifted(int size, ToDoubleBiFunction<Integer, Integer> entry) {
        return new EigenDecomposition(symmetric(size, entry).add(MatrixUtils.createRealIdentityMatrix(size)));
    }

    private static RealMatrix symmetric(int size, ToDoubleBiFunction<Integer, Integer> entry) {
        double[][] matrix = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                matrix[a][b] = entry.applyAsDouble(a, b);
                matrix[b][a] = matrix[a][b];
            }
        }
        return MatrixUtils.createRealMatrix(matrix);
    }
}
