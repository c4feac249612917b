package org.qalyx.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** One Felix framework. Felix does not notice a cache that two processes share, so each has its own. */
final class Platform implements AutoCloseable {
    private static final long STOP_MILLISECONDS = 2000;

    private final Map<String, String> settings;
    private @Nullable Path cache;
    private @Nullable Framework framework;
    private boolean closed;

    /** Touches nothing yet, so that the caller can arrange for {@link #close} before there is anything to remove. */
    Platform(Map<String, String> settings) {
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
    List<String> add(List<Path> jars) {
        List<String> problems = new ArrayList<>();
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars) {
            try {
                if (isBundle(jar)) {
                    installed.put(jar, context().installBundle(jar.toUri().toString()));
                } else {
                    problems.add(jar + " is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
                }
            } catch (IOException e) {
                problems.add(jar + " cannot be read as a jar file");
            } catch (BundleException e) {
                problems.add(jar + " " + Diagnosis.ofInstalling(e));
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
                problems.add(jar + " " + Diagnosis.ofStarting(bundle, e, wiring));
            }
        });
        return problems;
    }

    /** Returns a front end. Its type comes from the JDK, the only classes that launcher and bundles share. */
    @SuppressWarnings("unchecked")
    ToIntFunction<String[]> frontend(String name) throws LaunchException {
        try {
            ServiceReference<?>[] found =
                    context().getServiceReferences(ToIntFunction.class.getName(), "(qalyx.frontend=" + name + ")");
            // The greatest reference is the one of highest rank, and of those the first registered.
            Object service = found == null ? null : context().getService(Collections.max(Arrays.asList(found)));
            if (service == null) {
                throw LaunchException.damaged("the front end '" + name + "' did not start");
            }
            return (ToIntFunction<String[]>) service;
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
                framework.waitForStop(STOP_MILLISECONDS);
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

    /** Felix would install any jar, and then find nothing in it. */
    private static boolean isBundle(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
        }
    }
}
