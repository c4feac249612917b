package org.qalyx.frontends.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedService;
import org.qalyx.core.shell.Shell;
import org.qalyx.frontends.server.api.ApiServlet;
import org.qalyx.frontends.server.api.RunService;
import org.qalyx.frontends.server.guard.Guard;
import org.qalyx.frontends.server.page.PageServlet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the parts of the service in the order in which they need each other, and stops them in the reverse. */
final class Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);

    /** Where a started service can be found. */
    record Ready(String url, int port, Path data, Path log, List<Path> plugins) {}

    private final BundleContext context;
    private final Shell shell;
    private final ConfigurationAdmin configurations;
    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    Service(BundleContext context, Shell shell, ConfigurationAdmin configurations) {
        this.context = context;
        this.shell = shell;
        this.configurations = configurations;
    }

    Ready start(Options options, Consumer<String> warn) throws StartException, IOException {
        Folders folders = Folders.of(
                Path.of(context.getProperty("qalyx.home")),
                Path.of(context.getProperty("qalyx.config")),
                options.data(),
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(context.getProperty("qalyx.plugin.folders"))
                        .map(Path::of)
                        .toList());
        WebServer.checkFree(options);
        LogFile log = keep(new LogFile(folders.data().resolve("logs")));
        LiveSettings settings = new LiveSettings(folders.config(), options.urlHost(), log::setLevel);
        context.registerService(
                ManagedService.class,
                settings,
                FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_PID, Settings.PID)));

        // Interrupted runs resume at once, so their plug-ins must be there before them.
        PluginJars plugins = new PluginJars(context, warning -> {
            LOG.warn("{}", warning);
            warn.accept(warning);
        });
        plugins.loadAll(folders.plugins());
        RunService runs = keep(new RunService(shell, folders.data(), settings::limits));

        Deferred deferred = new Deferred(context, folders.home());
        keep(new Watchers(deferred, configurations, plugins, folders.plugins(), LiveSettings.folder(folders.config())));
        WebServer web = keep(new WebServer(
                deferred,
                options,
                new Guard(options.token(), settings::rules),
                new ApiServlet(runs, shell, folders.home().resolve("examples")),
                new PageServlet()));
        String url = "http://" + (options.address().isAnyLocalAddress() ? "localhost" : options.urlHost()) + ":"
                + web.port() + "/";
        LOG.info(
                "Qalyx {} listens on {}:{}, {} a token",
                context.getProperty("qalyx.version"),
                options.urlHost(),
                web.port(),
                options.token().isPresent() ? "with" : "without");
        keep(() -> LOG.info("The service is stopping"));
        return new Ready(url, web.port(), folders.data(), log.file(), folders.plugins());
    }

    @Override
    public void close() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                LOG.warn("A part of the service did not stop cleanly", e);
            }
        }
    }

    private <T extends AutoCloseable> T keep(T part) {
        started.push(part);
        return part;
    }
}
