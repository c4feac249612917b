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
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.util.tracker.ServiceTracker;

/** One Felix framework. Felix does not notice a cache that two processes share, so each has its own. */
final class Platform implements AutoCloseable {
    private final Duration patience;
    private final Map<String, String> settings;
    private @Nullable Path cache;
    private @Nullable Framework framework;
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
            framework = new FrameworkFactory().newFramework(settings);
            framework.start();
        } catch (IOException e) {
            throw LaunchException.environment("Qalyx cannot write to the temporary folder "
                    + System.getProperty("java.io.tmpdir")
                    + ". Make room there, or name another: QALYX_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
        } catch (BundleException e) {
            throw LaunchException.environment(
                    "Apache Felix did not start: " + e.getMessage() + " Check config/framework.properties.");
        }
    }

    /** Installs and starts jars, which may need each other. Returns a clause for each one that had to be left out. */
    Map<Path, String> add(List<Path> jars) {
        Map<Path, String> problems = new LinkedHashMap<>();
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars) {
            try {
                // Felix would install any jar, and then find nothing in it.
                if (Jars.headers(jar).getValue(Constants.BUNDLE_SYMBOLICNAME) != null) {
                    installed.put(jar, context().installBundle(jar.toUri().toString()));
                } else {
                    problems.put(jar, "is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
                }
            } catch (IOException e) {
                problems.put(jar, "cannot be read as a jar file");
            } catch (BundleException e) {
                problems.put(jar, Diagnosis.ofInstalling(e));
            }
        }
        FrameworkWiring wiring = context().getBundle().adapt(FrameworkWiring.class);
        // One pass of the resolver for all is quicker than one for each.
        wiring.resolveBundles(installed.values());
        installed.forEach((jar, bundle) -> {
            try {
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                problems.put(jar, Diagnosis.ofStarting(bundle, e, wiring));
            }
        });
        return problems;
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

    private synchronized BundleContext context() {
        return Objects.requireNonNull(framework).getBundleContext();
    }
}
