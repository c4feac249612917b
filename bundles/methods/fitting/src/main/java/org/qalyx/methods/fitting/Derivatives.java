package org.qalyx.methods.fitting;

import java.util.Arrays;
import java.util.Optional;

/**
 * The gradient and the observed information in a frame's coordinates. Only the family's coefficients are differenced.
 * The terms follow by the chain rule, so more covariates need no more evaluations.
 */
record Derivatives(double[] gradient, double[][] information) {
    /** In standard errors: long enough for a hazard of eight digits, short enough for a curved ridge. */
    private static final double STEP = 0.01;

    /** Returns nothing if the likelihood is undefined close by. Precise derivatives cost twice as much. */
    static Optional<Derivatives> at(Likelihood likelihood, double[] point, Frame frame, boolean precise) {
        double[] centre = likelihood.byStratum(point);
        Derivatives found = difference(likelihood, point, frame, centre, STEP);
        if (precise) {
            Derivatives coarse = difference(likelihood, point, frame, centre, 2 * STEP);
            extrapolate(found.gradient, coarse.gradient);
            for (int i = 0; i < point.length; i++) {
                extrapolate(found.information[i], coarse.information[i]);
            }
        }
        boolean finite = Arrays.stream(found.information).allMatch(row -> Double.isFinite(Vectors.length(row)));
        return finite ? Optional.of(found) : Optional.empty();
    }

    /** Richardson's step removes the error in the square of the step. */
    private static void extrapolate(double[] fine, double[] coarse) {
        Arrays.setAll(fine, i -> (4 * fine[i] - coarse[i]) / 3);
    }

    private static Derivatives difference(
            Likelihood likelihood, double[] point, Frame frame, double[] centre, double step) {
        double[][] directions = frame.directions();
        int size = directions.length;
        double[][] slopes = new double[centre.length][size];
        double[][][] bends = new double[centre.length][size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j >= 0; j--) {
                double[] direction = i == j ? directions[i] : Vectors.plus(directions[i], 1, directions[j]);
                double[] up = likelihood.byStratum(Vectors.plus(point, step, direction));
                double[] down = likelihood.byStratum(Vectors.plus(point, -step, direction));
                for (int s = 0; s < centre.length; s++) {
                    double bend = ((centre[s] - up[s]) + (centre[s] - down[s])) / (step * step);
                    if (i == j) {
                        slopes[s][i] = (up[s] - down[s]) / (2 * step);
                    }
                    bends[s][i][j] = i == j ? bend : (bend - bends[s][i][i] - bends[s][j][j]) / 2;
                    bends[s][j][i] = bends[s][i][j];
                }
            }
        }
        Derivatives sum = new Derivatives(new double[point.length], new double[point.length][point.length]);
        double[] along = Vectors.times(frame.termUnit(), frame.location());
        for (int s = 0; s < centre.length; s++) {
            sum.add(
                    slopes[s],
                    bends[s],
                    along,
                    likelihood.sample().strata().get(s).terms());
        }
        return sum;
    }

    private void add(double[] slope, double[][] bend, double[] along, double[] terms) {
        int size = slope.length;
        Vectors.addTo(gradient, 1, slope);
        for (int i = 0; i < size; i++) {
            Vectors.addTo(information[i], 1, bend[i]);
        }
        double[] mixed = Vectors.combine(along, bend);
        double pure = Vectors.dot(along, mixed);
        for (int j = 0; j < terms.length; j++) {
            gradient[size + j] += terms[j] * Vectors.dot(along, slope);
            for (int i = 0; i < size; i++) {
                information[i][size + j] += terms[j] * mixed[i];
                information[size + j][i] = information[i][size + j];
            }
            for (int l = 0; l < terms.length; l++) {
                information[size + j][size + l] += terms[j] * terms[l] * pure;
            }
        }
    }
}
