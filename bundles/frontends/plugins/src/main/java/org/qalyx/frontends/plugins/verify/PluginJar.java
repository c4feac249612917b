package org.qalyx.frontends.plugins.verify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.core.contracts.Examples;
import org.qalyx.core.shell.InstalledPlugin;

/**
 * What a jar says of itself.
 *
 * @param components how many Declarative Services components it declares
 */
record PluginJar(String bundle, String version, int components, Examples examples) {
    private static final String FOLDER = "META-INF/qalyx/";
    private static final String EXAMPLES = "examples.yaml";

    /** Reads the jar, and unpacks its examples and their data into a folder. */
    static PluginJar read(Setting file, Path folder, Limits limits) {
        try (JarFile jar = new JarFile(file.text())) {
            Attributes headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            String name = headers.getValue("Bundle-SymbolicName");
            if (name == null) {
                throw file.fault(
                        "This jar is not a bundle: its manifest has no Bundle-SymbolicName.",
                        "Build it with bnd, as the project from 'qalyx plugins new' does.");
            }
            unpack(jar, folder, limits, file);
            Path examples = folder.resolve(EXAMPLES);
            String components = Objects.requireNonNullElse(headers.getValue("Service-Component"), "");
            return new PluginJar(
                    name.split(";", -1)[0].strip(),
                    inFull(Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0")),
                    components.isBlank() ? 0 : components.split(",", -1).length,
                    Files.exists(examples) ? Examples.read(examples, limits) : Examples.NONE);
        } catch (IOException | InvalidPathException unreadable) {
            throw file.fault(
                    "'" + file.text() + "' is missing, or is not a jar.", "Name the jar that your build made.");
        }
    }

    boolean provides(InstalledPlugin plugin) {
        return plugin.bundle().equals(bundle) && inFull(plugin.version()).equals(version);
    }

    /** In OSGi, 1.2 is 1.2.0. */
    private static String inFull(String version) {
        return version.strip() + ".0".repeat(Math.max(0, 3 - version.split("\\.", -1).length));
    }

    private static void unpack(JarFile jar, Path folder, Limits limits, Setting at) throws IOException {
        long bytes = 0;
        for (JarEntry entry : Collections.list(jar.entries())) {
            // Plain names only, so that nothing lands outside the folder.
            if (entry.getName().matches(FOLDER + "\\w[\\w .-]*")) {
                try (InputStream in = jar.getInputStream(entry)) {
                    byte[] content =
                            in.readNBytes((int) Math.min(Integer.MAX_VALUE - 8, limits.get("table_bytes") - bytes + 1));
                    bytes += content.length;
                    limits.require("table_bytes", (double) bytes, at);
                    Files.write(folder.resolve(entry.getName().substring(FOLDER.length())), content);
                }
            }
        }
    }
}
