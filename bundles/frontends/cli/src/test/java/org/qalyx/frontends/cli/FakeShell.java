package org.qalyx.frontends.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;

/** Notes what it is asked, and answers with whatever a test supplies. */
final class FakeShell implements Shell {
    final List<Object> received = new ArrayList<>();
    Supplier<Result> answer =
            () -> new Result("Model").put("warnings", List.of("Mind\u001b[2J")).say("All is well.");

    @Override
    public Report run(ModelRequest model, RunOptions options) {
        return note(model, options.seed(), options.threads());
    }

    @Override
    public Report check(ModelRequest model) {
        return note("check", model);
    }

    @Override
    public Report explain(ModelRequest model, String name) {
        return note(name, model);
    }

    @Override
    public Report export(ModelRequest model, Path file, boolean replace) {
        return note(model, file, replace);
    }

    @Override
    public Report plugins() {
        return note("plugins");
    }

    @Override
    public List<String> tools() {
        received.add("tools");
        return List.of("fit");
    }

    @Override
    public Signature toolSignature(String name) {
        return Signature.of(
                "Fits with 95% intervals.",
                Argument.of(Kind.TABLE, "data", "The data."),
                Argument.of(Kind.TEXT, "time_column", "The times."),
                Argument.of(Kind.TEXTS, "covariates", "Columns.").optional(),
                Argument.of(Kind.NUMBERS, "sizes", "Sizes.").optional(),
                Argument.of(Kind.NAMED_TEXTS, "group", "Groups.").optional(),
                Argument.of(Kind.NAMED_NUMBERS, "at", "Values.").optional(),
                Argument.of(Kind.PLUGINS, "family", "Families.").optional(),
                Argument.of(Kind.MATRIX, "prior", "Rows.").optional(),
                Argument.of(Kind.FLAG, "robust", "Robust errors.").orElse(false),
                Argument.of(Kind.FLAG, "centre", "Centre them.").orElse(true));
    }

    @Override
    public Report runTool(String name, Setting arguments, RunOptions options) {
        return note(name, arguments.toString(), options.seed());
    }

    @Override
    public void write(Report report, Path directory) {
        received.add(directory);
    }

    @Override
    public Report diff(Path runA, Path runB) {
        return note(runA, runB);
    }

    @Override
    public Report reproduce(Path run, int threads, Progress progress) {
        return note(run, threads);
    }

    private Report note(Object... details) {
        received.addAll(List.of(details));
        return new Report(answer.get(), Optional.empty());
    }
}
