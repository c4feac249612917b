package org.qalyx.tests.samplers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class SamplersInModelsTest {
    private static final String MODEL = """
            format: 1
            outcomes: {cost: {}, qaly: {}, share: {}, product: {}, child: {}}
            decision: {threshold: 20000}
            strategies:
              old: {treated: 0}
              new: {treated: 1}
            parameters:
              c: {distribution: gamma, mean: 5000, se: 1500}
              p: {distribution: beta, events: 4, n: 10}
              row: {distribution: dirichlet, counts: {a: 2, b: 3, c: 5}}
              pair: {distribution: multivariate-normal, mean: {x: 1, y: 2}, covariance: [[1, 0.5], [0.5, 1]]}
              given: {distribution: normal, mean: 10 * p, se: 1}
            structure:
              type: tree
              start: result
              nodes:
                result:
                  on_entry: {cost: treated * c, qaly: treated * p, share: row.a, product: pair.x * pair.y, child: given * p}
            analyses:
              psa: {draws: 4096}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"latin-hypercube", "sobol"})
    void jointAndDependentParametersHaveTheirExactMoments(String sampler) {
        Run run = Harness.run(MODEL, "analyses.psa.sampler=" + sampler);
        // E[xy] = 1 * 2 + 0.5, and E[10 p^2] = 10 (4 * 5) / (10 * 11).
        Map.of("cost", 5000.0, "qaly", 0.4, "share", 0.2, "product", 2.5, "child", 20.0 / 11)
                .forEach((outcome, exact) -> {
                    double error = run.number("analyses.psa.standard_errors.new." + outcome);
                    assertEquals(exact, run.number("analyses.psa.mean.new." + outcome), 5 * error, outcome);
                    assertTrue(error < 0.7 * run.number("analyses.psa.sd.new." + outcome) / 64, outcome);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo", "latin-hypercube", "sobol"})
    void variantsShareTheDrawsOfTheMainRun(String sampler) {
        List<Simulation> seen = new ArrayList<>();
        Analysis probe = new Analysis() {
            @Override
            public Signature signature() {
                return Signature.of("Simulates a variant that lacks the first parameter.");
            }

            @Override
            public Result run(Arguments arguments, AnalysisContext context) {
                seen.add(context.simulate(context.model().pin(Map.of("c", 100.0))));
                seen.add(context.simulation());
                return new Result("");
            }
        };
        Harness.shell(new ClassPathCatalogue().with(Analysis.class, "probe", probe))
                .run(
                        Harness.request(
                                Harness.file(MODEL),
                                "analyses={probe: {}, psa: {draws: 100, precision: 30, sampler: " + sampler + "}}"),
                        Harness.OPTIONS);
        Draws variant = seen.get(0).draws();
        assertTrue(variant.count() > 100);
        assertFalse(variant.names().contains("c"));
        for (String name : List.of("p", "row.b", "pair.y", "given")) {
            assertArrayEquals(seen.get(1).draws().column(name), variant.column(name), name);
        }
    }
}
