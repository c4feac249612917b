package org.qalyx.frontends.plugins.manage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.result.Result;

/** What the two commands do to the folders, without a framework. */
class FoldersTest {
    private static final List<String> PROPERTIES = List.of("qalyx.home", "qalyx.plugin.site", "qalyx.plugin.user");

    @TempDir
    private Path root;

    @BeforeEach
    void nameTheFolders() {
        PROPERTIES.forEach(
                property -> System.setProperty(property, root.resolve(property).toString()));
    }

    @AfterEach
    void forgetTheFolders() {
        PROPERTIES.forEach(System::clearProperty);
    }

    @Test
    void aCopyIsWholeOrAbsentAndReplacesNothing() throws IOException {
        Folder user = Folder.of(false);
        BundleJar jar = BundleJar.read(jar(root.resolve("a.jar"), "ours;singleton:=true", "1"));
        BundleJar twin = BundleJar.read(jar(root.resolve("b.jar"), "ours", "1.0"));
        String twinHash = BundleJar.sha256(twin.file());
        assertRefused("changed while", () -> user.add(jar, twinHash));
        Path file = user.add(jar, BundleJar.sha256(jar.file()));
        assertRefused("Another file is at", () -> user.add(twin, twinHash));
        assertEquals(-1, Files.mismatch(jar.file(), file));
        assertArrayEquals(new String[] {"ours-1.0.0.jar"}, user.path().toFile().list());
    }

    @Test
    void removesOnlyTheVersionThatIsMeant() throws IOException {
        Path first = jar(Folder.of(false).path().resolve("a.jar"), "ours", "1");
        Path second = jar(Folder.of(false).path().resolve("b.jar"), "ours", "2");
        assertRefused("Choose one with --version", () -> remove(Map.of("name", "ours")));
        assertRefused("ours 1.0.0, ours 2.0.0", () -> remove(Map.of("name", "ours", "version", "3")));
        assertRefused("not a version", () -> remove(Map.of("name", "ours", "version", "last")));
        assertRefused("leave out --site", () -> remove(Map.of("name", "ours", "site", true)));
        assertEquals(
                "2.0.0",
                remove(Map.of("name", "ours", "version", "2.0")).values().get("version"));
        assertTrue(Files.exists(first));
        assertFalse(Files.exists(second));
    }

    @Test
    void removesABrokenJarButNothingShippedOrOutsideTheFolder() throws IOException {
        Path shipped = jar(root.resolve("qalyx.home/bundles/api.jar"), "org.qalyx.api", "1");
        Path broken =
                Files.writeString(Files.createDirectory(Folder.of(true).path()).resolve("broken.jar"), "no zip");
        assertRefused("part of Qalyx", () -> remove(Map.of("name", "org.qalyx.api")));
        assertRefused("not installed", () -> remove(Map.of("name", "../qalyx.home/bundles/api.jar", "site", true)));
        remove(Map.of("name", "broken.jar", "site", true));
        assertFalse(Files.exists(broken));
        assertTrue(Files.exists(shipped));
    }

    private static Result remove(Map<String, ?> given) {
        RemoveTool tool = new RemoveTool();
        return tool.run(Arguments.of(tool.signature(), given), null);
    }

    private static void assertRefused(String cause, Runnable command) {
        String message = assertThrows(InputException.class, command::run).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static Path jar(Path file, String name, String version) throws IOException {
        String headers = "Manifest-Version: 1.0\nBundle-SymbolicName: " + name + "\nBundle-Version: " + version + "\n";
        Files.createDirectories(file.getParent());
        Manifest manifest = new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8)));
        new JarOutputStream(Files.newOutputStream(file), manifest).close();
        return file;
    }
}
