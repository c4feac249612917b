package org.qalyx.tests.anova;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.InputException;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.shell.Commands;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class AnovaTests {
    private static final String FIXED = "analyses.anova={draws: 4000, patients: 25}";

    @Test
    void matchesTheNormalClosedForms() {
        Run run = Harness.run(Models.NOISY, FIXED, "structure.patients=5000");
        assertNear(500, run, "mean");
        assertNear(1e6, run, "between_variance");
        assertNear(25e6, run, "within_variance");
        assertNear(Models.EVPI, run, "evpi");
        assertEquals(Math.sqrt(2e6 / 4000), number(run, "mean_se"), 1);
        assertEquals(
                Models.PROBABILITY, number(run, "probability_best.new"), 4 * number(run, "probability_best_se.new"));
        // By the delta method on Phi(mean / sd).
        assertEquals(0.0089, number(run, "probability_best_se.new"), 0.004);
        assertEquals(Models.PROBABILITY, number(run, "normal.probability_best.new"), 0.035);
        assertEquals(Normal.cdf(500 / Math.sqrt(2e6)), number(run, "naive.probability_best.new"), 0.03);
        assertEquals(0, number(run, "curves.ceac.new.0"));
        assertEquals(number(run, "evpi"), number(run, "curves.evpi.1"));
        assertEquals(Normal.cdf(2500 / 2000.0), number(run, "curves.ceac.new.2"), 0.025);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void aHarmAvoidedIsWorthTheSameAsAGain() {
        Run gain = Harness.run(Models.NOISY, "analyses.anova.draws=100");
        Run harm = Harness.run(
                Models.NOISY, "analyses.anova.draws=100", "decision.better=less", "strategies.new.benefit=-gain");
        for (String key : List.of("mean", "between_variance", "evpi", "probability_best.new")) {
            assertEquals(number(gain, key), number(harm, key), 1e-6, key);
        }
    }

    @Test
    void threeExchangeableStrategiesHaveTheExpectedMaximumOfThreeNormals() {
        String parameter = "{distribution: normal, mean: 0, se: 0.05}";
        Run run = Harness.run(
                Models.NOISY,
                FIXED,
                "parameters={a: P, b: P, c: P}".replace("P", parameter),
                "structure.attributes={background: 0, x: {D a}, y: {D b}, z: {D c}}"
                        .replace("D", "distribution: normal, sd: 0.25, mean:"),
                "strategies={one: {price: 0, benefit: x}, two: {price: 0, benefit: y}, three: {price: 0, benefit: z}}");
        assertEquals(1000 * 1.5 / Math.sqrt(Math.PI), number(run, "evpi"), 90);
        assertTrue(number(run, "naive.evpi") > 1100);
        for (String name : List.of("one", "two", "three")) {
            assertEquals(1 / 3.0, number(run, "probability_best." + name), 0.035);
            assertEquals(1 / 3.0, number(run, "curves.ceac." + name + ".0"), 1e-9);
        }
    }

    @Test
    void identicalStrategiesTie() {
        Run run = Harness.run(
                Models.NOISY,
                "analyses.anova={precision: 0.1}",
                "strategies={old: {price: 0, benefit: 0}, same: {price: 0, benefit: 0}, new: {price: 1500, benefit: gain}}");
        assertEquals(0, number(run, "between_variance"));
        assertEquals("new", run.value("analyses.anova.pilot.strategy"));
        assertEquals(number(run, "probability_best.old"), number(run, "probability_best.same"));
        assertNear(Models.EVPI, run, "evpi");
        Run alike = Harness.run(Models.NOISY, "analyses.anova.draws=10", "strategies.new={price: 0, benefit: 0}");
        assertEquals(0.5, number(alike, "probability_best.new"));
        assertEquals(0, number(alike, "evpi"));
    }

    @Test
    void thePilotGrowsAndFindsTheSplit() {
        Run run = Harness.run(Models.NOISY, "analyses.anova={precision: 0.15}", "parameters.spread=0.5");
        assertTrue(number(run, "pilot.patients") > 100);
        // The best number of patients is 1 + k, and of draws 8 / precision^2.
        assertEquals(1 + number(run, "pilot.variance_ratio"), number(run, "patients"), 2);
        assertEquals(8 / 0.15 / 0.15, number(run, "draws"), 10);
        assertNear(1e6, run, "between_variance");
    }

    @Test
    void aBudgetCoversThePilotToo() {
        Run run = Harness.run(Models.NOISY, "analyses.anova={budget: 50000}");
        double spent = number(run, "draws") * number(run, "patients") + number(run, "pilot.total_patients");
        assertTrue(spent <= 50000 && spent > 49800, () -> "spent " + spent);
        assertNear(1e6, run, "between_variance");
        Run poor = Harness.run(Models.NOISY, "analyses.anova={budget: 2000}", "parameters.spread=50");
        Harness.assertSays(poor.warnings().toString(), "could not tell", "A larger budget");
    }

    @Test
    void subgroupsHaveTheirOwnVariances() {
        Run run = Harness.run(
                Models.NOISY,
                "analyses.anova.draws=1000",
                "strategies.new.benefit=size * gain",
                "subgroups={low: {share: 0.5, size: 1}, high: {share: 0.5, size: 3}}");
        assertNear(4e6, run, "between_variance");
        assertEquals(
                9e6,
                run.number("subgroups.high.analyses.anova.between_variance"),
                4 * run.number("subgroups.high.analyses.anova.between_variance_se"));
        assertEquals(25e6, run.number("subgroups.low.analyses.anova.within_variance"), 1e6);
    }

    @Test
    void aNegativeEstimateIsReportedAsItIs() {
        int negative = 0;
        for (int draws = 3; draws < 60; draws += 7) {
            Run run = Harness.run(
                    Models.NOISY,
                    "analyses.anova={patients: " + draws + ", draws: " + draws + "}",
                    "parameters.spread=500");
            if (number(run, "between_variance") < 0) {
                negative++;
                Harness.assertSays(
                        run.warnings().toString(), "estimated as negative", "not positive definite", "more patients");
            }
        }
        assertTrue(negative > 0);
    }

    @Test
    void refusesWhatItCannotDo() {
        assertRefused("exactly one way", "analyses.anova={}");
        assertRefused("exactly one way", "analyses.anova={precision: 0.1, patients: 5}");
        assertRefused("at least 2 patients", "analyses.anova={draws: 10, patients: 1}");
        assertRefused("at least 3 draws", "analyses.anova={draws: 2}");
        assertRefused("'anova_patients'", "analyses.anova={draws: 1000000, patients: 1000000}");
        assertRefused("below 1", "analyses.anova={precision: 5}");
        assertRefused("needs at least", "analyses.anova={precision: 1e-300}");
        assertRefused("This precision then needs", "analyses.anova={precision: 0.0005}");
        assertRefused("no room for a pilot", "analyses.anova={budget: 10}");
        assertRefused("No parameter is uncertain", "analyses.anova={precision: 0.1}", "parameters.mean_gain=0.1");
        assertRefused("only one", FIXED, "strategies={old: {price: 0, benefit: 0}}");
        assertRefused("threshold", FIXED, "decision={thresholds: [0, 1]}");
        assertRefused(
                "cohort model",
                FIXED,
                "strategies.new.benefit=mean_gain",
                "structure={type: tree, start: end, nodes: {end: {on_entry: {cost: price, qaly: benefit}}}}");
    }

    @Test
    void aPilotWithoutAnAnswerRefusesAPrecision(@TempDir Path config) throws IOException {
        Files.writeString(config.resolve("limits.properties"), "anova_pilot_patients = 20000");
        Commands shell = new Commands(ClassPathCatalogue::new, () -> SiteLimits.load(config), "test");
        var request =
                Harness.request(Harness.file(Models.NOISY), "analyses.anova={precision: 0.1}", "parameters.spread=50");
        String message = assertThrows(InputException.class, () -> shell.run(request, Harness.OPTIONS))
                .getMessage();
        Harness.assertSays(
                message, "40 draws of 500 patients", "could not tell", "standard error", "'anova_pilot_patients'");
    }

    private static void assertRefused(String message, String... overrides) {
        Harness.assertSays(Harness.fault(Models.NOISY, overrides), message);
    }

    private static void assertNear(double expected, Run run, String key) {
        assertEquals(expected, number(run, key), 4 * number(run, key + "_se"), key);
    }

    private static double number(Run run, String key) {
        return run.number("analyses.anova." + key);
    }
}
