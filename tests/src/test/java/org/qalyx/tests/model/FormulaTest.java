package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are worked by hand. */
class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 - 4 / 8                     | 6.5
            -2^2                                  | -4
            2^3^2                                 | 512
            2^-1                                  | 0.5
            10 - 3 - 2                            | 5
            3.5% + 1e-3                           | 0.036
            18 months + 0.5 years                 | 2
            1 week * 365.25                       | 7
            (1 < 2) + (2 <= 2) + (3 == 4)         | 2
            not 1 > 2 and (0 or 5)                | 1
            two < 0 and log(-two) > 1             | 0
            if(two > 0, 7, log(-two))             | 7
            if(two > 0, 7, lookup(ages.risk, 3))  | 7
            min(3, two, 5) + max(1, two)          | 4
            expit(logit(0.3))                     | 0.3
            rate_to_prob(prob_to_rate(0.2, 5), 5) | 0.2
            lookup(ages.risk, 49.9)               | 1
            lookup(ages.risk, 25 * two)           | 3
            lookup(ages.risk, 200)                | 7
            log(survival(life, 5))                | -0.25
            hazard(life, 5)                       | 0.1
            log(1 - probability(life, 5, 10))     | -0.75
            cycle + time                          | 1
            """)
    void evaluates(String formula, double expected) {
        assertEquals(expected, Models.value(formula), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 +                      | ends too soon
            (1 + 2                   | closing bracket
            1,000                    | thousands
            two = 2                  | ==
            1 < two < 3              | chained
            tow + 1                  | Did you mean 'two'
            two.x                    | no components
            sqr(4)                   | sqrt
            exp(1, 2)                | takes 1 arguments
            1 / (two - 2)            | divides by zero
            min(1, sqrt(-two))       | sqrt(-2)
            (log(-two) > 0)^0        | log(-2)
            lookup(ages.risk, 39)    | 'ages.risk' has no value for the key 39
            lookup(ages.rsk, 50)     | Did you mean 'risk'
            life + 1                 | a curve, not a number
            survival(two, 1)         | not a curve
            probability(life, 2, 1)  | from time 2 to 1
            dt                       | no cycles
            1e999                    | too large
            answer + 1               | answer -> answer
            """)
    void explainsFaults(String formula, String expected) {
        Harness.assertSays(Models.fault(formula), "model.yaml:18:", expected);
    }

    @Test
    void pointsAtTheColumnAndReportsEveryUnknownName() {
        Harness.assertSays(Models.fault("1 + alpha * gamma"), ":18:16: variables.answer: The name 'alpha'", ":18:24:");
    }

    @Test
    void matchesTablesExactlyOrLinearly() {
        assertEquals(5, Models.value("lookup(ages.risk, 60)", "tables.ages.match=linear"), 1e-12);
        assertEquals(7, Models.value("lookup(ages.risk, 70)", "tables.ages.match=exact"));
        Harness.assertSays(Models.fault("lookup(ages.risk, 60)", "tables.ages.match=exact"), "key 60");
        Harness.assertSays(Models.fault("lookup(ages.risk, 71)", "tables.ages.match=linear"), "from 40 to 70");
        Harness.assertSays(Models.fault("lookup(ages.risk, 71)", "tables.ages.rows.1.0=30"), "out of order");
    }

    @Test
    void refusesFormulasPastTheDepthLimit() {
        Harness.assertSays(Models.fault("(".repeat(1100) + "1" + ")".repeat(1100)), "formula_depth");
        Harness.assertSays(Models.fault("two" + " + two".repeat(20_000)), "formula_depth");
    }

    @Test
    void computesSharedPartsOnce() {
        // Expanded, this would take 2^60 additions.
        String[] chain = IntStream.rangeClosed(0, 60)
                .mapToObj(i -> "variables.v" + i + "=" + (i == 0 ? "time + 1" : "v" + (i - 1) + " + v" + (i - 1)))
                .toArray(String[]::new);
        assertEquals(0x1p60, Models.value("v60", chain));
    }

    @Test
    void columnsAgreeWithPlainArithmeticOnGeneratedFormulas() {
        Random random = new Random(7);
        for (int trial = 0; trial < 40; trial++) {
            Generated formula = generate(random, 4);
            Run run = Harness.run(Models.TREE, "variables.answer=" + formula.text(), "analyses.psa.draws=300");
            Simulation simulation = run.report().simulation().orElseThrow();
            double[] draws = simulation.draws().column("two");
            for (int draw = 0; draw < draws.length; draw++) {
                double expected = formula.value().applyAsDouble(draws[draw]);
                assertEquals(expected, simulation.totals(0, 0)[draw], 1e-12 * Math.abs(expected), formula.text());
            }
        }
    }

    private record Generated(String text, DoubleUnaryOperator value) {}

    private static Generated generate(Random random, int depth) {
        if (depth == 0) {
            int constant = random.nextInt(5);
            return random.nextBoolean() ? new Generated("two", x -> x) : new Generated("" + constant, x -> constant);
        }
        Generated a = generate(random, depth - 1);
        Generated b = generate(random, depth - 1);
        DoubleUnaryOperator f = a.value();
        DoubleUnaryOperator g = b.value();
        return switch (random.nextInt(4)) {
            case 0 ->
                new Generated("(" + a.text() + " - " + b.text() + ")", x -> f.applyAsDouble(x) - g.applyAsDouble(x));
            case 1 ->
                new Generated("(" + a.text() + " * " + b.text() + ")", x -> f.applyAsDouble(x) * g.applyAsDouble(x));
            case 2 ->
                new Generated(
                        "max(" + a.text() + ", " + b.text() + ")",
                        x -> Math.max(f.applyAsDouble(x), g.applyAsDouble(x)));
            default ->
                new Generated("if(two > 2, " + a.text() + ", " + b.text() + ")", x -> (x > 2 ? f : g).applyAsDouble(x));
        };
    }
}
