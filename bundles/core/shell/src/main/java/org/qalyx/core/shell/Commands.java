package org.qalyx.core.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.qalyx.api.Arguments;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.Explainer;
import org.qalyx.core.model.ModelCompiler;
import org.qalyx.core.shell.runs.RunComparison;
import org.qalyx.core.source.FileAccess;

/** Carries out commands against whatever plug-ins a catalogue holds. It knows no method, and no framework. */
public final class Commands implements Shell {
    private static final RunOptions QUIET = new RunOptions(RunOptions.DEFAULT_SEED, 1, Progress.NONE);

    private final Supplier<Catalogue> catalogues;
    private final Supplier<Limits> limits;
    private final String version;

    public Commands(Supplier<Catalogue> catalogues, Supplier<Limits> limits, String version) {
        this.catalogues = catalogues;
        this.limits = limits;
        this.version = version;
    }

    @Override
    public Report run(ModelRequest model, RunOptions options) {
        return inSession(options, model.access(), session -> {
            Setting written = session.environment().sources().readModel(model.file());
            ModelView view = ModelView.compile(session, session.change(written, model));
            String name = view.compiled().name();
            Result result = Reports.start(name).put("name", name);
            ModelCheck.warnOfIdleOverrides(written, view.compiled(), result);
            Optional<Simulation> draws = new ModelRun(session, view).run(result);
            return Reports.finish(session, result, Optional.of(model), draws);
        });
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
        return inSession(options, session -> {
            Tool tool = tool(session, name);
            Arguments checked = ModelCompiler.arguments(session.environment(), tool.signature(), arguments);
            Report found = tool.report(checked, new PluginContext(session, name));
            return Reports.finish(session, found.result(), Optional.empty(), found.simulation());
        });
    }

    @Override
    public void write(Report report, Path directory) {
        inSession(QUIET, session -> {
            new OutputFolder(directory).write(folder -> {
                for (String name : session.plugins().names(Renderer.class)) {
                    session.plugins()
                            .find(Renderer.class, name, Setting.of(name))
                            .render(report, folder);
                }
            });
            return directory;
        });
    }

    @Override
    public Report diff(Path runA, Path runB) {
        return report(QUIET, Optional.empty(), session -> RunComparison.of(runA, runB));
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
