package org.qalyx.core.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Adds to a spline regression what it leaves out of a large group: interactions of many predictors at once. The splines
 * that matter become the mean function, and show the directions in which the process may vary.
 */
final class GaussianProcess {
    private static final double[] LENGTHS = {0.6, 1.5};
    private static final int TRIAL_DRAWS = 4000;
    private static final int TRIAL_FRACTION = 8;
    /** The fall in deviance that a process must bring, since the best of several is taken. */
    private static final double EVIDENT = 6;

    private GaussianProcess() {}

    /** Tries a few metrics and length scales on some of the draws, and fits the likeliest, if any beats the splines. */
    static Optional<Surface> improve(TensorBasis splines, Surface first, Responses responses) {
        List<double[]> coefficients =
                first.fits().stream().map(PenalisedFit::coefficients).toList();
        TensorBasis mean = new TensorBasis(
                splines.margins(),
                IntStream.range(0, splines.products().size())
                        .filter(p -> coefficients.stream().anyMatch(one -> one[p + 1] != 0))
                        .mapToObj(splines.products()::get)
                        .toList());
        int draws = responses.draws();
        int[] trial = Subsample.of(draws, Math.max(TRIAL_DRAWS, draws / TRIAL_FRACTION));
        double least = Surface.fit(mean, responses.columns(), trial).deviance() - EVIDENT;
        Optional<Basis> best = Optional.empty();
        for (boolean curved : new boolean[] {false, true}) {
            Projection projection = Projection.learn(splines, first, curved);
            for (int k = 0; k < LENGTHS.length && projection.directions().length > 0; k++) {
                Basis basis = new KernelBasis(mean, projection, LENGTHS[k], draws);
                double deviance = Surface.fit(basis, responses.columns(), trial).deviance();
                if (deviance < least) {
                    least = deviance;
                    best = Optional.of(basis);
                }
            }
        }
        return best.map(basis -> Surface.fit(basis, responses.columns(), draws));
    }
}
