package org.qalyx.methods.longterm.triage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Trace;
import org.qalyx.methods.longterm.comparison.Judgement;

/**
 * The base case's net benefit, cumulated over the steps that end within the evidence of every input.
 *
 * @param benefits for each strategy; none in a model without time, whose amounts may all rest on extrapolation
 */
record AtEvidence(double evidence, List<Double> benefits) {
    private static final double HAIR = 1e-9;

    /** How much of a lead later years may take back while still counting as costing "about nothing". */
    private static final double NEGLIGIBLE_SHARE = 0.01;

    static AtEvidence of(Model model) {
        double evidence =
                model.exposures().stream().mapToDouble(Exposure::evidence).min().orElseThrow();
        Decision decision = model.decision();
        List<Double> benefits = new ArrayList<>();
        model.trace(model.baseValues(), trace -> {
            for (int s = 0; s < model.strategies().size() && trace.times().length > 1; s++) {
                benefits.add(decision.netBenefit(
                        earned(model, trace, s, decision.costs(), evidence),
                        earned(model, trace, s, decision.effects(), evidence),
                        decision.requireThreshold()));
            }
        });
        return new AtEvidence(evidence, benefits);
    }

    double lead(int strategy, int rival) {
        return benefits.get(strategy) - benefits.get(rival);
    }

    IntStream rivals(int strategy) {
        return IntStream.range(0, benefits.size()).filter(rival -> rival != strategy);
    }

    /** Tells whether a strategy leads every other here, and still has those leads at the horizon. */
    boolean leadIsKept(int strategy, Judgement atHorizon) {
        return benefits.size() > 1
                && rivals(strategy)
                        .allMatch(rival -> lead(strategy, rival) > 0
                                && atHorizon.lead(strategy, rival) >= (1 - NEGLIGIBLE_SHARE) * lead(strategy, rival));
    }

    private static double earned(Model model, Trace trace, int strategy, List<String> outcomes, double until) {
        double[] times = trace.times();
        double sum = 0;
        for (String name : outcomes) {
            int outcome = model.outcomes().indexOf(name);
            for (int step = 0; step < times.length && times[step] <= until + HAIR; step++) {
                sum += trace.earned(strategy, outcome, step, 0);
            }
        }
        return sum;
    }
}
