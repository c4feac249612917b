package org.qalyx.tests.longterm;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.qalyx.tests.Run;

/** Models that the analyses of the long term share. */
final class NetBenefitOverTimeModels {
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

    /** The toy's incremental net benefit when the effect lasts 0 to 4 more years, recomputed apart, cycle by cycle. */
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
