package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.launcher.Unzipped.Finished;

/** {@code --plugins}, with good jars and bad ones. */
@DisabledOnOs(OS.WINDOWS)
class PluginFoldersIT {
    private static final Path EXAMPLE = Shipped.EXAMPLE_PLUGINS.resolve("log-uniform.jar");
    private static final String MANIFEST = "META-INF/MANIFEST.MF";

    /** A component that cannot be made. */
    public static final class Unlicensed implements DistributionFamily {
        public Unlicensed() {
            throw new IllegalStateException("the licence has run out");
        }

        @Override
        public Signature signature() {
            throw new AssertionError();
        }

        @Override
        public Distribution distribution(Arguments arguments) {
            throw new AssertionError();
        }
    }

    @TempDir
    private Path folder;

    private Unzipped qalyx;
    private Path plugins;
    private String model;

    @BeforeEach
    void unzip() throws IOException {
        qalyx = new Unzipped(folder);
        plugins = Files.createDirectory(folder.resolve("our plug-ins"));
        model = Shipped.modelWithPrice(folder.resolve("model.yaml"), "{distribution: log-uniform, min: 1, max: 100}")
                .toString();
    }

    @Test
    void aPluginServesARunThatRecordsItsHash() throws Exception {
        Files.copy(EXAMPLE, plugins.resolve("ours.jar"));
        Finished run = qalyx.run("run", model, "--json", "--plugins", plugins.toString(), "--plugins=" + plugins);
        assertEquals(
                Shipped.LOG_UNIFORM_MEAN,
                run.json().at("/base_case/totals/treat/cost").asDouble(),
                1e-12);
        assertFalse(run.err().contains("plug-in"), run.err());
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(EXAMPLE)));
        assertTrue(run.json().get("provenance").toString().contains(hash), run.out());
    }

    @Test
    void aFolderThatIsNotThereIsTheCallersFault() throws Exception {
        Map<String, String> causes =
                Map.of("nowhere", "there is no folder 'nowhere'", model, "is a file", "", "no folder is named");
        for (String name : causes.keySet()) {
            Finished run = qalyx.run("run", model, "--plugins=" + name);
            assertEquals(2, run.status());
            assertTrue(run.err().contains(causes.get(name)), run.err());
        }
    }

    @Test
    void eachBadJarIsExplainedAndTheRestGoesOn() throws Exception {
        Files.copy(EXAMPLE, plugins.resolve("good.jar"));
        try (JarFile example = new JarFile(EXAMPLE.toFile())) {
            jar(
                    "twin",
                    Map.of(
                            MANIFEST,
                            example.getInputStream(example.getEntry(MANIFEST)).readAllBytes()));
        }
        Files.writeString(plugins.resolve("text.jar"), "not a zip");
        jar("plain", Map.of(MANIFEST, bytes("Manifest-Version: 1.0\n")));
        jar("newer", Map.of(MANIFEST, manifest("newer", "Import-Package: org.qalyx.api;version=\"[9.1,10)\"")));
        jar("lonely", Map.of(MANIFEST, manifest("lonely", "Import-Package: org.qalyx.api,org.agency.absent")));
        String java99 = "Require-Capability: osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"";
        jar("future", Map.of(MANIFEST, manifest("future", java99)));

        Finished run = qalyx.run("run", model, "--json", "--plugins", plugins.toString());
        assertEquals(
                Shipped.LOG_UNIFORM_MEAN,
                run.json().at("/base_case/totals/treat/cost").asDouble(),
                1e-12);
        for (String explanation : List.of(
                "twin.jar has the same name and version",
                "text.jar cannot be read as a jar file",
                "plain.jar is not an OSGi bundle",
                "newer.jar needs what is not available here: the package org.qalyx.api from version 9.1.0 and below 10",
                "lonely.jar needs what is not available here: the package org.agency.absent.",
                "future.jar needs what is not available here: Java 99")) {
            assertTrue(run.err().contains(explanation), run.err());
        }
    }

    @Test
    void aComponentThatFailsToStartFailsOnlyTheRunsThatUseIt() throws Exception {
        String path = Unlicensed.class.getName().replace('.', '/') + ".class";
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="unlicensed">
                  <implementation class="%s"/>
                  <property name="name" value="log-uniform"/>
                  <service><provide interface="%s"/></service>
                </scr:component>
                """.formatted(Unlicensed.class.getName(), DistributionFamily.class.getName());
        String headers = "Import-Package: org.qalyx.api,org.qalyx.api.sampling\nService-Component: component.xml";
        try (InputStream code = Unlicensed.class.getResourceAsStream("/" + path)) {
            jar(
                    "unlicensed",
                    Map.of(
                            MANIFEST,
                            manifest("unlicensed", headers),
                            "component.xml",
                            bytes(component),
                            path,
                            code.readAllBytes()));
        }

        Finished run = qalyx.run("run", model, "--plugins", plugins.toString());
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains("'log-uniform' of unlicensed 0.0.0 failed to start"), run.err());
        assertTrue(run.err().contains("the licence has run out"), run.err());
        assertFalse(run.err().contains("\tat "), run.err());
        assertEquals("", run.out());

        Finished other =
                qalyx.run("run", model, "--json", "--set", "parameters.price=5", "--plugins", plugins.toString());
        assertEquals(5, other.json().at("/base_case/totals/treat/cost").asDouble());
    }

    private void jar(String name, Map<String, byte[]> entries) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugins.resolve(name + ".jar")))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
    }

    private static byte[] manifest(String name, String headers) {
        return bytes("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + headers
                + "\n");
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
