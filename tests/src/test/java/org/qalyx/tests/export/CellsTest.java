package org.qalyx.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qalyx.frontends.excel.cells.Expression;

/** Expected values are the engine's; Apache POI computes the spreadsheet's on its own. */
class CellsTest {
    private static final String CURVES = """
            parameters: {k: 1.3, age: 61.5, share: {distribution: beta, alpha: 1, beta: 3}}
            tables:
              life: {columns: [age, q, m], rows: [[50, 0.01, 0.02], [62, 0.03, 0.04], [65, 0.2, 0.3], [70, 1, 0.9]]}
            curves:
              exponential: {family: exponential, rate: k / 10}
              weibull: {family: weibull, shape: k, scale: 70, unit: months}
              ph: {family: weibull-ph, shape: k, scale: 0.05}
              gompertz: {family: gompertz, shape: (k - 1.3) / 5, rate: 0.1}
              falling: {family: gompertz, shape: -k / 9, rate: 0.1}
              lognormal: {family: lognormal, meanlog: k, sdlog: 0.3}
              loglogistic: {family: loglogistic, shape: k, scale: 4}
              pieces: {family: piecewise-exponential, breaks: [k, 5], rates: [0.1, k / 4, 0.02]}
              by_q: {family: life-table, probabilities: life.q, age: age}
              by_m: {family: life-table, rates: life.m, age: age, evidence: 3}
              derived: {base: weibull, time_ratio: k, hazard_ratio: 1 / k, plus: [by_m, ph]}
              mixed: {mixture: {derived: share, lognormal: k / 10, by_q: rest}}
              averaged: {average: [ph, mixed], weights: [1, 3]}
            variables:
              picked: if(k > 1.5, ph, pieces)
            """;

    @Test
    void curvesFollowTheirInputs() throws IOException {
        List<String> formulas = Stream.of(
                        "exponential",
                        "weibull",
                        "ph",
                        "gompertz",
                        "falling",
                        "lognormal",
                        "loglogistic",
                        "pieces",
                        "by_q",
                        "by_m",
                        "derived",
                        "mixed",
                        "averaged",
                        "picked")
                .flatMap(curve ->
                        Stream.of("survival(" + curve + ", time)", "probability(" + curve + ", time, time + dt)"))
                .toList();
        CellsBook book = new CellsBook(CURVES, formulas);
        book.written.forEach(
                row -> assertFalse(row.get(1).holdsValues(), row.get(1).text()));
        book.assertAgreesWith(CURVES);
        book.set("k", 1.9);
        book.set("age", 65);
        book.set("share", 0.5);
        book.assertAgreesWith(
                CURVES.replace("k: 1.3", "k: 1.9").replace("61.5", "65").replace("beta: 3", "beta: 1"));
    }

    @Test
    void tablesMatchAsTheEngineDoesAndFailWhereItDoes() throws IOException {
        String yaml = """
                parameters: {shift: 0}
                tables:
                  band: {columns: [key, v], rows: [[0.25, 3], [1, 5], [5, 11]]}
                  exact: {columns: [key, v], rows: [[5, 3], [1, 5], [0, 11]], match: exact}
                  line: {columns: [key, v], rows: [[0.25, 3], [1, 5], [5, 11]], match: linear}
                """;
        CellsBook book = new CellsBook(
                yaml,
                Stream.of("band", "exact", "line")
                        .flatMap(table -> Stream.of("time + shift", "time - 1e-13", "time + 1e-13", "time - 1e-9")
                                .map(key -> "lookup(" + table + ".v, " + key + ")"))
                        .toList());
        book.assertAgreesWith(yaml);
        book.set("shift", 0.25);
        book.assertAgreesWith(yaml.replace("shift: 0", "shift: 0.25"));
    }

