package org.qalyx.frontends.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.result.Result;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.RunOptions;

class CliTest {
    private final FakeShell shell = new FakeShell();
    private final Screen screen = new Screen();

    @TempDir
    Path folder;

    private int call(String... arguments) {
        return new Cli(shell, screen.terminal(false, false)).applyAsInt(arguments);
    }

    @Test
    void passesRunOptionsOnAsTypedWithoutLookingForTools() {
        Path out = folder.resolve("new/results");
        assertEquals(
                0,
                call(
                        "--plugins",
                        "p",
                        "run",
                        "@m.yaml",
                        "--set",
                        "a={b: \"${x}\", c: 2}",
                        "--set=d=",
                        "--scenario",
                        "s",
                        "--pin",
                        "p=1",
                        "--seed",
                        "-7",
                        "--threads",
                        "3",
                        "--out",
                        out.toString()));
        ModelRequest request = new ModelRequest(
                Path.of("@m.yaml"), List.of("s"), List.of("a={b: \"${x}\", c: 2}", "d="), List.of("p=1"));
        assertEquals(List.of(request, -7L, 3, out), shell.received);
        assertEquals("Model\n=====\n\nAll is well.\n", screen.out());
    }

    @Test
    void exportNamesItsWorkbookAndWritesNoOtherFiles() {
        assertEquals(0, call("export", "cases/hip/model.yaml", "--pin", "p=1"));
        ModelRequest pinned = new ModelRequest(Path.of("cases/hip/model.yaml"), List.of(), List.of(), List.of("p=1"));
        assertEquals(List.of(pinned, Path.of("hip.xlsx"), false), shell.received);
        assertEquals(
                0,
                call("export", "stent.v2.yaml", "--out", folder.resolve("new").toString()));
        assertEquals(
                List.of(folder.resolve("new/stent.v2.xlsx"), false), shell.received.subList(4, shell.received.size()));
        assertEquals(
                0, call("export", "m.yaml", "--out", folder.resolve("A.XLSX").toString(), "--replace"));
        assertEquals(List.of(folder.resolve("A.XLSX"), true), shell.received.subList(7, shell.received.size()));
        assertEquals(2, call("export", "m.yaml", "--out", "old.xls"));
        assertTrue(screen.err().contains("only .xlsx"), screen.err());
    }

    @Test
    void explainTakesANameAndPins() {
        assertEquals(0, call("explain", "m.yaml", "--pin", "p=1", "risk"));
        assertEquals(
                List.of("risk", new ModelRequest(Path.of("m.yaml"), List.of(), List.of(), List.of("p=1"))),
                shell.received);
    }

    @Test
    void jsonIsAloneOnStandardOutput() {
        assertEquals(0, call("plugins", "list", "--json"));
        assertEquals(
                "{\n  \"warnings\": [ \"Mind\\u001B[2J\" ],\n  \"findings\": [ \"All is well.\" ]\n}\n", screen.out());
        assertEquals("Warning: Mind?[2J\n", screen.err());
    }

