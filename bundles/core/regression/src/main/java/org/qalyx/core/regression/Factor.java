package org.qalyx.core.regression;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The contrasts of a discrete predictor: each level against those before it. */
final class Factor implements Margin {
    private final double[] values;
    private final double[] levels;
    private final double[][] contrasts;

    Factor(double[] values, double[] levels) {
        this.values = values;
        this.levels = levels;
        double[] shares = new double[levels.length];
        for (double value : values) {
            shares[levelOf(value)] += 1.0 / values.length;
        }
        contrasts = new double[levels.length][levels.length - 1];
        double before = shares[0];
        for (int k = 1; k < levels.length; k++) {
            double height = Math.sqrt(before / (shares[k] * (before + shares[k])));
            contrasts[k][k - 1] = height;
            for (int earlier = 0; earlier < k; earlier++) {
                contrasts[earlier][k - 1] = -height * shares[k] / before;
            }
            before += shares[k];
        }
    }

    /** Returns the distinct values in rising order, unless there are too many. */
    static Optional<double[]> levels(double[] values, int most) {
        Set<Double> seen = new HashSet<>();
        for (double value : values) {
            if (seen.add(unsigned(value)) && seen.size() > most) {
                return Optional.empty();
            }
        }
        return Optional.of(
                seen.stream().mapToDouble(Double::doubleValue).sorted().toArray());
    }

    @Override
    public int size() {
        return levels.length - 1;
    }

    @Override
    public int degree(int function) {
        return 1;
    }

    @Override
    public void evaluate(int draw, int count, double[] into) {
        System.arraycopy(contrasts[levelOf(values[draw])], 0, into, 0, count);
    }

    private int levelOf(double value) {
        return Arrays.binarySearch(levels, unsigned(value));
    }

    private static double unsigned(double value) {
        return value == 0 ? 0 : value;
    }
}
