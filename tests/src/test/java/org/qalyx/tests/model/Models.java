package org.qalyx.tests.model;

import org.qalyx.tests.Harness;

/** Small models whose one result is a formula. */
final class Models {
    static final String TREE = """
            format: 1
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 1}
            strategies:
              only: {}
            parameters:
              two: {distribution: uniform, min: 1, max: 3}
            tables:
              ages: {columns: [age, risk], rows: [[40, 1], [50, 3], [70, 7]]}
            curves:
              life: {family: weibull, shape: two, scale: 10}
            structure:
              type: tree
              start: end
              nodes:
                end: {on_entry: {cost: answer}}
            variables:
              answer: 0
            """;

    static final String MARKOV = """
            format: 1
            horizon: 10 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 100}
            strategies:
              old: {risk: p}
              new: {risk: p / 2}
            parameters:
              p: {distribution: beta, events: 10, n: 100}
            structure:
              type: markov
              cycle: 1 year
              counting: start
              start: alive
              states:
                alive:
                  per_year: {qaly: 1, cost: 5}
                  to: {dead: risk}
                dead: {}
            """;

    private Models() {}

    static double value(String formula, String... overrides) {
        return Harness.run(with(formula), overrides).number("base_case.totals.only.cost");
    }

    static String fault(String formula, String... overrides) {
        return Harness.fault(with(formula), overrides);
    }

    private static String with(String formula) {
        return TREE.replace("answer: 0", "answer: \"" + formula + "\"");
    }
}
