package org.qalyx.core.regression;

import java.util.Arrays;
import org.qalyx.api.RandomStream;
import org.qalyx.core.numerics.Variates;

/**
 * What errors in the coefficients add to a value by changing which strategy is chosen. It is never negative, so it is
 * the upward bias of the estimate, and most of the error of one near zero. It is simulated on some of the draws.
 */
final class FitNoise {
    private static final int SIMULATIONS = 12;
    private static final int DRAWS = 400;

    private final double[][] fitted;
    private final double[][][] perturbed = new double[SIMULATIONS][][];
    private final Choices choices;

    FitNoise(Responses responses, Surface surface, double[][] allFitted, RandomStream random) {
        int[] draws = Subsample.of(responses.draws(), DRAWS);
        int count = allFitted.length;
        fitted = Arrays.stream(allFitted)
                .map(all -> Arrays.stream(draws).mapToDouble(i -> all[i]).toArray())
                .toArray(double[][]::new);
        choices = new Choices(responses, draws.length);
        double[][] root = Dense.root(correlation(responses.columns(), allFitted));
        int size = surface.basis().priors().size();
        // Errors come in opposite pairs, which halves the work and steadies the mean.
        double[][] errors = new double[SIMULATIONS / 2 * count][];
        for (int pair = 0; pair < SIMULATIONS / 2; pair++) {
            double[][] independent = new double[count][size];
            for (int r = 0; r < count; r++) {
                Arrays.setAll(independent[r], j -> Variates.normal(random));
                double[] normals = new double[size];
                for (int other = 0; other <= r; other++) {
                    Dense.add(root[r][other], independent[other], normals, size);
                }
                errors[pair * count + r] = surface.fits().get(r).error(normals);
            }
        }
        double[][] shifts = surface.evaluate(errors, draws);
        for (int b = 0; b < SIMULATIONS; b++) {
            perturbed[b] = new double[count][];
            for (int r = 0; r < count; r++) {
                perturbed[b][r] = fitted[r].clone();
                Dense.add(b % 2 == 0 ? 1 : -1, shifts[b / 2 * count + r], perturbed[b][r], draws.length);
            }
        }
    }

    double meanSquare(double threshold) {

        double squares = 0;
        for (double[][] other : perturbed) {
            double regret = choices.regret(fitted, other, threshold);
            squares += regret * regret;
        }
        return squares / SIMULATIONS;
    }

    private static double[][] correlation(double[][] responses, double[][] fitted) {
        double[][] residuals = new double[responses.length][];
        double[][] correlation = new double[responses.length][responses.length];
        for (int r = 0; r < responses.length; r++) {
            int draws = responses[r].length;
            double[] residual = responses[r].clone();
            Dense.add(-1, fitted[r], residual, draws);
            residuals[r] = Scale.of(residual).standardise(residual);
            // Short of 1, so that equal strategies leave the matrix positive definite.
            for (int other = 0; other < r; other++) {
                correlation[r][other] = (1 - 1e-9) * Dense.dot(residuals[r], residuals[other], draws) / draws;
            }
            correlation[r][r] = 1;
        }
        return correlation;
    }
}
