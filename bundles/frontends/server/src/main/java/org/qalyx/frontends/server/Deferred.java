package org.qalyx.frontends.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The bundles in {@code serve/deferred}, which must not start before the options are known: left to their defaults,
 * Jetty listens on every address and File Install loads whatever lies in {@code ./load}.
 */
record Deferred(BundleContext context, Path home) {
    static final String JETTY = "org.apache.felix.http.jetty";
    static final String FILE_INSTALL = "org.apache.felix.fileinstall";

    /** Installs and wires both, which runs none of their code. */
    void resolve() throws BundleException {
        FrameworkWiring wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        if (!wiring.resolveBundles(List.of(install(JETTY), install(FILE_INSTALL)))) {
            throw new BundleException("The jars in serve/deferred do not fit with the others");
        }
    }
    /** Starts a bundle with settings that it reads as it starts, which Config Admin would deliver only afterwards. */
    Bundle start(String name, Map<String, String> settings) throws StartException {
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            System.setProperty(setting.getKey(), setting.getValue());
            if (!setting.getValue().equals(context.getProperty(setting.getKey()))) {
                throw new StartException("The service sets " + setting.getKey()
                        + " itself. Remove it from config/framework.properties.");
            }
        }
        try {
            Bundle bundle = install(name);
            bundle.start(Bundle.START_TRANSIENT);
            return bundle;
        } catch (BundleException e) {
            throw new IllegalStateException(name + " did not start", e);
        }
    }

    /** Returns the bundle that is there already, if there is one. */
    private Bundle install(String name) throws BundleException {
        Path folder = home.resolve("serve").resolve("deferred");
        try (Stream<Path> files = Files.list(folder)) {
            Path jar = files.filter(file -> file.getFileName().toString().startsWith(name))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchFileException(name));
            return context.installBundle(jar.toUri().toString());
        } catch (IOException e) {
            throw new IllegalStateException(folder + " lacks " + name, e);
        }
    }
}
