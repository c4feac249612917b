package org.qalyx.tests.sensitivity;

/** A year in which the net benefit of new against old is 1000 gain - price. */
final class Models {
    private Models() {}

    static String year(String parameters, String price, String gain, String analyses) {
        return """
            format: 1
            horizon: 1 year
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 1000}
            strategies:
              old: {price: 0, gain: 0}
              new: {price: "%s", gain: "%s"}
            parameters: {%s}
            structure:
              type: markov
              cycle: 1 year
              start: alive
              states:
                alive: {per_year: {cost: price, qaly: gain}}
            analyses: {%s}
            """.formatted(price, gain, parameters, analyses);
    }
}
