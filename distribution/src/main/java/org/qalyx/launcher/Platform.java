package org.qalyx.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.util.tracker.ServiceTracker;

/** One Felix framework. Felix does not notice a cache that two processes share, so each has its own. */
final class Platform implements AutoCloseable {
    private final Duration patience;
    private final Map<String, String> settings;
    private @Nullable Path cache;
    private @Nullable Framework framework;
    private @Nullable LoadedHashes hashes;
    private @Nullable Loader loader;
    private boolean closed;

    /** Touches nothing yet, so that the caller can arrange for {@link #close} before there is anything to remove. */
    Platform(Map<String, String> settings, Duration patience) {
        this.patience = patience;
        this.settings = new HashMap<>(settings);
    }

    synchronized void start() throws LaunchException {
        if (closed) {
            throw new IllegalStateException("The platform is closed");
        }
        try {
            cache = Files.createTempDirectory("qalyx-");
            settings.put(Constants.FRAMEWORK_STORAGE, cache.toString());
            hashes = new LoadedHashes(cache);
            // A framework extension would run without being resolved, and so pass by the gate.
            System.setProperty("felix.extensions.disable", "true");
            // Felix would copy each jar in pieces of 4 kB.
            System.getProperties().putIfAbsent("felix.cache.bufsize", "65536");
            framework = new FrameworkFactory().newFramework(settings);
            framework.start();
            loader = new Loader(framework.getBundleContext());
        } catch (IOException e) {
            throw LaunchException.environment("Qalyx cannot write to the temporary folder "
                    + System.getProperty("java.io.tmpdir")
                    + ". Make room there, or name another: QALYX_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
        } catch (BundleException e) {
            throw LaunchException.environment(
                    "Apache Felix did not start: " + e.getMessage() + " Check config/framework.properties.");
        }
    }

    /**
     * Adds the bundles of Qalyx itself, and holds all others to the list of allowed plug-ins, if there is one. The gate
     * is up before any bundle starts, since File Install sets to work at once.
     */
    Map<Path, String> addShipped(List<Path> jars, List<Path> deferred, Path list, Consumer<String> warn) {
        Map<Path, String> problems = new LinkedHashMap<>();
        Map<Path, Bundle> installed = install(jars, problems);
        Gate gate = new Gate(
                list, Stream.concat(jars.stream(), deferred.stream()).toList(), Objects.requireNonNull(hashes), warn);
        context().registerService(ResolverHookFactory.class, gate, null);
        loader().obey(gate);
        context()
                .registerService(
                        new String[] {Function.class.getName(), Consumer.class.getName()},
                        loader(),
                        FrameworkUtil.asDictionary(Map.of("qalyx.loader", true)));
        startAll(installed, problems);
        return problems;
    }

    /** Announces shipped bundles that are to start only when they are asked for. */
    Map<Path, String> standBy(List<MethodJar> jars) {
        Map<Path, String> problems = new LinkedHashMap<>();
        for (MethodJar jar : jars) {
            try {
                new Standby(jar, loader()).register(context());
            } catch (IOException e) {
                problems.put(jar.path(), Diagnosis.UNREADABLE);
            }
        }
        return problems;
    }

    /** Returns the SHA-256 hash of the bytes that were loaded from a jar. */
    Optional<String> loadedHash(Path jar) {
        return Optional.ofNullable(context().getBundle(jar.toUri().toString()))
                .flatMap(bundle -> Objects.requireNonNull(hashes).of(bundle.adapt(BundleRevision.class)));
    }

    /** Installs and starts jars, which may need each other. Returns a clause for each one that had to be left out. */
    Map<Path, String> add(List<Path> jars) {
        Map<Path, String> problems = new LinkedHashMap<>();
        startAll(install(jars, problems), problems);
        return problems;
    }

    private Map<Path, Bundle> install(List<Path> jars, Map<Path, String> problems) {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars) {
            try {
                installed.put(jar, loader().apply(jar));
            } catch (Loader.Failure failure) {
                problems.put(jar, failure.clause());
            }
        }

        // One pass of the resolver for all is quicker than one for each.
        loader().wiring().resolveBundles(installed.values());
        return installed;
    }

    private void startAll(Map<Path, Bundle> installed, Map<Path, String> problems) {
        installed.forEach((jar, bundle) -> {
            try {
                loader().accept(bundle);
            } catch (Loader.Failure failure) {
                problems.put(jar, failure.clause());
            }
        });
    }

    private Loader loader() {
        return Objects.requireNonNull(loader);
    }

    /** Returns a front end. Its type comes from the JDK, the only classes that launcher and bundles share. */
    @SuppressWarnings("unchecked")
    ToIntFunction<String[]> frontend(String name) throws LaunchException {
        try {
            String filter = "(&(objectClass=" + ToIntFunction.class.getName() + ")(qalyx.frontend=" + name + "))";
            ServiceTracker<Object, Object> tracker =
                    new ServiceTracker<>(context(), context().createFilter(filter), null);
            tracker.open();
            // A component that waits for its configuration is registered on another thread.
            Object service = tracker.waitForService(patience.toMillis());
            if (service == null) {
                throw LaunchException.damaged("the front end '" + name + "' did not start");
            }
            return (ToIntFunction<String[]>) service;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw LaunchException.environment("Stopped.");
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (loader != null) {
            loader.close();
        }
        try {
            if (framework != null) {
                framework.stop();
                framework.waitForStop(patience.toMillis());
            }
        } catch (BundleException e) {
            System.err.println("Warning: Apache Felix did not stop cleanly: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (cache != null) {
                remove(cache);
            }
        }
    }

    private static void remove(Path cache) {
        try (Stream<Path> files = Files.walk(cache)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            System.err.println("Warning: the temporary folder " + cache + " could not be removed. You may delete it.");
        }
    }

    synchronized BundleContext context() {
        return Objects.requireNonNull(framework).getBundleContext();
    }
}