    @Test
    void awkwardNamesPrecedenceAndRoundingKeepTheirMeaning() throws IOException {
        String yaml = """
                strategies: {a: {price: 2}, b: {price: 7}}
                parameters: {c1: 2, rr: 3, RR: 5, R: 7, r1c1: 11, coût: 13, c1_x: 17, zero: 0, tenth: 0.1, twice: 2 * rr}
                variables: {total: price * twice, plain: 4}
                """;
        CellsBook book = new CellsBook(
                yaml,
                List.of(
                        "c1 + 10 * rr + 100 * RR + R * r1c1 - coût / c1_x",
                        "-c1^2",
                        "c1^rr^c1",
                        "c1^-rr",
                        "(-c1)^2",
                        "c1 - (rr - RR)",
                        "c1 / (rr * RR)",
                        "(c1 < rr) + (rr < RR)",
                        "if(zero, 1 / zero, 3)",
                        "time^zero",
                        "total + plain",
                        "3 * tenth > 0.3",
                        "3 * tenth <= 0.3",
                        "0.3 >= 3 * tenth",
                        "3 * tenth == 0.3",
                        "normal_cdf(-time)",
                        "rate_to_prob(prob_to_rate(1 + zero, 1), 1)",
                        "rate_to_prob(-c1, 1)",
                        "prob_to_rate(-tenth, 1)",
                        "expit(-1000 * c1)",
                        "cycle + state_cycle"));
        book.assertAgreesWith(yaml);
        book.set("rr", 4);
        book.set("price (b)", 9);
        book.set("price (a)", 100);
        book.set("plain", 6);
        book.assertAgreesWith(
                yaml.replace("rr: 3", "rr: 4").replace("price: 7", "price: 9").replace("plain: 4", "plain: 6"));
    }

    @Test
    void whatHasNoFormulaIsPastedAndItsInputsAreListed() throws IOException {
        String yaml = """
                parameters: {k: 2, hr: 0.5, mean: 0.4, p: {distribution: beta, mean: mean, sd: 0.1}}
                curves:
                  own: {family: gamma, shape: k, rate: 0.3, unit: months}
                  treated: {base: own, hazard_ratio: hr}
                """;
        CellsBook book = new CellsBook(yaml, List.of("p * probability(treated, time, time + dt)"));
        Expression made = book.written.get(0).get(2);
        assertTrue(made.holdsValues());
        assertEquals(Set.of("k"), made.deadInputs());
        assertEquals(
                Map.of("k", Set.of("the values pasted for curves.own"), "mean", Set.of("the base value of p")),
                book.cells.deadInputs());
        book.set("hr", 0.8);
        book.set("k", 9);
        book.assertAgreesWith(yaml.replace("hr: 0.5", "hr: 0.8"));
    }

    @Test
    void sharedPartsDoNotExplode() throws IOException {
        String nested = "time + x";
        for (int level = 0; level < 30; level++) {
            nested = "logit(0.2 + 0.5 * expit(" + nested + "))";
        }
        CellsBook book = new CellsBook("parameters: {x: 1}", List.of(nested));
        assertFalse(book.written.get(0).get(0).holdsValues());
        book.assertAgreesWith("parameters: {x: 1}");
    }

    @Test
    void randomFormulasAgreeBeforeAndAfterInputsChange() throws IOException {
        SplittableRandom random = new SplittableRandom(8);
        List<String> names = new ArrayList<>(List.of("x", "y", "z", "time", "state_time", "cycle", "0.37", "2"));
        StringBuilder variables = new StringBuilder("variables:\n");
        for (int i = 0; i < 8; i++) {
            variables.append("  v" + i + ": " + formula(random, names, 2) + "\n");
            names.add("v" + i);
        }
        String yaml = "parameters: {x: 0.713, y: -1.291, z: {distribution: normal, mean: 2.357, sd: 1}}\n" + variables;
        CellsBook book = new CellsBook(
                yaml,
                Stream.generate(() -> formula(random, names, 4)).limit(120).toList());
        book.assertAgreesWith(yaml);
        book.set("x", -0.433);
        book.set("z", 1.171);
        book.assertAgreesWith(yaml.replace("0.713", "-0.433").replace("2.357", "1.171"));
    }

    private static String formula(SplittableRandom random, List<String> names, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return names.get(random.nextInt(names.size()));
        }
        List<String> shapes = List.of(
                "# + #",
                "# - #",
                "# * #",
                "# / (1 + abs(#))",
                "-#",
                "-#^2",
                "(1 + abs(#))^expit(#)",
                "# < #",
                "# >= #",
                "# > 0 and not # > 1",
                "if(# > 1, #, #)",
                "min(#, #, #)",
                "max(#, #)",
                "floor(# + 0.123)",
                "ceil(# + 0.123)",
                "sqrt(1 + abs(#))",
                "log(1 + abs(#))",
                "exp(-abs(#))",
                "normal_cdf(#)",
                "rate_to_prob(abs(#), 0.5)",
                "prob_to_rate(expit(#) / 2, 2)");
        return "("
                + Pattern.compile("#")
                        .matcher(shapes.get(random.nextInt(shapes.size())))
                        .replaceAll(any -> formula(random, names, depth - 1))
                + ")";
    }
}
