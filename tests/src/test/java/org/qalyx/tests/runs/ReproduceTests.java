package org.qalyx.tests.runs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are the closed forms given in {@link Study}. */
class ReproduceTests {
    private final Shell shell = Harness.shell(Study.methods());

    @TempDir
    Path folder;

    private Path store(String name, String... overrides) throws IOException {
        Path out = folder.resolve(name);
        shell.write(shell.run(Harness.request(Study.in(folder.resolve("work")), overrides), Harness.OPTIONS), out);
        return out;
    }

    private Run reproduce(Path run) {
        return Study.reproduce(shell, run);
    }

    @Test
    void aMovedRunNeedsNeitherItsOriginalsNorTheSiteProfile() throws IOException {
        Study.write(folder.resolve("work/config/profiles/agency.yaml"), "name: Agency\ncurrency: EUR");
        ModelRequest request = new ModelRequest(
                Study.in(folder.resolve("work")), List.of("dear"), List.of("profile=agency"), List.of("price=150"));
        String before =
                System.setProperty("qalyx.config", folder.resolve("work/config").toString());
        Report report;
        try {
            report = shell.run(request, new RunOptions(Long.MIN_VALUE, 2, Progress.NONE));
        } finally {
            System.getProperties().compute("qalyx.config", (key, now) -> before);
        }
        // What is stored is what was read, whatever has become of it since.
        Study.delete(folder.resolve("work"));
        shell.write(report, folder.resolve("out"));
        Path moved = Files.move(folder.resolve("out"), folder.resolve("moved"));
        assertEquals("key,amount\r\n1,20\r\n", Files.readString(moved.resolve("inputs/data/t.csv")));
        assertEquals(true, reproduce(moved).value("passed"));
    }

