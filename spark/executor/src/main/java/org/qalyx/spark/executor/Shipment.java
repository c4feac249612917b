package org.qalyx.spark.executor;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;

/** Packs what an executor needs to boot the same Qalyx as this one. */
final class Shipment {
    private Shipment() {}

    static void write(Path archive, Path home, Path config, Bundle[] bundles) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        add(files, "lib/", home.resolve("lib"), "*.jar");
        add(files, "bundles/", home.resolve("bundles"), "*");
        // The settings of the service stay behind, since they may hold secrets.
        add(files, "config/", config, "*.{properties,sha256}");
        add(files, "config/profiles/", config.resolve("profiles"), "*");
        Set<Path> shipped = new HashSet<>(files.values());
        for (Bundle bundle : bundles) {
            // A plug-in that failed here is not in use.
            if (bundle.getState() != Bundle.INSTALLED && bundle.getLocation().startsWith("file:")) {
                Path jar = Path.of(URI.create(bundle.getLocation())).toRealPath();
                if (!shipped.contains(jar)) {
                    // Named so that they are installed in the same order.
                    files.put(
                            String.format(
                                    Locale.ROOT, "plugins/%05d-%s.jar", bundle.getBundleId(), bundle.getSymbolicName()),
                            jar);
                }
            }
        }
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                Files.copy(file.getValue(), zip);
            }
        }
    }

    private static void add(Map<String, Path> files, String prefix, Path folder, String glob) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            for (Path file : entries) {
                if (Files.isRegularFile(file)) {
                    files.put(prefix + file.getFileName(), file.toRealPath());
                }
            }
        }
    }
}
