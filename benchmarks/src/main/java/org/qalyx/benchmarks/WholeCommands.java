package org.qalyx.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Commands as a user types them, each in a new process with the default number of threads. */
final class WholeCommands {
    private WholeCommands() {}

    static void print() {
        Markdown.table("Whole commands", "Command", "Median ms (range; runs)");
        int draws = Setup.size(10_000);
        int loop = Setup.size(1000);
        String psa = "analyses.psa.draws=" + draws;
        String nested = Markdown.text(
                "analyses.evppi={method: nested, outer: %d, inner: %d, groups: {effect: [beta.np1]}}", loop, loop);
        row("The first command, `check` of hip, which may fill caches", 1, command("", "check", "hip"));
        row("`check` of hip", 5, command("", "check", "hip"));
        row(Markdown.text("`run` of hip, %,d draws", draws), 5, command("", "run", "hip", psa));
        row(Markdown.text("`run` of oncology, %,d draws", draws), 3, command("", "run", "oncology", psa));
        row(
                Markdown.text("`run` of hip, nested EVPPI, %,d x %,d", loop, loop),
                3,
                command("", "run", "hip", psa, nested));
    }

    /** Returns a task that fails unless the command succeeds. */
    static Runnable command(String javaOptions, String verb, String model, String... overrides) {
        List<String> words = new ArrayList<>(
                List.of(Setup.executable().toString(), verb, Setup.model(model).toString()));
        for (String override : overrides) {
            words.addAll(List.of("--set", override));
        }
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().merge("QALYX_JAVA_OPTS", javaOptions, (given, ours) -> given + " " + ours);
        return () -> run(builder);
    }

    private static void run(ProcessBuilder builder) {
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(builder.command() + " failed:\n" + output);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void row(String title, int runs, Runnable command) {
        Markdown.row(title, Timing.cold(runs, command).milliseconds());
    }
}
