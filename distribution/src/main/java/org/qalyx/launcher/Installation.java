package org.qalyx.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** An unpacked distribution, and the config folder that it is run with. */
record Installation(Path home, Path config) {
    /** Finds the folders that the start script names. */
    static Installation locate() throws LaunchException {
        String home = System.getProperty("qalyx.home");
        if (home == null) {
            throw LaunchException.badCall("Start Qalyx with bin/qalyx, or with bin\\qalyx.cmd on Windows.");
        }
        Path config = Path.of(System.getProperty("qalyx.config", home + "/config"));
        return new Installation(Path.of(home), config.toAbsolutePath().normalize());
    }

    String version() {
        return Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "unknown");
    }

    /** Returns the jars that are part of Qalyx. Those of the service would only slow the other commands. */
    List<Path> bundles(boolean serving) throws LaunchException {
        List<Path> jars = new ArrayList<>(jarsIn(home.resolve("bundles")));
        if (serving) {
            jars.addAll(jarsIn(home.resolve("serve")));
        }
        return jars;
    }

    /** Returns the jars that are part of Qalyx, but that the service installs itself. */
    List<Path> deferred(boolean serving) throws LaunchException {
        return serving ? jarsIn(home.resolve("serve").resolve("deferred")) : List.of();
    }

    private static List<Path> jarsIn(Path folder) throws LaunchException {
        try {
            return Jars.in(folder);
        } catch (IOException e) {
            throw LaunchException.damaged("the folder " + folder + " cannot be read");
        }
    }

    Map<String, String> frameworkSettings() throws LaunchException {
        Path file = config.resolve("framework.properties");
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            properties.load(reader);
        } catch (IOException | IllegalArgumentException e) {
            throw LaunchException.badCall("The settings file " + file + " is missing or cannot be read."
                    + " Copy it from the config folder of the distribution, or correct QALYX_CONFIG.");
        }
        Map<String, String> settings = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            settings.put(key, properties.getProperty(key).strip());
        }
        return settings;
    }
}
