package org.qalyx.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The entry point of {@code bin/qalyx}. */
public final class Main {
    /** A little longer than the command line gives an interrupted command to end. */
    private static final long GRACE_SECONDS = 3;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean exiting;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new Main().run(arguments));
    }

    private int run(String[] arguments) {
        try {
            return launch(arguments);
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

    private int launch(String[] arguments) throws LaunchException {
        List<Path> plugins = Jars.ofPluginOptions(List.of(arguments));
        Installation installation = Installation.locate();
        System.setProperty("qalyx.config", installation.config().toString());
        System.setProperty("qalyx.version", installation.version());

        Platform platform = new Platform(installation.frameworkSettings());
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> closeWhenFinished(platform), "qalyx-exit"));
        } catch (IllegalStateException alreadyExiting) {
            return 1;
        }
        platform.start();
        // The shipped bundles are wired first, so that no plug-in's library can replace one of theirs.
        List<String> damage = platform.add(installation.bundles());
        if (!damage.isEmpty()) {
            throw LaunchException.damaged(String.join("; ", damage));
        }
        for (String problem : platform.add(plugins)) {
            tell("Warning: the plug-in " + problem + ". Qalyx goes on without it; ask its author for a jar that fits"
                    + " Qalyx " + installation.version() + ", or remove it from the folder.");
        }
        return exiting ? 1 : platform.frontend("cli").applyAsInt(arguments);
    }

    private void closeWhenFinished(Platform platform) {
        exiting = true;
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
