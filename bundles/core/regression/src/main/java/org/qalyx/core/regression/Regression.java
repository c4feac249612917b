package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Valuation;

/**
 * The value of information by regression (Strong, Oakley and Brennan 2014): net benefits are regressed on what would be
 * learnt, and the fitted values stand for the net benefits then expected. Time is linear in the draws.
 *
 * <p>Constant and collinear predictors are set aside with a note. Too few draws are a fault at the given setting.
 */
public final class Regression {
    private static final int LARGE_GROUP = 5;

    private Regression() {}

    /** Values the predictors at the inquiry's thresholds, as {@link #splines} fits them. */
    public static Valuation value(Inquiry inquiry, List<Predictor> predictors, RandomStream random, Setting at) {
        return splines(inquiry.simulation(), predictors, at).value(inquiry.thresholds(), random);
    }

    /** Fits penalised splines. On five predictors or more, it hands over with a note if a process fits better. */
    public static ExpectedBenefits splines(Simulation simulation, List<Predictor> predictors, Setting at) {
        return fit(simulation, predictors, at, false);
    }

    /** Fits splines and a Gaussian process, which is slower, and follows interactions of many predictors better. */
    public static ExpectedBenefits gaussianProcess(Simulation simulation, List<Predictor> predictors, Setting at) {
        return fit(simulation, predictors, at, true);
    }

    private static ExpectedBenefits fit(
            Simulation simulation, List<Predictor> predictors, Setting at, boolean process) {
        Screening screening = Screening.of(predictors, simulation.draws().count(), at);
        List<String> notes = new ArrayList<>(screening.notes());
        Responses responses = new Responses(simulation);
        TensorBasis basis = Splines.basis(screening.margins(), responses);
        Surface splines = Surface.fit(basis, responses.columns(), responses.draws());
        Optional<Surface> better = process || screening.margins().size() >= LARGE_GROUP
                ? GaussianProcess.improve(basis, splines, responses)
                : Optional.empty();
        if (better.isPresent() && !process) {
            notes.add("A Gaussian process ('gp') fits this large group better than splines alone, and gave its value.");
        }
        return new ExpectedBenefits(responses, better.orElse(splines), notes);
    }
}
