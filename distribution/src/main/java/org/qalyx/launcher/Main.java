package org.qalyx.launcher;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The entry point of {@code bin/qalyx}. */
public final class Main {
    /** A little longer than the command line gives an interrupted command to end. */
    private static final long GRACE_SECONDS = 3;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean exiting;

    /** The thread that waits in the service's front end, which returns when it is interrupted. */
    private volatile @Nullable Thread service;

    /** What is done once the front end has started. It returns the exit status. */
    interface Work {
        int run(Platform platform, ToIntFunction<String[]> frontend);
    }

    Main() {}

    public static void main(String[] arguments) {
        System.exit(new Main().run(arguments, (platform, frontend) -> frontend.applyAsInt(arguments)));
    }

    int run(String[] arguments, Work work) {
        try {
            return launch(arguments, work);
        } catch (LaunchException e) {
            tell(String.valueOf(e.getMessage()));
            return e.status();
        } catch (RuntimeException | Error e) {
            // After Ctrl-C the framework is taken away from under this thread, which is no defect.
            if (!exiting) {
                e.printStackTrace();
            }
            return 1;
        } finally {
            finished.countDown();
        }
    }

    private int launch(String[] arguments, Work work) throws LaunchException {
        Invocation invocation = Invocation.of(arguments);
        boolean serving = invocation.is("serve");
        Installation installation = Installation.locate();
        PluginFolders folders = PluginFolders.locate(installation.home(), invocation.pluginFolders());
        System.setProperty("qalyx.config", installation.config().toString());
        System.setProperty("qalyx.version", installation.version());
        System.setProperty("qalyx.plugin.site", folders.site().toString());
        System.setProperty("qalyx.plugin.user", folders.user().toString());
        Map<String, String> settings = installation.frameworkSettings();
        if (serving) {
            settings.put("qalyx.plugin.folders", folders.joined());
        }
        List<Path> shipped = installation.bundles(serving);
        Path allowed = installation.config().resolve(AllowList.FILE);
        // A list that is at fault stops the launch.
        AllowList.read(allowed);
        // The service watches the folders itself, and no plug-in may stand in the way of its own removal.
        boolean loading = !serving && !invocation.is("plugins", "remove");
        List<Path> added = loading ? folders.jars(Main::tell) : List.of();
        // A candidate is compared with the methods in the registry.
        boolean startAll = serving || invocation.candidate().isPresent();
        Meanwhile meanwhile = new Meanwhile(() -> startAll ? List.of() : MethodJar.ableToWait(shipped, added));

        Platform platform = new Platform(settings, Duration.ofSeconds(serving ? 20 : 2));
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> closeWhenFinished(platform), "qalyx-exit"));
        } catch (IllegalStateException alreadyExiting) {
            return 1;
        }
        platform.start();
        List<MethodJar> methods = meanwhile.methods();
        List<Path> now = new ArrayList<>(shipped);
        methods.forEach(method -> now.remove(method.path()));
        // The shipped bundles are wired first, so that no plug-in's library can replace one of theirs.
        Map<Path, String> damage = platform.addShipped(now, installation.deferred(serving), allowed, Main::tell);
        damage.putAll(platform.standBy(methods));
        if (!damage.isEmpty()) {
            throw LaunchException.damaged(damage.entrySet().stream()
                    .map(entry -> entry.getKey() + " " + entry.getValue())
                    .collect(Collectors.joining("; ")));
        }

        if (loading) {
            new PluginLoader(platform, shipped, installation.version(), Main::tell).load(added, invocation);
        }
        ToIntFunction<String[]> frontend = platform.frontend(serving ? "serve" : "cli");
        service = serving ? Thread.currentThread() : null;
        return exiting ? 1 : work.run(platform, frontend);
    }

    private void closeWhenFinished(Platform platform) {
        exiting = true;
        Thread waiting = service;
        if (waiting != null && finished.getCount() > 0) {
            waiting.interrupt();
        }
        try {
            // An interrupted command still loads classes from the cache while it cleans up.
            finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        platform.close();
    }

    /** File names and manifests are other people's text, and must not steer the terminal. */
    private static void tell(String message) {
        System.err.println(message.replaceAll("[\\p{Cc}\\p{Cf}]", "?"));
    }
}
