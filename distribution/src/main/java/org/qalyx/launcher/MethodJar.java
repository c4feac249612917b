package org.qalyx.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A bundle that does nothing but offer named services, so that all it would register is known without starting it.
 *
 * @param offers the interface and the name of each service
 * @param seesFramework whether its code can look at the registry
 */
record MethodJar(
        Path path, String name, String version, List<Map.Entry<String, String>> offers, boolean seesFramework) {
    private static final List<String> DOES_MORE = List.of(
            Constants.EXPORT_PACKAGE,
            Constants.BUNDLE_ACTIVATOR,
            Constants.FRAGMENT_HOST,
            Constants.REQUIRE_BUNDLE,
            Constants.DYNAMICIMPORT_PACKAGE);

    /** All that bnd writes for a component with one name and one service. Any other form is left to the framework. */
    private static final Pattern PLAIN_COMPONENT = Pattern.compile("""
            <\\?xml version="1.0" encoding="UTF-8"\\?>
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.[0-9].0" name="[^"]++">
              <property name="name" type="String" value="([a-z0-9_-]++)"/>
              <service>
                <provide interface="([^"&]++)"/>
              </service>
              <implementation class="[^"]++"/>
            </scr:component>
            """);

    /**
     * Returns the shipped jars that need not start until they are asked for. There are none if an added jar could tell
     * the difference: by looking for services itself, by offering a library, or by having the name of one of them.
     */
    static List<MethodJar> ableToWait(List<Path> shipped, List<Path> added) {
        Set<String> addedNames = new HashSet<>();
        for (Path path : added) {
            Optional<MethodJar> jar = read(path);
            if (jar.isEmpty() || jar.get().seesFramework()) {
                return List.of();
            }
            addedNames.add(jar.get().name());
        }
        List<MethodJar> methods = new ArrayList<>();
        shipped.forEach(path -> read(path).ifPresent(methods::add));
        return methods.stream().anyMatch(jar -> addedNames.contains(jar.name())) ? List.of() : methods;
    }

    /** Returns nothing for any other jar, a damaged one included. */
    private static Optional<MethodJar> read(Path path) {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            return manifest == null ? Optional.empty() : read(path, jar, manifest.getMainAttributes());
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Optional<MethodJar> read(Path path, JarFile jar, Attributes headers) throws IOException {
        String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        String components = headers.getValue("Service-Component");
        if (name == null
                || name.contains(";")
                || components == null
                || DOES_MORE.stream().anyMatch(header -> headers.getValue(header) != null)) {
            return Optional.empty();
        }
        List<Map.Entry<String, String>> offers = new ArrayList<>();
        for (String file : components.split(",", -1)) {
            Matcher component = PLAIN_COMPONENT.matcher(text(jar, file));
            if (!component.matches()) {
                return Optional.empty();
            }
            offers.add(Map.entry(component.group(2), component.group(1)));
        }
        return Optional.of(new MethodJar(
                path,
                name.strip(),
                Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)).toString(),
                List.copyOf(offers),
                String.valueOf(headers.getValue(Constants.IMPORT_PACKAGE)).contains("org.osgi.")));
    }

    private static String text(JarFile jar, String file) throws IOException {
        ZipEntry entry = jar.getEntry(file);
        if (entry == null) {
            return "";
        }
        try (InputStream bytes = jar.getInputStream(entry)) {
            // A plain component is far shorter, and an added jar may hold anything.
            return new String(bytes.readNBytes(2048), StandardCharsets.UTF_8).replace("\r", "");
        }
    }
}
