package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class CommandsTest {
    @TempDir
    Path folder;

    private static ModelRequest request(String... overrides) {
        return Harness.request(Harness.file(Models.MARKOV), overrides);
    }

    @Test
    void threadsChangeNeitherResultsNorTheFaultReported() {
        ModelRequest good = request("analyses.psa.draws=3000");
        ModelRequest bad =
                request("analyses.psa.draws=9000", "parameters.p={distribution: normal, mean: 0.1, se: 0.033}");
        Set<Object> results = new HashSet<>();
        Set<String> faults = new HashSet<>();
        for (int threads : new int[] {1, 2, 7}) {
            RunOptions options = new RunOptions(5, threads, Progress.NONE);
            results.add(new Run(Harness.shell().run(good, options)).value("analyses.psa.mean.new.qaly"));
            faults.add(assertThrows(InputException.class, () -> Harness.shell().run(bad, options))
                    .getMessage());
        }
        assertEquals(1, results.size());
        assertEquals(1, faults.size());
        assertFalse(results.contains(
                new Run(Harness.shell().run(good, Harness.OPTIONS)).value("analyses.psa.mean.new.qaly")));
    }

    @Test
    void anInterruptCancelsARun() {
        Progress interrupting = (label, done, total) -> Thread.currentThread().interrupt();
        ModelRequest request = request("analyses.psa.draws=500000");
        assertThrows(
                CancellationException.class, () -> Harness.shell().run(request, new RunOptions(1, 2, interrupting)));
        assertTrue(Thread.interrupted());
    }

    @Test
    void checkShowsWhatDistributionsImplyAndWhatIsUnused() {
        Run check = new Run(Harness.shell().check(request("parameters.idle={distribution: uniform, min: 0, max: 40}")));
        assertEquals(0.1, check.number("parameters.p.mean"), 1e-12);
        assertEquals(39, check.number("parameters.idle.upper"), 1e-12);
        assertEquals(List.of("No formula uses idle."), check.warnings());
    }

    @Test
    void checkFindsFaultsInScenarios() {
        ModelRequest request = Harness.request(Harness.file(Models.MARKOV + "scenarios: {odd: {parameters.p: 7}}"));
        Harness.assertSays(
                assertThrows(InputException.class, () -> Harness.shell().check(request))
                        .getMessage(),
                "scenario odd");
    }

    @Test
    void explainsByStrategyAndCycle() {
        Run explained = new Run(Harness.shell().explain(request("variables.v=risk * cycle"), "v"));
        assertEquals(List.of("risk", "p"), explained.value("inputs"));
        assertEquals(0.15, explained.number("values.new.2"), 1e-15);
        ModelRequest withCurve = request("curves.c={family: exponential, rate: risk}");
        assertEquals(Math.exp(-1), new Run(Harness.shell().explain(withCurve, "c")).number("values.old.10"), 1e-15);
        assertThrows(InputException.class, () -> Harness.shell().explain(withCurve, "nothing"));
    }

    @Test
    void twoPluginsOfOneNameAreRefused() {
        ClassPathCatalogue standard = new ClassPathCatalogue();
        Plugin beta = standard.installed().stream()
                .filter(p -> p.name().equals("beta"))
                .findFirst()
                .orElseThrow()
                .service()
                .get();
        Shell shell = Harness.shell(standard.with(DistributionFamily.class, "beta", beta));
        Harness.assertSays(
                assertThrows(InputException.class, () -> shell.check(request())).getMessage(), "provided by");
    }

    @Test
    void outputReplacesAnEarlierReportAndLeavesOtherFilesAlone() throws IOException {
        Path out = folder.resolve("a b/out");
        Harness.shell().write(Harness.run(Models.MARKOV, "analyses.psa.draws=5").report(), out);
        assertEquals(6, Files.readAllLines(out.resolve("psa.csv")).size());
        Files.writeString(out.resolve("notes.txt"), "mine");
        Harness.shell().write(Harness.run(Models.MARKOV).report(), out);
        assertFalse(Files.exists(out.resolve("psa.csv")));
        assertTrue(Files.exists(out.resolve("results.json")));
        assertEquals("mine", Files.readString(out.resolve("notes.txt")));
    }

    @Test
    void outputNeverOverwritesSomeoneElsesFile() throws IOException {
        Files.writeString(folder.resolve("results.json"), "mine");
        Report report = Harness.run(Models.MARKOV).report();
        assertThrows(InputException.class, () -> Harness.shell().write(report, folder));
        assertEquals("mine", Files.readString(folder.resolve("results.json")));
        assertEquals(List.of("results.json"), List.of(folder.toFile().list()));
    }

    @Test
    void aFailingRendererLeavesNothingBehind() {
        Renderer full = new Renderer() {
            @Override
            public Signature signature() {
                return Signature.of("Fails.");
            }

            @Override
            public void render(Report report, Path directory) throws IOException {
                throw new IOException("No space left");
            }
        };
        Shell shell = Harness.shell(new ClassPathCatalogue().with(Renderer.class, "last", full));
        Report report = Harness.run(Models.MARKOV).report();
        assertThrows(InputException.class, () -> shell.write(report, folder.resolve("out")));
        assertEquals(0, folder.toFile().list().length);
    }
}
