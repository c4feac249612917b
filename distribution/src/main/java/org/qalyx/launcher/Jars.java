package org.qalyx.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Finds jars, and reads them without loading them. */
final class Jars {
    private Jars() {}

    /** Returns a folder's jars by name, so that every launch installs them in the same order. */
    static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.toRealPath())) {
            return files.filter(file -> isJarName(file.toString())).sorted().toList();
        }
    }

    static boolean isJarName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    static Attributes headers(Path jar) throws IOException {
        if (!Files.isRegularFile(jar)) {
            throw new NoSuchFileException(jar.toString());
        }
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            return manifest == null ? new Attributes() : manifest.getMainAttributes();
        }
    }

    /** Returns a bundle's name and version, or nothing if the jar is no sound bundle. */
    static Optional<String> identity(Path jar) {
        try {
            Attributes headers = headers(jar);
            Version version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
            return Optional.ofNullable(headers.getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .map(name -> name.split(";", 2)[0].strip() + " " + version);
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static boolean areEqual(Path one, Path other) {
        try {
            return Files.mismatch(one, other) < 0;
        } catch (IOException e) {
            return false;
        }
    }
}
