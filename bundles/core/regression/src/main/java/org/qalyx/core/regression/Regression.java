package org.qalyx.core.regression;

import java.util.List;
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
    private Regression() {}

    /** Values the predictors at the inquiry's thresholds, by penalised splines. */
    public static Valuation value(Inquiry inquiry, List<Predictor> predictors, RandomStream random, Setting at) {
        return splines(inquiry.simulation(), predictors, at).value(inquiry.thresholds(), random);
    }

    /** Fits penalised splines. */
    public static ExpectedBenefits splines(Simulation simulation, List<Predictor> predictors, Setting at) {
        Screening screening = Screening.of(predictors, simulation.draws().count(), at);
        Responses responses = new Responses(simulation);
        Surface surface =
                Surface.fit(Splines.basis(screening.margins(), responses), responses.columns(), responses.draws());
        return new ExpectedBenefits(responses, surface, screening.notes());
    }
}
