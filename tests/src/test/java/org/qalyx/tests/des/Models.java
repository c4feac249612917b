package org.qalyx.tests.des;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.tests.Run;

/** Small models of ten years that start in 'alive'. Costs are discounted at 5%, and nothing else is. */
final class Models {
    static final double FORCE = Math.log(1.05);
    static final String MANY = "structure.patients=20000";
    static final String YEARLY_STEPS = "outcomes.cost.discounting=yearly-steps";

    private Models() {}

    /** Takes further lines of the structure. */
    static String des(String structure) {
        return """
                format: 1
                name: A test
                horizon: 10 years
                outcomes: {cost: {discount: 5%}, qaly: {discount: 0}, n: {discount: 0}}
                decision: {threshold: 1000}
                strategies: {only: {}}
                tables: {risk: {columns: [age, rate], rows: [[0, 0], [61.3, 0.1], [64.7, 0.4]]}}
                curves:
                  wear: {family: weibull, shape: 2, scale: 8}
                  fading: {family: gompertz, shape: -1, rate: 0.5}
                  stairs: {family: kaplan-meier, times: [2, 4, 10], survival: [0.8, 0.4, 0.3]}
                  flat: {family: exponential, rate: 0.2}
                structure:
                  type: des
                  patients: 2
                  start: alive
                """ + structure.indent(2);
    }

    /** Returns a model whose QALYs are the years before one exit, and whose n is the share who take it. */
    static String leaving(String exit) {
        return des(
                "states: {alive: {per_year: {cost: 1, qaly: 1}, to: {dead: " + exit + "}}, dead: {on_entry: {n: 1}}}");
    }

    /** Returns a model in which all live to the horizon, with attributes x and y, earning x QALYs a year. */
    static String withEvents(String events) {
        return des("""
                attributes: {x: 0, y: 0}
                states: {alive: {per_year: {qaly: x}, to: {dead: {rate: 0}}}, dead: {}}
                events:
                """ + events.indent(2));
    }

    static double total(Run run, String outcome) {
        return run.number("base_case.totals.only." + outcome);
    }

    static double count(Run run, String event) {
        return run.number("base_case.events.only." + event);
    }

    /** Allows four standard errors, which must themselves be small. */
    static void assertNear(double expected, Run run, String outcome) {
        double error = run.number("base_case.standard_errors.only." + outcome);
        assertTrue(error < 0.02 * expected, () -> "standard error " + error);
        assertEquals(expected, total(run, outcome), 4 * error, outcome);
    }

    /** Returns the present value of one a year. */
    static double annuity(double from, double to) {
        return (Math.pow(1.05, -from) - Math.pow(1.05, -to)) / FORCE;
    }

    /** Returns a column of the trace, by step. */
    static double[] traced(Run run, String heading) {
        Table trace = ((Result) run.value("base_case"))
                .tables().stream()
                        .filter(table -> table.id().equals("trace"))
                        .findFirst()
                        .orElseThrow();
        int column =
                trace.columns().stream().map(Table.Column::heading).toList().indexOf(heading);
        return trace.rows().stream()
                .mapToDouble(row -> ((Number) row.get(column)).doubleValue())
                .toArray();
    }
}
