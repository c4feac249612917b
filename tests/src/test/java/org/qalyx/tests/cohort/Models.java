package org.qalyx.tests.cohort;

import org.qalyx.tests.Run;

/** Small models for checking by hand. */
final class Models {
    /** The shares alive after 0 to 3 cycles are 1, 0.9, 0.81 and 0.729. */
    static final String TWO_STATE =
            markov("states: {alive: {on_entry: {cost: 4}, per_year: {qaly: 1}, to: {dead: p}}, dead: {}}");

    static final String STROKE = """
            format: 1
            name: Stroke prevention, with invented inputs
            horizon: 25 years
            outcomes: {cost: {discount: 3.5%}, qaly: {discount: 3.5%}}
            decision: {threshold: 20000}
            strategies:
              medical: {stroke_ratio: 1}
              surgery: {stroke_ratio: hr}
            parameters:
              hr: {distribution: lognormal, median: 0.55, ci: [0.35, 0.86]}
              p_complication: {distribution: beta, events: 6, n: 200}
              p_fatal: {distribution: beta, events: 20, n: 100}
              c_disabled: {distribution: gamma, mean: 9000, se: 1500}
            curves:
              first_stroke: {family: weibull, shape: 1.2, scale: 22}
              stroke_risk: {base: first_stroke, hazard_ratio: stroke_ratio}
              other_death: {family: gompertz, shape: 0.09, rate: 0.012}
              recurrence: {family: weibull, shape: 0.7, scale: 9}
            structure:
              type: markov
              cycle: 3 months
              start: {medical: well, surgery: operation}
              nodes:
                operation: {on_entry: {cost: 14000}, to: {stroke: p_complication, well: rest}}
                stroke: {on_entry: {cost: 11000}, to: {dead: p_fatal, acute: rest}}
              states:
                well:
                  per_year: {cost: 200, qaly: 0.8}
                  to: {stroke: {curve: stroke_risk}, dead: {curve: other_death}}
                acute:
                  per_year: {cost: 20000, qaly: 0.3}
                  to: {disabled: {after: 6 months}, dead: {rate: 0.4}}
                disabled:
                  per_year: {cost: c_disabled, qaly: 0.55}
                  to: {stroke: {curve: recurrence, clock: state}, dead: {curve: other_death}}
                dead: {}
            """;

    private static final String HEAD = """
            format: 1
            name: A test
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 1000}
            strategies: {only: {}}
            parameters: {p: 0.1}
            """;

    private Models() {}

    /** Returns three yearly cycles that start in 'alive', with further lines of the structure. */
    static String markov(String structure) {
        return HEAD + """
                horizon: 3 years
                curves: {wear: {family: weibull, shape: 2, scale: 4}}
                structure:
                  type: markov
                  cycle: 1 year
                  start: alive
                """ + structure.indent(2);
    }

    /** Returns a tree that starts at 'root'. */
    static String tree(String nodes) {
        return HEAD + "structure:\n  type: tree\n  start: root\n  nodes:\n" + nodes.indent(4);
    }

    static double cost(Run run) {
        return run.number("base_case.totals.only.cost");
    }

    static double qaly(Run run) {
        return run.number("base_case.totals.only.qaly");
    }
}
