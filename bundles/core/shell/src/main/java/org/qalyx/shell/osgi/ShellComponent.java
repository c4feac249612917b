package org.qalyx.shell.osgi;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.shell.Commands;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;
import org.qalyx.core.source.SiteLimits;

/** The shell as a service. It holds no reference to a plug-in, so plug-ins come and go without restarting it. */
@Component
public final class ShellComponent implements Shell {
    private final Shell commands;

    @Activate
    public ShellComponent(BundleContext context, @Reference ServiceComponentRuntime components) {
        commands = commands(context, components);
    }

    static Commands commands(BundleContext context, ServiceComponentRuntime components) {
        String config = context.getProperty("qalyx.config");
        return new Commands(
                () -> new ServiceCatalogue(context, components),
                () -> config == null ? SiteLimits.defaults() : SiteLimits.load(Path.of(config)),
                Objects.requireNonNullElse(
                        context.getProperty("qalyx.version"),
                        context.getBundle().getVersion().toString()),
                () -> FrameworkBundles.of(context));
    }

    @Override
    public Report run(ModelRequest model, RunOptions options) {
        return commands.run(model, options);
    }

    @Override
    public Report check(ModelRequest model) {
        return commands.check(model);
    }

    @Override
    public Report explain(ModelRequest model, String name) {
        return commands.explain(model, name);
    }

    @Override
    public Report export(ModelRequest model, Path file, boolean replace) {
        return commands.export(model, file, replace);
    }

    @Override
    public Report plugins() {
        return commands.plugins();
    }

    @Override
    public List<String> tools() {
        return commands.tools();
    }

    @Override
    public Signature toolSignature(String name) {
        return commands.toolSignature(name);
    }

    @Override
    public Report runTool(String name, Setting arguments, RunOptions options) {
        return commands.runTool(name, arguments, options);
    }

    @Override
    public void write(Report report, Path directory) {
        commands.write(report, directory);
    }

    @Override
    public Report diff(Path runA, Path runB) {
        return commands.diff(runA, runB);
    }

    @Override
    public Report reproduce(Path run, int threads, Progress progress) {
        return commands.reproduce(run, threads, progress);
    }
}
