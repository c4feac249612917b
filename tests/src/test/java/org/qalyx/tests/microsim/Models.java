package org.qalyx.tests.microsim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.qalyx.tests.Run;

/** Small models whose answers are known. */
final class Models {
    static final String COST = "base_case.totals.a.cost";
    static final String QALY = "base_case.totals.a.qaly";

    private Models() {}

    /** Returns three yearly cycles that start in 'alive', with further lines of the structure. */
    static String microsim(String structure) {
        return """
        format: 1
        name: A test
        horizon: 3 years
        outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
        decision: {threshold: 1000}
        strategies: {a: {ratio: 1}, b: {ratio: 1}}
        parameters: {p: {distribution: beta, mean: 0.1, se: 0.02}}
        tables:
          people: {columns: [age, sex, share, debt], rows: [[40, 0, 1, 0], [50, 1, 0, -1], [60, 2, 3, 0]]}
        structure:
          type: microsim
          cycle: 1 year
          patients: 20000
          start: alive
        """ + structure.indent(2);
    }

    /** Allows four standard errors, which must be small enough for the comparison to mean something. */
    static void assertNear(double expected, Run run, String total) {
        double error = run.number(total.replace("totals", "standard_errors"));
        assertTrue(error < 0.02 * Math.abs(expected), () -> total + " has a standard error of " + error);
        assertEquals(expected, run.number(total), 4 * error + 1e-9, total);
    }
}
