package org.qalyx.tests.validation;

import org.qalyx.api.result.Result;
import org.qalyx.tests.Run;

/** Invented models whose answers have closed forms. */
final class Models {
    /** Survival is exp(-0.2 t) under old, and exp(-0.1 t) under new. Nothing is discounted. */
    static final String DECAY = """
            format: 1
            horizon: 10 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 20000}
            parameters: {risk: 0.2}
            strategies:
              old: {price: 0, ratio: 1}
              new: {price: 30000, ratio: 0.5}
            structure:
              type: markov
              cycle: 1 year
              start: alive
              states:
                alive:
                  on_entry: {cost: price}
                  per_year: {cost: 1000, qaly: 1}
                  to: {dead: {rate: risk * ratio}}
                dead: {}
            scenarios:
              dear: {strategies.new.price: 60000}
            """;

    private Models() {}

    /** The trapezoid rule on exp(-rate t) over ten years, summed as a geometric series. */
    static double years(double rate, double cycle) {
        double stay = StrictMath.exp(-rate * cycle);
        return cycle * (1 + stay) / 2 * (1 - StrictMath.exp(-10 * rate)) / (1 - stay);
    }

    static String said(Run run, String analysis) {
        return String.join(" ", ((Result) run.value("analyses." + analysis)).sentences());
    }
}
