package org.qalyx.tests.reconstruction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Table;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.ProductLimit;
import org.qalyx.tests.Harness;

class ReconstructTest {
    private static final String CURVE = "time,survival\n0,1\n1,0.9\n2,0.8\n6,0.6\n8,0.6\n";
    private static final String RISK = "time,at_risk\n0,10\n5,4\n";

    @TempDir
    Path folder;

    private Report run(String curve, String risk, Map<String, String> options) throws IOException {
        Map<String, Object> arguments = new LinkedHashMap<>(options);
        arguments.put(
                "curve", Files.writeString(folder.resolve("curve.csv"), curve).toString());
        if (!risk.isEmpty()) {
            arguments.put(
                    "at_risk",
                    Files.writeString(folder.resolve("risk.csv"), risk).toString());
        }
        return Harness.shell().runTool("reconstruct", Setting.of(arguments), Harness.OPTIONS);
    }

    private void refuses(String curve, String risk, Map<String, String> options, String... parts) {
        Harness.assertSays(
                assertThrows(InputException.class, () -> run(curve, risk, options))
                        .getMessage(),
                parts);
    }

    private static Table table(Report report, String id) {
        return report.result().tables().stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static String warnings(Report report) {
        return String.valueOf(report.result().values().get("warnings"));
    }

    private static double number(List<?> row, int column) {
        return ((Number) Objects.requireNonNull(row.get(column))).doubleValue();
    }

    private static SurvivalData patients(Report report) {
        return data(table(report, "patients").rows().stream()
                .map(row -> new double[] {number(row, 0), number(row, 1)})
                .toList());
    }

    private static SurvivalData data(List<double[]> rows) {
        boolean[] events = new boolean[rows.size()];
        IntStream.range(0, events.length).forEach(i -> events[i] = rows.get(i)[1] == 1);
        return new SurvivalData(
                new double[events.length],
                rows.stream().mapToDouble(row -> row[0]).toArray(),
                events,
                rows.stream().mapToDouble(row -> 1).toArray());
    }

    private static long atRisk(SurvivalData data, double time) {
        return Arrays.stream(data.times()).filter(t -> t >= time).count();
    }

    @Test
    void writesAWorkedCaseAsAPlainFile() throws IOException {
        // Two events leave 8, so 4 are censored evenly before time 5; then 1 of 4 takes 0.8 to 0.6.
        Report report = run(CURVE, RISK, Map.of("arm", "control"));
        assertArrayEquals(
                new double[] {1, 1, 2, 2, 3, 4, 6},
                Arrays.copyOf(patients(report).times(), 7));
        assertArrayEquals(
                new double[] {1, 2, 6}, ProductLimit.of(patients(report)).times());
        Harness.shell().write(report, folder.resolve("out"));
        List<String> lines = Files.readAllLines(folder.resolve("out/tables/patients.csv"));
        assertEquals(List.of("time,event,arm", "1.0,1,control"), lines.subList(0, 2));
        assertEquals(11, lines.size());
    }

    @Test
    void statesEachRepair() throws IOException {
        Report messy = run("time,survival\n2,80\n1,90\n1,90\n6,60\n8,60.4\n", RISK, Map.of());
        Harness.assertSays(warnings(messy), "percentages", "out of order", "repeated", "(0, 1)", "A rise");
        assertEquals(5, table(messy, "repairs").rows().size());
        Harness.assertSays(table(messy, "repairs").rows().toString(), "curve.csv:6, A rise");
        assertEquals(
                table(run(CURVE, RISK, Map.of()), "patients").rows(),
                table(messy, "patients").rows());
    }

    @Test
    void namesTheRowOfAFault() {
        refuses(CURVE.replace("8,0.6", "8,0.7"), RISK, Map.of(), "curve.csv:6:", "rises from 0.6");
        refuses(CURVE.replace("0.8", "8"), RISK, Map.of(), "curve.csv:4:", "out of range");
        refuses("time,survival\n0,0\n1,0.1\n", RISK, Map.of(), "curve.csv:2:", "cumulative incidence");
        refuses(CURVE, RISK + "7,5\n", Map.of(), "risk.csv:4:", "rises from 4 to 5");
        refuses(CURVE, RISK.replace("5,4", "5,9"), Map.of(), "risk.csv:3:", "about 8 of the 10");
        refuses(CURVE, RISK.replace("5,4", "5,0"), Map.of(), "risk.csv:3:", "falls later");
        refuses(CURVE, RISK.replace("5,4", "60,4"), Map.of(), "risk.csv:3:", "same unit");
        refuses(CURVE, RISK, Map.of("events", "11"), "more events");
        refuses(CURVE, "", Map.of(), "--patients");
        refuses(CURVE, "", Map.of("patients", "2000000000"), "reconstructed_patients");
    }

    @Test
    void warnsOfWeakInputAndPoorAgreement() throws IOException {
        Harness.assertSays(warnings(run(CURVE, "", Map.of("patients", "3"))), "is poor", "nobody is taken");
        Harness.assertSays(warnings(run(CURVE, RISK, Map.of("events", "8"))), "8 were reported");
        Harness.assertSays(warnings(run(CURVE, "", Map.of("patients", "500"))), "far apart");
    }

    @Test
    void recoversSimulatedTrialsThroughDigitisingNoise() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int size = 100 + random.nextInt(500);
            double power = 0.6 + random.nextDouble();
            List<double[]> rows = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                double event = 24 * StrictMath.pow(-StrictMath.log(random.nextDouble()), power);
                double censor = Math.min(37, 60 * random.nextDouble());
                rows.add(new double[] {Math.min(event, censor), event < censor ? 1 : 0});
            }
            SurvivalData truth = data(rows);
            ProductLimit curve = ProductLimit.of(truth);
            StringBuilder points = new StringBuilder("time,survival\n0,1\n");
            for (int i = 0; i < 2 * curve.size(); i++) {
                double height = i == 0 ? 1 : curve.survival()[(i - 1) / 2];
                points.append(Math.max(1e-3, curve.times()[i / 2] + 0.03 * random.nextGaussian()))
                        .append(',')
                        .append(height + 0.001 * random.nextGaussian())
                        .append('\n');
            }
            points.append("37,").append(curve.survivalAt(37));
            String risk = IntStream.rangeClosed(0, 6)
                    .mapToObj(i -> 6 * i + "," + atRisk(truth, 6 * i))
                    .collect(Collectors.joining("\n", "time,at_risk\n", "\n"));
            double events = Arrays.stream(curve.events()).sum();
            Map<String, String> options = new HashMap<>(Map.of("patients", "" + size));
            if (trial % 3 > 0) {
                options.put("events", "" + (int) events);
            }
            SurvivalData rebuilt = patients(run(points.toString(), trial % 3 == 2 ? "" : risk, options));
            ProductLimit again = ProductLimit.of(rebuilt);
            assertEquals(size, rebuilt.size());
            assertEquals(events, Arrays.stream(again.events()).sum(), 2 + 0.02 * events, "trial " + trial);
            for (int month = 1; month <= 36; month++) {
                assertEquals(curve.survivalAt(month), again.survivalAt(month), 0.025, "trial " + trial);
                if (month % 6 == 0 && trial % 3 < 2) {
                    assertEquals(atRisk(truth, month), atRisk(rebuilt, month));
                }
            }
        }
    }

    @Test
    void garbageEndsInPatientsOrAFault() throws IOException {
        Random random = new Random(2);
        double[] odd = {0, -0.0, -1, 1, 100, 1e300, 1e-300, 0.5, 1e9};
        int results = 0;
        for (int trial = 0; trial < 600; trial++) {
            StringBuilder curve = new StringBuilder("time,survival\n");
            double time = 0;
            double height = 1;
            for (int i = random.nextInt(12); i > 0; i--) {
                time += random.nextInt(3);
                height *= time == 0 || random.nextBoolean() ? 1 : random.nextInt(11) / 10.0;
                curve.append(random.nextInt(30) == 0 ? odd[random.nextInt(odd.length)] : time)
                        .append(',')
                        .append(random.nextInt(30) == 0 ? odd[random.nextInt(odd.length)] : height)
                        .append('\n');
            }
            StringBuilder risk = new StringBuilder("time,at_risk\n");
            int count = random.nextInt(200);
            for (int i = 0, rows = 1 + random.nextInt(4); i < rows; i++) {
                risk.append(2 * i).append(',').append(count).append('\n');
                count = random.nextInt(count + 2);
            }
            Map<String, String> options = trial % 2 == 0 ? Map.of() : Map.of("events", "" + random.nextInt(40));
            try {
                Report report = run(curve.toString(), risk.toString(), options);
                assertEquals(
                        true, report.result().at("agreement").values().get("at_risk_reproduced"), curve + "" + risk);
                assertTrue(Arrays.stream(patients(report).times()).allMatch(t -> t > 0), curve + "" + risk);
                results++;
            } catch (InputException refusal) {
                assertFalse(refusal.faults().get(0).remedy().isEmpty());
            }
        }
        assertTrue(results > 100 && results < 500, "results: " + results);
    }
}