    @Test
    void anAlteredTableIsNamedWithItsEffect() throws IOException {
        Path run = store("run");
        Study.edit(run.resolve("inputs/data/t.csv"), "20", "50");
        Run found = reproduce(run);
        assertEquals(false, found.value("passed"));
        assertEquals(List.of("inputs/data/t.csv"), found.value("altered"));
        assertEquals("old", found.value("decision.best.b"));
        assertEquals("base_case.totals.new.cost", found.value("results.differences.0.path"));
        assertEquals(30, found.number("results.differences.0.difference"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs/model/m.yaml | format: 1    | 'format: 1 # Note'
            results.json        | "java": "    | "java": "x
            run.json            | "seed": 1,   | "seed": 2,
            """)
    void anyEditIsDetected(String file, String from, String to) throws IOException {
        Path run = store("run");
        Study.edit(run.resolve(file), from, to);
        Run found = reproduce(run);
        assertEquals(false, found.value("passed"));
        assertEquals(List.of(file), found.value("altered"));
    }

    @Test
    void theOriginalNeverStandsInForAStoredCopy() throws IOException {
        Path run = store("run");
        Files.delete(run.resolve("inputs/_elsewhere/t.csv"));
        Harness.assertSays(reproduce(run).value("faults").toString(), "does not exist");
        Study.edit(run.resolve("run.json"), "inputs/_elsewhere/t.csv", "../work/far/t.csv");
        Harness.assertSays(reproduce(run).value("faults").toString(), "only the files that came with it");
    }

    @Test
    void aMissingOrChangedBundleIsNamed() throws IOException {
        ClassPathCatalogue catalogue = Study.methods();
        Analysis psa = (Analysis) catalogue.installed().stream()
                .filter(one -> one.name().equals("psa"))
                .findFirst()
                .orElseThrow()
                .service()
                .get();
        catalogue.installed().removeIf(one -> one.name().equals("psa"));
        Shell changing = Harness.shell(catalogue);
        catalogue.installed().add(new InstalledPlugin(Analysis.class, "psa", "in.house", "1", () -> psa, () -> "aa"));
        changing.write(changing.run(Harness.request(Study.in(folder)), Harness.OPTIONS), folder.resolve("run"));
        catalogue.installed().removeIf(one -> one.name().equals("psa"));
        Run missing = Study.reproduce(changing, folder.resolve("run"));
        assertEquals(false, missing.value("passed"));
        assertEquals("in.house", missing.value("software.bundles.0.name"));
        assertEquals("missing", missing.value("software.bundles.0.change"));
        catalogue.installed().add(new InstalledPlugin(Analysis.class, "psa", "in.house", "1", () -> psa, () -> "bb"));
        Run changed = Study.reproduce(changing, folder.resolve("run"));
        assertEquals(true, changed.value("passed"));
        assertEquals("changed", changed.value("software.bundles.0.change"));
    }

    @Test
    void aLaterFormatAndADamagedFolderAreExplained() throws IOException {
        Path run = store("run");
        for (String[] example : new String[][] {
            {"{\"format\": 2}", "later release"}, {"{\"format\": 1}", "Restore run.json"}, {"{\"format\"", "damaged"}
        }) {
            Files.writeString(run.resolve("run.json"), example[0]);
            Harness.assertSays(
                    assertThrows(InputException.class, () -> reproduce(run)).getMessage(), example[1]);
        }
        Harness.assertSays(
                assertThrows(InputException.class, () -> reproduce(folder)).getMessage(), "not a stored run");
    }

    @Test
    void aToolIsReproducedButNeverOneThatWritesNorOverItsInput() throws IOException {
        Path run = store("run");
        byte[] results = Files.readAllBytes(run.resolve("results.json"));
        Report voi = shell.runTool(
                "voi", Setting.of(Map.of("psa_file", run.resolve("psa.csv"), "threshold", 300)), Harness.OPTIONS);
        Harness.assertSays(
                assertThrows(InputException.class, () -> shell.write(voi, run)).getMessage(), "reads psa.csv");
        assertArrayEquals(results, Files.readAllBytes(run.resolve("results.json")));
        Path out = folder.resolve("voi");
        shell.write(voi, out);
        Study.delete(run);
        assertEquals(true, reproduce(out).value("passed"));
        Study.edit(out.resolve("run.json"), "\"tool\": \"voi\"", "\"tool\": \"new\"");
        Harness.assertSays(reproduce(out).value("faults").toString(), "may write files");
    }

    @Test
    void aStoredModelMayBeRerunIntoItsOwnFolder() throws IOException {
        Path run = store("run");
        Path model = run.resolve("inputs/model/m.yaml");
        for (String change :
                List.of("@dear", "tables.fees={columns: [key, amount], rows: [[1, 5]]}", "parameters.price=1")) {
            shell.write(shell.run(Harness.request(model, change), Harness.OPTIONS), run);
            assertEquals(Study.MODEL, Files.readString(model));
            assertTrue(Files.exists(run.resolve("inputs/data/t.csv")));
            assertEquals(true, reproduce(run).value("passed"));
        }
    }

    @Test
    void diffGivesTheDecisionTheEntriesAndTheResults() throws IOException {
        Path a = store("a");
        Run found = new Run(shell.diff(a, store("b", "@dear")));
        assertEquals(true, found.value("decision.changed"));
        assertEquals("new", found.value("decision.best.a"));
        assertEquals("old", found.value("decision.best.b"));
        assertEquals("parameters.price", found.value("inputs.entries.0.path"));
        assertEquals("200", found.value("inputs.entries.0.b"));
        assertEquals(100, found.number("results.differences.0.difference"));
    }

    @Test
    void whereAModelLiesIsNoDifference() throws IOException {
        for (String name : List.of("a", "b")) {
            Path model = Study.in(folder.resolve("in-" + name));
            Study.write(folder.resolve("in-" + name + "/data/t.csv"), "Fees\n\nkey,amount\n1,20\n");
            Report report = shell.run(Harness.request(model), Harness.OPTIONS);
            Harness.assertSays(new Run(report).warnings().toString(), "in-" + name);
            shell.write(report, folder.resolve(name));
        }
        assertEquals(true, new Run(shell.diff(folder.resolve("a"), folder.resolve("b"))).value("identical"));
    }
}
