package org.qalyx.tests;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.analysis.Simulation;

/**
 * A two-state model with assumed inputs, after the methods of Mahon (2014), Temporal Uncertainty in Cost-Effectiveness
 * Decision Models, University of York. The elicited duration and the beta distribution are from that thesis.
 */
public final class Toy {
    public static final String MODEL = """
            format: 1
            name: How long does the effect last?
            description: Invented inputs, after the methods of Mahon (2014).
            horizon: 40 years
            outcomes:
              cost: {discount: 3.5%}
              qaly: {discount: 3.5%}
            decision: {threshold: 20000}

            strategies:
              old: {price: 0, ratio: 1}
              new: {price: 17000, ratio: effect}

            variables:
              effect:
                value: 0.62
                evidence: 5 years
                extrapolation: {method: revert, to: 1}
                source: The trial

            curves:
              baseline:
                family: weibull-ph
                shape: 0.8
                scale: 0.08
                evidence: 5 years
                extrapolation: {method: hold, window: 1 year}
              death: {base: baseline, hazard_ratio: ratio}
              population: {family: gompertz, shape: 0.09, rate: 0.01}

            structure:
              type: markov
              cycle: 1 year
              counting: start
              start: alive
              states:
                alive:
                  on_entry: {cost: price}
                  per_year: {cost: 1000, qaly: 0.75}
                  to: {dead: {curve: death}}
                dead: {}

            scenarios:
              three_futures:
                variables.effect.extrapolation: {method: continue}
                variables.effect.uncertainty:
                  method: choice
                  options:
                    stop: {weight: 1, extrapolation: {method: revert, to: 1}}
                    lasts: {weight: 1, extrapolation: {method: continue}}
                    wanes: {weight: 2, extrapolation: {method: trend, rate: 5%, limit: 1, step: 1 year}}
              elicited_duration: &duration
                parameters.duration: {distribution: discrete, values: [0, 1, 2, 3, 4], weights: [7, 8, 3, 1, 1]}
                variables.effect.extrapolation: {method: revert, to: 1, after: duration}
              ignorance:
                variables.effect.extrapolation: {method: continue}
                variables.effect.uncertainty:
                  method: envelope
                  low: {method: revert, to: 0.5}
                  high: {method: revert, to: 1.5}
                  position: {distribution: uniform, min: 0, max: 1}
              ageing: &ageing
                parameters.ageing: {distribution: beta, alpha: 2.235, beta: 1.652}
                curves.baseline.extrapolation:
                  - {method: hold, window: 1 year}
                  - {method: scale, by: exp(ageing * floor((time - 4) / 10))}
              duration_and_ageing: {<<: [*duration, *ageing]}
            """;

    public static final String EFFECT = "variables.effect.extrapolation=";
    public static final String BASELINE = "curves.baseline.extrapolation=";

    private Toy() {}

    public static double extra(Run run, String outcome) {
        return run.number("base_case.totals.new." + outcome) - run.number("base_case.totals.old." + outcome);
    }

    public static Simulation simulate(int draws, String... overrides) {
        List<String> all = new ArrayList<>(List.of(overrides));
        all.add("analyses.psa.draws=" + draws);
        return Harness.run(MODEL, all.toArray(String[]::new))
                .report()
                .simulation()
                .orElseThrow();
    }
}
