package org.qalyx.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/**
 * The RITA-3 example against a separate implementation of the same reconstruction, written with tunnel states. The
 * published results cannot serve, since the sources omit several inputs.
 */
class Rita3Test {
    private static final Path MODEL = Harness.example("rita3");
    private static final String NO_DRAWS = "analyses={net-benefit-over-time: {}}";
    private static final String MANY_DRAWS = "analyses={psa: {draws: 20000}}";

    /** A row of the reference file, whose columns the constants below number. */
    private record Reference(String[] cells) {
        String group() {
            return "subgroups.group_" + cells[0] + ".";
        }

        double number(int column) {
            return Double.parseDouble(cells[column]);
        }
    }

    private static final int SETTING = 1;
    private static final int EXTRA_COST = 2;
    private static final int EXTRA_QALYS = 3;
    private static final int ICER = 4;
    private static final int BENEFIT_AT_5 = 5;
    private static final int BENEFIT_AT_60 = 6;
    private static final int BREAK_EVEN = 7;
    private static final int COST = 8;
    private static final int QALYS = 9;
    private static final int EVENT_FREE_AT_20 = 10;

    @ParameterizedTest
    @CsvSource({
        "original, original",
        "no_age_effect, beta_age=0",
        "strong_age_effect, beta_age=0.95",
        "effect_continues, continue",
        "effect_wanes, wane",
        "one_extra_year, extra_years=1",
        "two_extra_years, extra_years=2",
        "five_year_gain, gain_until=6",
        "lifelong_gain, gain_until=60",
        "costs_rise_with_age, cost_step=737",
        "utility_recovers, recovery",
        "utility_declines, old_age"
    })
    void eachScenarioMatchesInEveryRiskGroup(String scenario, String setting) throws IOException {
        assertMatches(Harness.run(MODEL, "@" + scenario, NO_DRAWS), setting);
    }

    @Test
    void theBaseCaseIsTheOriginalModel() throws IOException {
        Run run = Harness.run(MODEL, NO_DRAWS);
        assertMatches(run, "original");
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void exactlySixParametersAreTemporal() {
        Result parameters = (Result) new Run(Harness.shell().check(Harness.request(MODEL))).value("parameters");
        assertEquals(
                Set.of("beta_age", "effect.choice", "cost_step", "utility_gain.choice", "recovery", "old_age.choice"),
                parameters.values().entrySet().stream()
                        .filter(entry -> Boolean.TRUE.equals(
                                ((Result) entry.getValue()).values().get("temporal")))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    // The sampled references are from 100,000 draws.
    @Test
    void theOriginalModelMatchesUnderUncertainty() {
        Run run = Harness.run(MODEL, "@original", MANY_DRAWS);
        assertSampled(run, "1", 4803, 0.0869, 55288, 0.000, 0);
        assertSampled(run, "2", 4886, 0.2063, 23687, 0.273, 261);
        assertSampled(run, "3", 5975, 0.2650, 22550, 0.313, 369);
        assertSampled(run, "4a", 6501, 0.5232, 12426, 0.920, 93);
        assertSampled(run, "4b", 6554, 0.5023, 13049, 0.914, 95);
    }

    @Test
    void theUpdatedModelMatchesUnderUncertainty() {
        Run run = Harness.run(MODEL, MANY_DRAWS);
        assertSampled(run, "1", 5389, 0.3269, 16488, 0.486, 1280);
        assertSampled(run, "2", 5783, 0.5123, 11287, 0.760, 381);
        assertSampled(run, "3", 8055, 0.5859, 13748, 0.745, 414);
        assertSampled(run, "4a", 8881, 0.8413, 10557, 0.954, 61);
        assertSampled(run, "4b", 9123, 0.7758, 11759, 0.941, 71);
    }

    private static void assertMatches(Run run, String setting) throws IOException {
        List<Reference> rows = references(setting);
        assertEquals(5, rows.size());
        for (Reference row : rows) {
            String at = row.group() + "base_case.";
            assertEquals(row.number(EXTRA_COST), run.number(at + "incremental.early.cost"), 0.05, at);
            assertEquals(row.number(EXTRA_QALYS), run.number(at + "incremental.early.effect"), 5e-6, at);
            assertEquals(row.number(ICER), run.number(at + "incremental.early.icer"), 1, at);
            assertEquals(row.number(COST), run.number(at + "totals.conservative.cost"), 0.05, at);
            assertEquals(row.number(QALYS), run.number(at + "totals.conservative.qaly"), 5e-6, at);
            assertEquals(row.number(EVENT_FREE_AT_20), eventFreeAt20(run, row), 5e-6, at);
            String overTime = row.group() + "analyses.net-benefit-over-time.";
            assertEquals(row.number(BENEFIT_AT_5), run.number(overTime + "curves.early.5"), 0.05, overTime);
            assertEquals(row.number(BENEFIT_AT_60), run.number(overTime + "curves.early.60"), 0.05, overTime);
            Double breakEven = row.cells()[BREAK_EVEN].isEmpty() ? null : row.number(BREAK_EVEN);
            assertEquals(breakEven, run.value(overTime + "break_even.early"), overTime);
        }
    }

    private static double eventFreeAt20(Run run, Reference row) {
        Table trace = ((Result) run.value(row.group() + "base_case"))
                .tables().stream()
                        .filter(table -> table.id().equals("trace"))
                        .findFirst()
                        .orElseThrow();
        // The first strategy's rows come first, and the first state follows strategy, cycle and time.
        return ((Number) trace.rows().get(20).get(3)).doubleValue();
    }

    private static void assertSampled(
            Run run, String group, double cost, double qalys, double icer, double probability, double evpi) {
        String at = "subgroups.group_" + group + ".analyses.psa.";
        assertEquals(cost, run.number(at + "incremental.early.cost"), 70, at);
        assertEquals(qalys, run.number(at + "incremental.early.effect"), 0.01, at);
        // A ratio is less sure when its denominator is small.
        assertEquals(icer, run.number(at + "incremental.early.icer"), (qalys < 0.1 ? 0.05 : 0.03) * icer, at);
        assertEquals(probability, run.number(at + "probability_best.early"), 0.015, at);
        assertEquals(evpi, run.number(at + "evpi"), Math.max(25, 0.08 * evpi), at);
    }

    private static List<Reference> references(String setting) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/org/qalyx/tests/examples/rita3-deterministic.csv"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> new Reference(line.split(",", -1)))
                .filter(row -> row.cells()[SETTING].equals(setting))
                .toList();
    }
}
