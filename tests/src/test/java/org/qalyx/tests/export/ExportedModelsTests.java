package org.qalyx.tests.export;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.cohort.GeneratedModel;

/** Workbooks against {@code run}, before and after an input changes. */
class ExportedModelsTests {
    private static final String PARTITIONED = """
            format: 1
            horizon: 3 years
            outcomes:
              cost: {discount: 6%, discounting: yearly-steps, counting: start}
              qaly: {discount: 1.5%}
            decision: {threshold: 30000}
            strategies: {old: {ratio: 1}, new: {ratio: hr}}
            subgroups: {young: {share: 3, frailty: 1}, elderly: {share: 1, frailty: 2}}
            parameters: {hr: 0.6, shape: 0.5}
            curves:
              well: {family: weibull, shape: shape, scale: 2}
              mobile: {family: exponential, rate: 0.5}
              alive: {family: exponential, rate: 0.4 * ratio * frailty}
            structure:
              type: partitioned-survival
              cycle: 3 months
              per_year: {cost: "500 * survival(well, time) / ratio"}
              states:
                a:
                  until: well
                  on_entry: {cost: 70}
                  on_exit: {cost: 100 + state_cycle}
                  per_year: {qaly: 0.9 - state_time / 50}
                b: {until: mobile, per_cycle: {cost: 40 * cycle}, per_year: {qaly: 0.7}}
                c: {until: alive, per_year: {qaly: 0.4}}
                d: {on_entry: {cost: 900}}
            """;

    @ParameterizedTest
    @CsvSource({
        "migraine, p_relief_sumatriptan, 0.4, decision.threshold=100",
        "relapse, log_or, -0.9, decision.threshold=5000",
        "hip-replacement, p_repeat_revision, 0.1, horizon=20",
        "hiv, rr, 0.7, horizon=20",
        "sunitinib, median_pfs, 2, horizon=2",
        "oncology, u_stable, 0.6, horizon=6"
    })
    void examplesFollowAnInput(String example, String parameter, double value, String override) {
        Exported book = new Exported(Harness.example(example), override).assertAgrees();
        book.change(parameter, value, "parameters." + parameter).assertMatchesRun();
        assertNotEquals("yes", book.beside("Agrees with Qalyx"), "The change must move a result");
    }

    @Test
    void generatedMarkovModelsFollowAnInputAndTheDiscountRate() {
        for (int seed = 0; seed < 10; seed++) {
            GeneratedModel model = new GeneratedModel(seed);
            List<String> overrides = new ArrayList<>(List.of(model.overrides()));
            overrides.addAll(List.of("parameters.damping=1", "horizon=2"));
            Path file = Harness.file(model.yaml().replace("/ (1", "/ (damping"));
            new Exported(file, overrides.toArray(String[]::new))
                    .assertAgrees()
                    .change("damping", 1.3, "parameters.damping")
                    .change("discount_cost", 0.08, "outcomes.cost.discount")
                    .assertMatchesRun();
        }
    }

    @Test
    void crossingCurvesAreCappedAndSubgroupsWeighted() {
        Exported book = new Exported(Harness.file(PARTITIONED)).assertAgrees();
        Harness.assertSays(book.report.warnings().toString(), "is capped by it");
        book.change("shape", 1.7, "parameters.shape")
                .change("share_young", 0.2, "subgroups.young.share")
                .assertMatchesRun();
        Harness.assertSays((String) book.beside("Agrees with Qalyx"), "no, ");
        new Exported(Harness.file(PARTITIONED), "structure.discount_at=middle", "structure.counting=end")
                .assertAgrees();
    }

    /** Small whole numbers give many ties, twins, and points on the line between two others. */
    @Test
    void theFrontierFollowsItsInputs() {
        StringBuilder yaml = new StringBuilder("""
                format: 1
                outcomes: {cost: {}, qaly: {}}
                decision: {threshold: 1}
                structure: {type: tree, start: leaf, nodes: {leaf: {on_entry: {cost: spent, qaly: gained}}}}
                strategies:
                """);
        IntStream.range(0, 5)
                .forEach(i -> yaml.append("  s" + i + ": {spent: cost_" + i + ", gained: gain_" + i + "}\n"));
        yaml.append("parameters:\n");
        IntStream.range(0, 5).forEach(i -> yaml.append("  cost_" + i + ": 1\n  gain_" + i + ": 1\n"));
        Random random = new Random(8);
        for (String better : List.of("more", "less")) {
            Exported book = new Exported(Harness.file(yaml.toString()), "decision.better=" + better).assertAgrees();
            for (int trial = 0; trial < 15; trial++) {
                for (int i = 0; i < 5; i++) {
                    book.change("cost_" + i, random.nextInt(8) - 1, "parameters.cost_" + i);
                    book.change("gain_" + i, random.nextInt(6) - 1, "parameters.gain_" + i);
                }
                book.change("threshold", random.nextInt(3), "decision.threshold")
                        .assertMatchesRun();
            }
        }
    }
}
