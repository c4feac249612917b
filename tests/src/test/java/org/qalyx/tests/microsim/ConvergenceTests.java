package org.qalyx.tests.microsim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;
import org.qalyx.tests.cohort.GeneratedModel;

/** Without attributes, microsim estimates what markov computes exactly. */
class ConvergenceTests {
    private static final int MODELS = 60;

    @Test
    void generatedModelsConverge() {
        double squares = 0;
        int random = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            GeneratedModel model = new GeneratedModel(seed);
            // Models share the names of their places, and so would share their luck under one seed.
            Path file = Harness.file(model.yaml().replaceAll("\\bx(\\d)", "m" + seed + "x$1"));
            List<String> overrides = new ArrayList<>();
            for (String override : model.overrides()) {
                overrides.add(override.replace("=x", "=m" + seed + "x"));
            }
            double exact = Harness.run(file, overrides.toArray(String[]::new)).number("base_case.totals.only.cost");
            overrides.addAll(List.of("structure.type=microsim", "structure.patients=4000"));
            Run run = Harness.run(file, overrides.toArray(String[]::new));
            double gap = run.number("base_case.totals.only.cost") - exact;
            double error = run.number("base_case.standard_errors.only.cost");
            assertEquals(3.5, run.number("base_case.totals.only.qaly"), 1e-9);
            assertEquals(0, gap, 4.5 * error + 1e-9 * exact, "seed " + seed + "\n" + model.yaml());
            if (error > 1e-6 * exact) {
                squares += gap * gap / (error * error);
                random++;
            }
        }
        assertTrue(random > MODELS / 2);
        assertEquals(1, squares / random, 4 * Math.sqrt(2.0 / random), "standardised gaps have variance 1");
    }

    @Test
    void eachOutcomeMayHaveItsOwnCounting() {
        Run run = Harness.run(
                Models.microsim("states: {alive: {per_year: {cost: 1, qaly: 1}, to: {dead: p}}, dead: {}}"),
                "outcomes.cost={discount: 10%, counting: start}");
        // The shares alive are 1, 0.9, 0.81 and 0.729.
        Models.assertNear(1 + 0.9 / 1.1 + 0.81 / 1.21, run, Models.COST);
        Models.assertNear(2.5745, run, Models.QALY);
    }

    @Test
    void theTraceIsTheCohortsWhereNothingIsLeftToChance() {
        String model =
                Models.microsim("""
    states:
      alive: {on_entry: {cost: 7}, per_year: {qaly: 1, cost: time}, to: {ill: {after: 3, rewards: {cost: 5}}}}
      ill: {per_cycle: {cost: 2}, per_year: {qaly: 0.5}}
    """).replace("discount: 0", "discount: 5%").replace("3 years", "6 years");
        List<List<Object>> expected = trace(Harness.run(model, "structure.type=markov"));
        List<List<Object>> found = trace(Harness.run(model));
        assertEquals(expected.size(), found.size());
        for (int row = 0; row < expected.size(); row++) {
            for (int column = 0; column < expected.get(row).size(); column++) {
                if (expected.get(row).get(column) instanceof Number cell) {
                    assertEquals(cell.doubleValue(), ((Number) found.get(row).get(column)).doubleValue(), 1e-9);
                }
            }
        }
    }

    private static List<List<Object>> trace(Run run) {
        return ((Result) run.value("base_case"))
                .tables().stream()
                        .filter(table -> table.id().equals("trace"))
                        .findFirst()
                        .orElseThrow()
                        .rows();
    }

    @Test
    void infiniteHazardsShareEverybodyEqually() {
        Run run = Harness.run(Models.microsim("""
        states:
          alive: {to: {one: {curve: sudden}, other: [{curve: sudden}, {rate: 50}]}}
          one: {on_entry: {cost: 1}}
          other: {}
        """), "curves.sudden={family: weibull, shape: 5000, scale: 0.5}");
        Models.assertNear(0.5, run, Models.COST);
    }

    @Test
    void formulasBeyondTheMemoAreStillRight() {
        // Both clocks over 1,000 cycles need more numbers than are remembered. Nothing here is left to chance.
        String model = Models.microsim("""
        nodes: {anew: {to: {alive: 1}}}
        states: {alive: {per_year: {cost: cycle * state_cycle}, to: {anew: {after: 0.3}}}}
        """);
        double exact = Harness.run(model, "structure.cycle=0.003", "structure.type=markov")
                .number(Models.COST);
        assertEquals(
                exact,
                Harness.run(model, "structure.cycle=0.003", "structure.patients=3")
                        .number(Models.COST),
                1e-12 * exact);
    }

    @Test
    void temporalUncertaintyReachesPatients() {
        String model =
                Models.microsim("states: {alive: {per_year: {qaly: 1}, to: {dead: {rate: risk}}}, dead: {}}") + """
        variables:
          risk:
            value: 0.3
            evidence: 1 year
            uncertainty: {method: drift, slope: {distribution: normal, mean: 0, se: 1}}
        analyses: {psa: {draws: 50}}
        """;
        Run cohort = Harness.run(model, "structure.type=markov", "horizon=30");
        Run patients = Harness.run(model, "structure.patients=2000", "horizon=30");
        double mean = cohort.number("analyses.psa.mean.a.qaly");
        assertTrue(Math.abs(mean - cohort.number(Models.QALY)) > 1, "the drift must matter");
        // The draws are the same, and life years have a standard deviation below 15 in 100,000 patients.
        assertEquals(mean, patients.number("analyses.psa.mean.a.qaly"), 0.19);
    }
}