    @Test
    void toolsGetOptionsFromTheirSignatures() {
        assertEquals(
                0,
                call(
                        "fit",
                        "a #1.csv",
                        "--time-column",
                        "t: y",
                        "--covariates",
                        "a, b",
                        "--covariates",
                        "c",
                        "--sizes",
                        "100,200",
                        "--group",
                        "g=a,b",
                        "--group",
                        "h=c",
                        "--at",
                        "age=60",
                        "--family",
                        "weibull,gamma",
                        "--family",
                        "{family: spline, knots: 2}",
                        "--prior",
                        "[[1, 0]]",
                        "--robust",
                        "--no-centre"));
        String settings =
                "{data: a #1.csv, time_column: t: y, covariates: [a, b, c], sizes: [100, 200], group: {g: [a, b], h: [c]}, at: {age: 60}, family: [weibull, gamma, {family: spline, knots: 2}], prior: [[1, 0]], robust: true, centre: false}";
        assertEquals(List.of("tools", "fit", settings, RunOptions.DEFAULT_SEED), shell.received);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rnu m.yaml                                        | Choose from: run, check, explain, export, reproduce, diff, serve, plugins, fit
            m.yaml                                            | qalyx run m.yaml
            run                                               | missing for MODEL
            run m.yaml --sed 1                                | Did you mean '--se
            run m.yaml --set horizon=2 years                  | quotes
            run m.yaml --seed 1.5                             | --seed:1:1
            run m.yaml --seed 1 --seed 2                      | --seed is given twice
            run m.yaml --threads 0                            | from 1 to
            run m.yaml --set                                  | missing for --set
            check m.yaml --out x                              | no option '--out'
            plugins lst                                       | Did you mean 'list'
            fit d.csv                                         | missing for --time-column
            fit d.csv --time-column t --sizes 1,000           | --sizes:1:3
            fit d.csv --time-column t --group a=x --group a=y | --group:2:1
            fit d.csv --time-column t --group x               | has no name
            --json                                            | Commands:
            """)
    void badCallsAreExplained(String line, String words) {
        assertEquals(2, call(line.split(" ")));
        assertTrue(screen.err().contains(words), screen.err());
        assertEquals("", screen.out());
    }

    @ParameterizedTest
    @CsvSource({
        "--help, Fits with 95% intervals.",
        "help run, --pin PARAMETER=VALUE",
        "explain -h, Examples:",
        "fit --help, qalyx fit DATA --time-column NAME",
        "--version, Qalyx"
    })
    void helpGoesToStandardOutput(String line, String words) {
        assertEquals(0, call(line.split(" ")));
        assertTrue(screen.out().contains(words), screen.out());
    }

    @Test
    void anUnusableFolderIsRefusedBeforeTheRun() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertEquals(2, call("run", "m.yaml", "--out", file.resolve("inside").toString()));
        assertEquals(List.of(), shell.received);
    }

    @Test
    void faultsShowPlaceCauseAndRemedy() {
        shell.answer = () -> {
            throw new InputException(List.of(new Fault(new Location("m.yaml", 3, 7), "a.b", "Too\nbig.", "Use less.")));
        };
        assertEquals(2, call("check", "m.yaml"));
        assertEquals("m.yaml:3:7: a.b: Too big.\n  Use less.\n", screen.err());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void defectsShowAStackTraceOnlyWhenDebugging(boolean debug) {
        shell.answer = () -> {
            throw new AssertionError("broken");
        };
        assertEquals(1, new Cli(shell, screen.terminal(false, debug)).applyAsInt(new String[] {"check", "m.yaml"}));
        assertTrue(screen.err().contains("broken"));
        assertEquals(debug, screen.err().contains("\tat "));
    }

    @Test
    void aRunThatIsNotReproducedIsPrintedAndFails() {
        shell.answer = () -> new Result("").put("passed", false).say("Not reproduced.");
        assertEquals(1, call("reproduce", "stored", "--threads", "3"));
        assertEquals(List.of(Path.of("stored"), 3), shell.received);
        assertEquals("Not reproduced.\n", screen.out());
    }

    @Test
    void commandsMayRecurseDeeply() {
        shell.answer = () -> new Result("").say("Depth " + depth(1_000_000));
        assertEquals(0, call("check", "m.yaml"));
        assertEquals("Depth 1000000\n", screen.out());
    }

    private static int depth(int levels) {
        return levels == 0 ? 0 : 1 + depth(levels - 1);
    }

    @Test
    void stoppingInterruptsTheCommandAndDropsItsOutput() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        Terminal terminal = screen.terminal(false, false);
        CommandThread command = new CommandThread(terminal, new ProgressBar(terminal, () -> 0), () -> {
            started.countDown();
            assertThrows(InterruptedException.class, () -> new CountDownLatch(1).await());
            return Reply.of("half a result");
        });
        var status = CompletableFuture.supplyAsync(command::run);
        started.await();
        command.stop();
        assertEquals(130, status.get(1, TimeUnit.MINUTES));
        assertEquals("", screen.out());
        assertEquals("Stopped.\n", screen.err());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void progressShowsOnlyOnATerminalAndForWorkThatLasts(boolean interactive) {
        AtomicLong seconds = new AtomicLong();
        ProgressBar bar = new ProgressBar(screen.terminal(interactive, false), () -> seconds.get() * 1_000_000_000);
        bar.update("PSA", 0, 100);
        bar.update("PSA", 1, 100);
        assertEquals("", screen.err());
        seconds.set(30);
        bar.update("PSA", 25, 100);
        bar.update("PSA", 100, 100);
        String line = "PSA [#####...............] 25%  1 min 30 s left";
        assertEquals(interactive ? "\r" + line + "\r" + " ".repeat(line.length() + 2) + "\r" : "", screen.err());
    }
}
