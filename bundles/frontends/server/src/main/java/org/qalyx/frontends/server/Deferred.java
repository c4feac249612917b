package org.qalyx.frontends.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * The bundles in {@code serve/deferred}, which must not start before the options are known: left to their defaults,
 * Jetty listens on every address and File Install loads whatever lies in {@code ./load}.
 */
record Deferred(BundleContext context, Path home) {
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

    private Bundle install(String name) throws BundleException {
        Path folder = home.resolve("serve").resolve("deferred");
        try (Stream<Path> files = Files.list(folder)) {
            Path jar = files.filter(file -> file.getFileName().toString().startsWith(name))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchFileException(name));
            return context.installBundle(jar.toUri().toString());
        } catch (IOException e) {
            throw new IllegalStateException("This installation of Qalyx is damaged: " + folder + " lacks " + name, e);
        }
    }
}
