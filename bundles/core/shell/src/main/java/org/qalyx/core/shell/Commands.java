package org.qalyx.core.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.Explainer;
import org.qalyx.core.model.ModelCompiler;
import org.qalyx.core.shell.runs.Reproduction;
import org.qalyx.core.shell.runs.RunComparison;
import org.qalyx.core.shell.runs.StoredRun;
import org.qalyx.core.shell.runs.Task;
import org.qalyx.core.source.FileAccess;

/** Carries out commands against whatever plug-ins a catalogue holds. It knows no method, and no framework. */
public final class Commands implements Shell {
    private static final RunOptions QUIET = new RunOptions(RunOptions.DEFAULT_SEED, 1, Progress.NONE);

    private final Supplier<Catalogue> catalogues;
    private final Supplier<Limits> limits;
    private final String version;

    private final Supplier<List<InstalledBundle>> bundles;

    /** Makes a shell that knows of no bundles but those of its plug-ins. */
    public Commands(Supplier<Catalogue> catalogues, Supplier<Limits> limits, String version) {
        this(catalogues, limits, version, List::of);
    }

    public Commands(
            Supplier<Catalogue> catalogues,
            Supplier<Limits> limits,
            String version,
            Supplier<List<InstalledBundle>> bundles) {
        this.bundles = bundles;
        this.catalogues = catalogues;
        this.limits = limits;
        this.version = version;
    }

    @Override
    public Report run(ModelRequest model, RunOptions options) {
        return inSession(options, model.access(), session -> run(session, model, options.executor()));
    }

    /** Returns what does the tasks of runs elsewhere with this shell's plug-ins. */
    public Worker worker() {
        return new Worker(catalogues, bundles, version);
    }

    private Report run(Session session, ModelRequest model, Optional<Setting> executor) {
        Setting written = session.environment().sources().readModel(model.file());
        Setting changed = session.change(written, model);
        ModelView view = ModelView.compile(session, changed);
        String name = view.compiled().name();
        Result result = Reports.start(name).put("name", name);
        ModelCheck.warnOfIdleOverrides(written, view.compiled(), result);
        Optional<Simulation> draws = analyse(session, view, executor, result);
        Task task = new Task(Optional.empty(), changed, model.scenarios(), model.overrides(), model.pins());
        return Runs.kept(Reports.finish(session, result, Optional.of(model), draws), session, task, bundles.get());
    }

    private Optional<Simulation> analyse(Session session, ModelView view, Optional<Setting> executor, Result into) {
        if (executor.isEmpty()) {
            return new ModelRun(session, view).run(into);
        }
        try (Cluster cluster = new Cluster(session, executor.get(), bundles.get())) {
            Session connected = session.on(cluster);
            return new ModelRun(connected, view.in(connected)).run(into);
        }
    }

    @Override
    public Report check(ModelRequest model) {
        return report(QUIET, Optional.of(model), session -> ModelCheck.check(session, model));
    }

    @Override
    public Report explain(ModelRequest model, String name) {
        return report(
                QUIET,
                Optional.of(model),
                session -> Explainer.explain(session.environment(), session.read(model), name));
    }

    @Override
    public Report export(ModelRequest model, Path file, boolean replace) {
        return report(QUIET, Optional.of(model), session -> ModelExport.export(session, model, file, replace));
    }

    @Override
    public Report plugins() {
        return report(QUIET, Optional.empty(), session -> PluginListing.list(session.plugins()));
    }

    @Override
    public List<String> tools() {
        return inSession(QUIET, session -> session.plugins().names(Tool.class));
    }

    @Override
    public Signature toolSignature(String name) {
        return inSession(QUIET, session -> tool(session, name).signature());
    }

    @Override
    public Report runTool(String name, Setting arguments, RunOptions options) {
        return inSession(options, session -> runTool(session, name, arguments));
    }

    private Report runTool(Session session, String name, Setting arguments) {
        Tool tool = tool(session, name);
        Arguments checked = ModelCompiler.arguments(session.environment(), tool.signature(), arguments);
        Report found = tool.report(checked, new PluginContext(session, name));
        Report report = Reports.finish(session, found.result(), Optional.empty(), found.simulation());
        return Runs.kept(report, session, Task.ofTool(name, arguments), bundles.get());
    }

    @Override
    public void write(Report report, Path directory) {
        inSession(QUIET, session -> {
            new OutputFolder(
                            directory,
                            report.origin().map(Report.Origin::inputs).orElse(List.of()))
                    .write(folder -> {
                        for (String name : session.plugins().names(Renderer.class)) {
                            session.plugins()
                                    .find(Renderer.class, name, Setting.of(name))
                                    .render(report, folder);
                        }
                        if (report.origin().isPresent()) {
                            report.origin().get().writeTo(folder);
                        }
                    });
            return directory;
        });
    }

    @Override
    public Report diff(Path runA, Path runB) {
        return report(QUIET, Optional.empty(), session -> RunComparison.of(runA, runB));
    }

    @Override
    public Report reproduce(Path folder, int threads, Progress progress) {
        StoredRun stored = new StoredRun(folder);
        RunOptions options = new RunOptions(stored.seed(), threads, progress);
        try (Catalogue catalogue = catalogues.get()) {
            Session session = Session.open(catalogue, stored.limits(limits.get()), stored.files(), options, version);
            Result result =
                    Reproduction.of(stored, Runs.platform(session, bundles.get()), () -> rerun(session, stored));
            return Reports.finish(session, result, Optional.empty(), Optional.empty());
        }
    }

    private Report rerun(Session session, StoredRun stored) {
        Task task = stored.task();
        if (task.tool().isEmpty()) {
            return run(
                    session,
                    new ModelRequest(stored.model(), task.scenarios(), task.overrides(), task.pins()),
                    Optional.empty());
        }
        String name = task.tool().get();
        if (!tool(session, name).onlyComputes()) {
            throw new InputException(
                    Location.NOWHERE,
                    "The tool '" + name + "' may write files, so it is not rerun.",
                    "If you trust it, run it yourself with --out, and compare the folders with 'qalyx diff'.");
        }
        return runTool(session, name, task.entries());
    }

    private static Tool tool(Session session, String name) {
        return session.plugins().find(Tool.class, name, Setting.of(name));
    }

    private Report report(RunOptions options, Optional<ModelRequest> model, Function<Session, Result> command) {
        return inSession(
                options,
                model.map(ModelRequest::access).orElseGet(FileAccess::anywhere),
                session -> Reports.finish(session, command.apply(session), model, Optional.empty()));
    }

    private <T> T inSession(RunOptions options, Function<Session, T> command) {
        return inSession(options, FileAccess.anywhere(), command);
    }

    private <T> T inSession(RunOptions options, FileAccess access, Function<Session, T> command) {
        try (Catalogue catalogue = catalogues.get()) {
            Session session = Session.open(catalogue, limits.get(), access, options, version);
            return Blame.around(session.plugins(), () -> command.apply(session));
        }
    }
}
