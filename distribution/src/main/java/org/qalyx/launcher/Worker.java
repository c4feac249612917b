package org.qalyx.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Qalyx inside another program's process, such as an executor of Spark: it turns a job and a task into a result. The
 * host loads this class in a class loader of its own, and so knows it by the JDK's interfaces alone.
 */
public final class Worker implements BiFunction<byte[], byte[], byte[]>, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Platform platform;
    private final BiFunction<byte[], byte[], byte[]> service;

    /** Boots the installation in a folder with the plug-ins in its {@code plugins}, and none of this machine's own. */
    public Worker(Path home) {
        Installation installation = new Installation(home, home.resolve("config"));
        Platform started = null;
        try {
            Map<String, String> settings = installation.frameworkSettings();
            Map.of(
                            "qalyx.home",
                            home.toString(),
                            "qalyx.config",
                            installation.config().toString(),
                            "qalyx.version",
                            installation.version())
                    .forEach((name, value) -> {
                        settings.put(name, value);
                        // The process may be the driver's too, whose settings must stay.
                        System.getProperties().putIfAbsent(name, value);
                    });
            started = new Platform(settings, PATIENCE);
            started.start();
            Path allowed = installation.config().resolve(AllowList.FILE);
            requireNone(started.addShipped(installation.bundles(false), List.of(), allowed, System.err::println));
            Path plugins = home.resolve("plugins");
            if (Files.isDirectory(plugins)) {
                requireNone(started.add(Jars.in(plugins)));
            }
            service = serviceOf(started.context());
            platform = started;
        } catch (LaunchException | IOException | InvalidSyntaxException | RuntimeException e) {
            if (started != null) {
                started.close();
            }
            throw new IllegalStateException("Qalyx did not start as a worker: " + e.getMessage(), e);
        }
    }

    private static void requireNone(Map<Path, String> problems) {
        if (!problems.isEmpty()) {
            throw new IllegalStateException(problems.entrySet().stream()
                    .map(entry -> entry.getKey().getFileName() + " " + entry.getValue())
                    .collect(Collectors.joining("; ")));
        }
    }

    private static BiFunction<byte[], byte[], byte[]> serviceOf(BundleContext context) throws InvalidSyntaxException {
        String filter = "(&(objectClass=" + BiFunction.class.getName() + ")(qalyx.frontend=worker))";
        ServiceTracker<Object, BiFunction<byte[], byte[], byte[]>> tracker =
                new ServiceTracker<>(context, context.createFilter(filter), null);
        tracker.open();
        try {
            return Objects.requireNonNull(tracker.waitForService(PATIENCE.toMillis()), "no bundle offers to run tasks");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("it was stopped", e);
        }
    }

    @Override
    public byte[] apply(byte[] job, byte[] task) {
        return service.apply(job, task);
    }

    @Override
    public void close() {
        platform.close();
    }
}
