package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qalyx.api.RandomStream;
import org.qalyx.api.information.Valuation;
import org.qalyx.core.numerics.Summary;

/** The net benefits to be expected in each draw once some predictors are known, at any threshold. Immutable. */
public final class ExpectedBenefits {
    private final Responses responses;
    private final Surface surface;
    private final double[][] fitted;
    private final List<String> notes;

    ExpectedBenefits(Responses responses, Surface surface, List<String> notes) {
        this.responses = responses;
        this.surface = surface;
        this.notes = List.copyOf(notes);
        fitted = surface.fitted(responses.draws());
    }

    /**
     * Returns a strategy's expected net benefit in each draw. Only differences between strategies are fitted: what they
     * all share stays at its mean.
     */
    public double[] netBenefits(int strategy, double threshold) {
        double[] benefits = new double[responses.draws()];
        responses.lead(fitted, strategy, responses.reference(), threshold, benefits);
        double shared = Summary.meanOf(responses.simulation().netBenefits(responses.reference(), threshold));
        Arrays.setAll(benefits, draw -> benefits[draw] + shared);
        return benefits;
    }

    /**
     * Values the choice of the best strategy in each draw over the best on average.
     *
     * <p>To first order, the estimate varies as the mean of what that choice gains in the draws themselves. This covers
     * both the sampling of the predictors and the error of the coefficients, even if the noise is uneven. What noise in
     * the fit adds by changing the choice comes on top, as does any gap between the gain expected and the gain made, which shows a fit that is too smooth.
     */
    public Valuation value(List<Double> thresholds, RandomStream random) {
        FitNoise noise = new FitNoise(responses, surface, fitted, random);
        Choices choices = new Choices(responses, responses.draws());
        List<Double> values = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        for (double threshold : thresholds) {
            double value = choices.make(fitted, responses.columns(), threshold);
            double paid = Dense.mean(choices.paid());
            double sampling = errorOfMean(choices.paid(), paid);
            values.add(value);
            errors.add(Math.sqrt(sampling * sampling + (value - paid) * (value - paid) + noise.meanSquare(threshold)));
        }
        return new Valuation(values, errors, notes);
    }

    private double errorOfMean(double[] gains, double mean) {
        int count = gains.length;
        int replicates = responses.simulation().draws().replicates();
        if (replicates > 1 && replicates < count) {
            return Summary.spreadOf(gains, replicates).error().orElseThrow();
        }

        return Math.sqrt(Math.max(0, Dense.dot(gains, gains, count) / count - mean * mean) / Math.max(1, count - 1));
    }
}
