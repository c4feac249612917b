package org.qalyx.frontends.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the installed plug-ins equal to the jars in the watched folders, and says what became of each jar. */
final class PluginJars {
    private static final Logger LOG = LoggerFactory.getLogger(PluginJars.class);
    private static final long REFRESH_SECONDS = 30;

    private record Stamp(long size, FileTime changed) {}

    private static final class Entry {
        final Stamp stamp;

        @Nullable
        Bundle bundle;

        String outcome = "";

        Entry(Stamp stamp) {
            this.stamp = stamp;
        }
    }

    private final BundleContext context;
    private final Consumer<String> warn;
    private final Map<Path, Entry> jars = new LinkedHashMap<>();

    PluginJars(BundleContext context, Consumer<String> warn) {
        this.context = context;
        this.warn = warn;
    }

    /** Loads what the folders hold now, in the order that the command line does. */
    synchronized void loadAll(List<Path> folders) {
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder.toRealPath())) {
                files.filter(PluginJars::isJar).sorted().forEach(this::note);
            } catch (NoSuchFileException e) {
                LOG.debug("The plug-in folder {} does not exist yet", folder);
            } catch (IOException e) {
                warn.accept("The plug-in folder " + folder + " is no folder or cannot be read.");
            }
        }
        startAll();
    }

    static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    /** Follows a jar that has been added, replaced or deleted. */
    synchronized void follow(Path jar) {
        if (note(jar)) {
            startAll();
        }
    }

    /** Compares a jar with what is known of it, removes what is out of date, and returns whether it has changed. */
    private boolean note(Path jar) {
        Optional<Stamp> now = stamp(jar);
        Entry old = jars.get(jar);
        if (now.equals(Optional.ofNullable(old).map(entry -> entry.stamp))) {
            return false;
        }
        jars.remove(jar);
        if (old != null && old.bundle != null) {
            remove(jar, old.bundle);
        }
        now.ifPresent(stamp -> jars.put(jar, new Entry(stamp)));
        return true;
    }

    private void remove(Path jar, Bundle bundle) {
        try {
            bundle.uninstall();
            // Plug-ins that import from it must let go of its classes.
            CountDownLatch refreshed = new CountDownLatch(1);
            context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                    .adapt(FrameworkWiring.class)
                    .refreshBundles(List.of(bundle), event -> refreshed.countDown());
            if (!refreshed.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
                warn.accept("A plug-in that depends on " + jar + " is slow to stop.");
            }
            LOG.info("The plug-in {} ({} {}) is removed.", jar, bundle.getSymbolicName(), bundle.getVersion());
        } catch (BundleException e) {
            warn.accept("The plug-in " + jar + " could not be removed (" + e.getMessage() + "). Restart the service.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Those that failed are tried again, since the change may have brought what they lacked. */
    private void startAll() {
        jars.forEach((jar, entry) -> {
            try {
                if (entry.bundle == null) {
                    entry.bundle = Loading.install(context, jar);
                }
            } catch (Loading.Failure failure) {
                report(jar, entry, failure);
            }
        });
        jars.forEach((jar, entry) -> {
            Bundle bundle = entry.bundle;
            try {
                if (bundle != null) {
                    Loading.start(context, bundle);
                    if (isNews(entry, "loaded")) {
                        LOG.info(
                                "The plug-in {} ({} {}) is loaded.",
                                jar,
                                bundle.getSymbolicName(),
                                bundle.getVersion());
                    }
                }
            } catch (Loading.Failure failure) {
                report(jar, entry, failure);
            }
        });
    }

    private void report(Path jar, Entry entry, Loading.Failure failure) {
        if (isNews(entry, String.valueOf(failure.getMessage()))) {
            warn.accept("The plug-in " + jar + " " + failure.getMessage()
                    + ". The service goes on without it; replace it, or remove it from the folder.");
        }
    }

    private static boolean isNews(Entry entry, String outcome) {
        boolean news = !entry.outcome.equals(outcome);
        entry.outcome = outcome;
        return news;
    }

    private static Optional<Stamp> stamp(Path jar) {
        try {
            BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
            return Optional.of(new Stamp(file.size(), file.lastModifiedTime()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
