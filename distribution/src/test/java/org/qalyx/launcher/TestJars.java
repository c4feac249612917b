package org.qalyx.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.qalyx.api.sampling.DistributionFamily;

/** Writes small bundles for the tests of the launcher. */
final class TestJars {
    /** Leaves the file that its bundle's header Mark names, to show that it ran. */
    public static final class Marker implements BundleActivator {
        @Override
        public void start(BundleContext context) throws IOException {
            String mark = context.getBundle().getHeaders().get("Mark");
            Files.writeString(
                    Path.of(mark == null ? System.getProperty("java.io.tmpdir") + "/../extension.ran" : mark), "ran");
        }

        @Override
        public void stop(BundleContext context) {}
    }

    private TestJars() {}

    static Path bundle(Path file, String name, String version, String headers) throws IOException {
        return bundle(file, name, version, headers, Map.of());
    }

    static Path bundle(Path file, String name, String version, String headers, Map<String, byte[]> entries)
            throws IOException {
        String text = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name
                + "\nBundle-Version: " + version + "\n" + headers + "\n";
        Files.createDirectories(file.getParent());
        try (JarOutputStream jar = new JarOutputStream(
                Files.newOutputStream(file),
                new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return file;
    }

    /** Writes a bundle whose code, if it runs, leaves {@link #mark}. */
    static Path marker(Path file, String name, String version) throws IOException {
        return bundle(file, name, version, activator(Marker.class) + "\nMark: " + mark(file), code(Marker.class));
    }

    static Path mark(Path jar) {
        return jar.resolveSibling(jar.getFileName() + ".ran");
    }

    static String activator(Class<?> type) {
        return "Import-Package: org.osgi.framework\nBundle-Activator: " + type.getName();
    }

    /** Writes a bundle whose one component is a distribution. */
    static Path distribution(Path file, String name, Class<?> type, String imports) throws IOException {
        Map<String, byte[]> entries = new HashMap<>(code(type));
        entries.put("component.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="ours">
                  <implementation class="%s"/>
                  <property name="name" value="ours"/>
                  <service><provide interface="%s"/></service>
                </scr:component>
                """.formatted(type.getName(), DistributionFamily.class.getName())
                .getBytes(StandardCharsets.UTF_8));
        return bundle(file, name, "1", "Import-Package: " + imports + "\nService-Component: component.xml", entries);
    }

    static Map<String, byte[]> code(Class<?> type) throws IOException {
        String path = type.getName().replace('.', '/') + ".class";
        try (InputStream code = type.getResourceAsStream("/" + path)) {
            return Map.of(path, code.readAllBytes());
        }
    }

    /** Returns the line that sha256sum prints. */
    static String listed(Path jar) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar))) + "  "
                + jar.getFileName() + "\n";
    }
}
