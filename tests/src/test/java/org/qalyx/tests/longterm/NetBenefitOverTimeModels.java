package org.qalyx.tests.longterm;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.qalyx.tests.Run;

/** Models that the analyses of the long term share. */
final class NetBenefitOverTimeModels {
    /** Invented inputs, after Mahon (2014). Expected values come from a separate recomputation, cycle by cycle. */
    static final String TOY = """
            format: 1
            horizon: 40 years
            outcomes: {cost: {discount: 3.5%}, qaly: {discount: 3.5%}}
            decision: {threshold: 20000}
            strategies:
              old: {price: 0, ratio: 1}
              new: {price: 17000, ratio: effect}
            variables:
              effect: {value: 0.62, evidence: 5 years, extrapolation: {method: revert, to: 1}, source: The trial}
            curves:
              baseline:
                {family: weibull-ph, shape: 0.8, scale: 0.08, evidence: 5 years,
                 extrapolation: {method: hold, window: 1 year}}
              death: {base: baseline, hazard_ratio: ratio}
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
              duration:
                parameters.duration: {distribution: discrete, values: [0, 1, 2, 3, 4], weights: [7, 8, 3, 1, 1]}
                variables.effect.extrapolation: {method: revert, to: 1, after: duration}
              ageing:
                parameters.ageing: {distribution: beta, alpha: 2.235, beta: 1.652}
                curves.baseline.extrapolation:
                  - {method: hold, window: 1 year}
                  - {method: scale, by: exp(ageing * floor((time - 4) / 10))}
              futures:
                variables.effect.extrapolation: {method: continue}
                variables.effect.uncertainty:
                  method: choice
                  options:
                    stop: {weight: 1, extrapolation: {method: revert, to: 1}}
                    lasts: {weight: 1, extrapolation: {method: continue}}
                    wanes: {weight: 2, extrapolation: {method: trend, rate: 5%, limit: 1, step: 1 year}}
            """;

    /** Nobody dies and nothing is discounted: by time t, new leads by 100 gain t - outlay. */
    static final String LINE = """
            format: 1
            horizon: 10 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 100}
            parameters: {gain: 1, outlay: 350}
            strategies:
              old: {price: 0, yearly: 0}
              new: {price: outlay, yearly: gain}
            structure:
              type: markov
              cycle: 1 year
              counting: start
              start: alive
              states:
                alive: {on_entry: {cost: price}, per_year: {qaly: yearly}}
            """;

    static final String PSA = "analyses.psa.draws=20000";

    /** The toy's incremental net benefit when the effect lasts 0 to 4 more years. */
    private static final double[] BY_DURATION = {-1948.32, 21.41, 1859.01, 3572.46, 5169.23};

    private NetBenefitOverTimeModels() {}

    /** Averages a function of the toy's net benefit over the durations drawn, which leaves no Monte Carlo error. */
    static double overDurations(Run run, DoubleUnaryOperator function) {
        return Arrays.stream(run.report().simulation().orElseThrow().draws().column("duration"))
                .map(duration -> function.applyAsDouble(BY_DURATION[(int) duration]))
                .average()
                .orElseThrow();
    }
}
