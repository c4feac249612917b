package org.qalyx.core.contracts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.core.shell.Catalogue;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;
import org.qalyx.core.source.Overrides;
import org.qalyx.core.source.Sources;

/** The real shell around some plug-ins, so that checks hand them just what a run would. */
record Bench(List<InstalledPlugin> installed, Limits limits, Scratch scratch) implements Catalogue {
    static final String PROBE = "contract-probe";

    /** What the shell handed to a probe. */
    record Handed<T>(Arguments arguments, T with) {}

    /** Returns the bench on which a name stands for the given plug-in alone. */
    Bench with(Class<? extends Plugin> kind, String name, Plugin plugin) {
        List<InstalledPlugin> changed = new ArrayList<>(installed);
        changed.removeIf(other -> other.kind() == kind && other.name().equals(name));
        changed.add(new InstalledPlugin(kind, name, "under-test", "0", () -> plugin, () -> ""));
        return new Bench(changed, limits, scratch);
    }

    Report runTool(String name, Setting arguments, int threads) {
        return shell().runTool(name, arguments, options(threads));
    }

    Report run(Setting model, int threads) {
        return shell().run(request(model), options(threads));
    }

    /** Runs a model on an executor, under the name of its own bundle, since workers must have that too. */
    Report runOn(InstalledPlugin executor, Setting arguments, Setting model) {
        List<InstalledPlugin> real = new ArrayList<>(installed);
        real.replaceAll(
                other -> other.kind() == executor.kind() && other.name().equals(executor.name()) ? executor : other);
        return new Bench(real, limits, scratch)
                .shell()
                .run(request(model), options(1).on(Settings.with(arguments, "executor", executor.name())));
    }

    /** Returns the report of a tool that found nothing. */
    Report bareReport() {
        return withProbe(List.of(), new ArrayList<>()).runTool(PROBE, Setting.of(Map.of()), 1);
    }

    Context context(int threads) {
        return lend(List.of(), Setting.of(Map.of()), threads).with();
    }

    Arguments bind(List<Argument> declared, Setting given) {
        return lend(declared, given, 1).arguments();
    }

    /** Checks a model, and binds arguments that may mention its tables, curves and parameters. */
    Handed<Model> compile(Setting model, List<Argument> declared, Setting given) {
        List<Handed<Model>> handed = new ArrayList<>();
        Analysis probe = new Analysis() {
            @Override
            public Signature signature() {
                return new Signature("", declared);
            }

            @Override
            public void check(Arguments arguments, Model checked) {
                handed.add(new Handed<>(arguments, checked));
            }

            @Override
            public Result run(Arguments arguments, AnalysisContext context) {
                return new Result("");
            }
        };
        with(Analysis.class, PROBE, probe)
                .shell()
                .check(request(Settings.with(model, "analyses", Map.of(PROBE, given))));
        return handed.get(0);
    }

    Model compile(Setting model) {
        return compile(model, List.of(), Setting.of(Map.of())).with();
    }

    /** Reads one of the kit's models, with changes by dotted path. */
    Setting model(String resource, Setting changes) {
        Setting model = new Sources(limits).readModel(scratch.resource(resource));
        for (Map.Entry<String, Setting> change : changes.entries().entrySet()) {
            model = Overrides.apply(model, change.getKey(), change.getValue());
        }
        return model;
    }

    @Override
    public void close() {}

    private Handed<Context> lend(List<Argument> declared, Setting given, int threads) {
        List<Handed<Context>> handed = new ArrayList<>();
        withProbe(declared, handed).runTool(PROBE, given, threads);
        return handed.get(0);
    }

    private Bench withProbe(List<Argument> declared, List<Handed<Context>> handed) {
        Tool probe = new Tool() {
            @Override
            public Signature signature() {
                return new Signature("", declared);
            }

            @Override
            public Result run(Arguments arguments, Context context) {
                handed.add(new Handed<>(arguments, context));
                return new Result("");
            }
        };
        return with(Tool.class, PROBE, probe);
    }

    private Shell shell() {
        return new org.qalyx.core.shell.Commands(() -> this, () -> limits, "contracts");
    }

    private static RunOptions options(int threads) {
        return new RunOptions(RunOptions.DEFAULT_SEED, threads, Progress.NONE);
    }

    private ModelRequest request(Setting model) {
        try {
            Path file = Files.writeString(scratch.newFolder().resolve("model.yaml"), Settings.yaml(model));
            return new ModelRequest(file, List.of(), List.of(), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
