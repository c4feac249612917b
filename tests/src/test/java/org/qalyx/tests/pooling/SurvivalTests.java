package org.qalyx.tests.pooling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class SurvivalTests {
    private static final String HEAD = "study,time,survival,n;";
    // By hand: 20 + 30 of 200 in the first year, then 40 of the 80 left in A.
    private static final String TWO = HEAD + "A,24,0.4,100;A,12,0.8,100;B,12,0.7,100";
    private static final String TREE =
            "structure: {type: tree, start: end, nodes: {end: {on_entry: {cost: 'k * survival(os, 2)'}}}}";
    private static final String MARKOV = """
horizon: 4 years
structure:
  type: markov
  cycle: 1 year
  counting: end
  start: alive
  states: {alive: {per_year: {cost: k}, to: {dead: {curve: os}}}, dead: {}}
""";

    private static Path model(String table, String structure) {
        return Models.withTable(
                table,
                "curves: {os: {family: piecewise-exponential, fit: pooled-intervals, data: {file: studies.csv}, unit: months}}\n"
                        + structure);
    }

    @Test
    void drawsAreProductsOfBetas() {
        double square = 150.0 * 151 / (200 * 201) * 40 * 41 / (80 * 81);
        Run run = Models.sampled(model(TWO, TREE));
        assertEquals(0.375, run.number("base_case.totals.b.cost"), 1e-14);
        Models.assertDraws(0.375, Math.sqrt(square - 0.375 * 0.375), run);
    }

    @Test
    void exponentialStudiesOnAnyGridsPoolToThatExponential() {
        Random random = new Random(2);
        for (int trial = 0; trial < 10; trial++) {
            double rate = 0.01 + 0.1 * random.nextDouble();
            StringBuilder table = new StringBuilder(HEAD + "last,30," + StrictMath.exp(-30 * rate) + ",7");
            for (int row = 0; row < 9; row++) {
                double time = 40 * random.nextDouble();
                table.append(";s" + row % 3 + "," + time + "," + StrictMath.exp(-rate * time) + "," + (50 + row % 3));
            }
            assertEquals(
                    StrictMath.exp(-24 * rate),
                    Harness.run(model(table.toString(), TREE)).number("base_case.totals.b.cost"),
                    1e-12);
        }
    }

    @Test
    void qualityAndNumbersAtRiskSetTheCounts() {
        Run run = Harness.run(
                model("study,time,survival,n,r,q;A,12,0.8,100,60,0.5;A,24,0.4,100,9,0.5;B,12,0.7,100,0,1", TREE),
                "curves.os.data.at_risk=r",
                "curves.os.data.quality=q");
        assertEquals(40, run.number("evidence.os.intervals.0.events"), 1e-12);
        assertEquals(30, run.number("evidence.os.intervals.1.at_risk"), 1e-12);
        assertEquals(110.0 / 150 / 2, run.number("base_case.totals.b.cost"), 1e-12);
    }

    @Test
    void theTailNeedsAnExtrapolation() {
        Harness.assertSays(Harness.run(model(TWO, MARKOV)).warnings().toString(), "data end at 2 years");
        Run held = Harness.run(model(TWO, MARKOV), "curves.os.evidence=2 years", "curves.os.extrapolation=hold");
        assertEquals(0.75 * (1 + 0.5 + 0.25 + 0.125), held.number("base_case.totals.b.cost"), 1e-9);
    }

    @Test
    void survivalFallsToZeroInAStraightLine() {
        Path model = model(HEAD + "A,12,0.5,100;A,36,0,100", MARKOV);
        Run run = Harness.run(model);
        assertEquals(0.5 + 0.25, run.number("base_case.totals.b.cost"), 1e-12);
        Harness.assertSays(run.warnings().toString(), "end at 36");
        // The area: 0.5 / log 2 in the first year, then a triangle. The SD of a lifetime is below 1.
        assertEquals(
                0.5 / StrictMath.log(2) + 0.5,
                Harness.run(model, "structure.type=des", "structure.patients=10000")
                        .number("base_case.totals.b.cost"),
                0.04);
    }

    @Test
    void badCurvesAreNamed() {
        Models.assertRefused(
                model(HEAD + "A,24,0.9,100;A,12,0.8,100", TREE),
                "studies.csv:2",
                "'survival'",
                "rises from 0.8 to 0.9");
        Models.assertRefused(model(HEAD + "A,12,80,100", TREE), "studies.csv:2", "from 0 to 1");
        Models.assertRefused(model(HEAD + "A,12,0.8,100;A,12,0.7,100", TREE), "studies.csv:3", "two rows");
        Models.assertRefused(model(HEAD + "A,12,0.8,100;A,24,0.7,80", TREE), "studies.csv:3", "'n'", "at_risk");
        Models.assertRefused(model(HEAD + "A,0,1,100", TREE), "beyond time 0");
        Harness.assertSays(Harness.fault(model(TWO, TREE), "curves.os.family=weibull"), "piecewise-exponential");
    }
}
