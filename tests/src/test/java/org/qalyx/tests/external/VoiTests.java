package org.qalyx.tests.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.tests.Harness.assertSays;
import static org.qalyx.tests.external.Tables.fault;
import static org.qalyx.tests.external.Tables.file;
import static org.qalyx.tests.external.Tables.voi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class VoiTests {
    /** Incremental net benefit is 1000 x + noise, so the EVPPI of x is 1000 phi(0). */
    private static final String MODEL = """
            format: 1
            name: Round trip
            outcomes: {life_years: {}, cost: {}, qaly: {}}
            decision: {threshold: 1000}
            strategies:
              old: {price: 0, gain: 0}
              new: {price: cost_drug * row.a, gain: x}
            parameters:
              x: {distribution: normal, mean: 0, se: 1}
              cost_drug: {distribution: normal, mean: 0, se: 500}
              row: {distribution: dirichlet, counts: {a: 5, new: 5}}
            structure:
              type: tree
              start: result
              nodes:
                result: {on_entry: {cost: price, qaly: gain, life_years: 2 * gain}}
            analyses:
              psa: {draws: 1000}
              evppi: {}
            """;

    private static final String PAIRS = "cost_a,qaly_a,cost_b,qaly_b";

    @TempDir
    Path folder;

    @Test
    void theFilesOfARunGiveItsNumbers() throws IOException {
        Run run = Harness.run(MODEL);
        Harness.shell().write(run.report(), folder.resolve("run"));
        Run one = voi("psa_file", folder.resolve("run/psa.csv"), "threshold", 1000);
        Harness.shell().write(one.report(), folder.resolve("voi"));
        assertEquals(-1, Files.mismatch(folder.resolve("run/draws/costs.csv"), folder.resolve("voi/draws/costs.csv")));
        Run three = voi(
                "costs",
                folder.resolve("voi/draws/costs.csv"),
                "effects",
                folder.resolve("voi/draws/effects.csv"),
                "parameters",
                folder.resolve("voi/draws/parameters.csv"),
                "threshold",
                1000);
        for (Run read : List.of(one, three)) {
            assertEquals(List.of("x", "cost_drug", "row.a", "row.new"), read.value("parameters"));
            for (String key : List.of("evpi", "evpi_se", "probability_best.new", "curves.evpi", "frontier")) {
                assertEquals(run.value("analyses.psa." + key), read.value(key), key);
            }
            assertEquals(run.number("analyses.evppi.groups.x.value"), read.number("groups.x.value"));
            assertEquals(398.94, read.number("groups.x.value"), 60);
            assertEquals("x", read.value("ranking.0"));
        }
        assertEquals(run.number("analyses.psa.mean.new.life_years"), one.number("mean.new.life_years"));
        assertSays(
                fault("psa_file", folder.resolve("run/psa.csv"), "group", Map.of("g", "life_years")),
                "taken for a result");
    }

    @Test
    void theOrderAndCaseOfColumnsChangeNothing() {
        Random random = new Random(3);
        List<String> headings = List.of("cost_a", "cost_b", "qaly_a", "qaly_b");
        double[][] rows =
                Stream.generate(() -> random.doubles(4).toArray()).limit(10).toArray(double[][]::new);
        double[] gains = Arrays.stream(rows)
                .mapToDouble(row -> row[3] - row[1] - row[2] + row[0])
                .toArray();
        double evpi = Arrays.stream(gains).map(gain -> Math.max(0, gain)).sum() / 10
                - Math.max(0, Arrays.stream(gains).sum() / 10);
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
        for (int trial = 0; trial < 8; trial++) {
            Collections.shuffle(order, random);
            StringBuilder csv = new StringBuilder(order.stream()
                    .map(headings::get)
                    .map(name -> random.nextBoolean() ? name.toUpperCase(Locale.ROOT) : name)
                    .collect(Collectors.joining(",", "", "\n")));
            Arrays.stream(rows)
                    .forEach(row -> csv.append(
                            order.stream().map(i -> "" + row[i]).collect(Collectors.joining(",", "", "\n"))));
            assertEquals(
                    evpi, voi("psa_file", file(csv.toString()), "threshold", 1).number("evpi"), 1e-12);
        }
    }

    @Test
    void tablesFromRAreMatchedByName() {
        Run run = voi(
                "costs",
                file("\"\",cost_a,cost_b\n\"1\",0,10\n\"2\",0,30\n"),
                "effects",
                file("X,QALY.b,QALY.a\n1,1,0\n2,1,0\n"),
                "threshold",
                25);
        assertEquals(2.5, run.number("evpi"), 1e-12);
        assertEquals(List.of("a", "b"), run.value("strategies"));
        assertSays(run.report().result().sentences().toString(), "The first column", "'X'", "only numbers the rows");
    }

    @Test
    void resultsAreToldFromParameters() {
        Path table = file(PAIRS + ",cost_drug,p_a,p_b,NMB_a,icer\n" + "1,2,3,4,5,6,7,8,9\n2,2,3,5,6,7,8,9,1\n");
        Run run = voi("psa_file", table);
        assertEquals(List.of("cost_drug", "p_a", "p_b"), run.value("parameters"));
        assertSays(run.warnings().toString(), "No strategy matches cost_drug", "not ranked");
        assertEquals(
                List.of("cost_drug", "p_a", "icer"),
                voi("psa_file", table, "inputs", "icer", "ignore", "p_b").value("parameters"));
        assertSays(fault("psa_file", table, "group", Map.of("g", "p_a")), "needs at least", "there are 2");
        Path three =
                file("cost.a,cost.b,cost.c,qaly.a,qaly.b,qaly.c,ly.a,ly.b,ly.c\n" + "1,2,3,4,5,6,7,8,9\n".repeat(2));
        assertEquals(
                List.of(),
                voi("psa_file", three, "strategies", List.of("a", "b")).value("parameters"));
    }

    @Test
    void faultsSayWhatIsNeeded() {
        Path two = file("a,b\n1,2\n3,4\n");
        assertSays(
                fault("costs", two, "effects", file("a,b\n1,2\n3,4\n5,6\n")),
                "has 3 draws",
                "has 2",
                "a row for each draw");
        assertSays(fault("costs", two, "effects", file("a,c\n1,2\n3,4\n")), "'b' has no column", "same names");
        assertSays(fault("costs", two, "effects", file("0.5,0.7\n1,2\n3,4\n")), "headings are needed");
        assertSays(fault("costs", file(",a,b\n1,1,2\n2,3,4\n"), "effects", file(",a,b\n2,1,2\n1,3,4\n")), "same order");
        assertSays(fault("costs", two), "--costs and --effects");
        assertSays(fault("psa_file", two), "--cost-outcome");
        assertSays(
                fault("psa_file", file(PAIRS + ",cost_new,qaly_nwe\n" + "1,2,3,4,5,6\n".repeat(2))),
                "cost_new and qaly_nwe");
        assertSays(fault("psa_file", file("cost.a,qaly.a,cost.b,qaly.b,cost.c\n" + "1,2,3,4,5\n".repeat(2))), "cost.c");
        assertSays(fault("psa_file", file(PAIRS + ",p\n1,2,3,4,0.5\n1,2,3,4,NA\n")), "'NA' is not a number");
        assertSays(fault("psa_file", file(PAIRS + "\n1,2,3,4\n")), "only one draw");
    }
}
