package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** The list of allowed plug-ins, in a bare framework that is driven by the calls that File Install makes. */
class AllowListTest {
    private static final Map<String, String> SETTINGS =
            Map.of("felix.log.level", "0", "felix.service.urlhandlers", "false");

    /** Starts a jar as soon as it starts itself, as File Install does. */
    public static final class Watcher implements BundleActivator {
        @Override
        public void start(BundleContext context) throws BundleException {
            context.installBundle(context.getBundle().getHeaders().get("Watched"))
                    .start();
        }

        @Override
        public void stop(BundleContext context) {}
    }

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();
    private Path list;
    private Path shipped;
    private Platform platform;
    private BundleContext context;

    @BeforeEach
    void start() throws Exception {
        list = folder.resolve(AllowList.FILE);
        shipped = TestJars.marker(folder.resolve("shipped.jar"), "shipped", "1");
        platform = new Platform(SETTINGS, Duration.ofSeconds(10));
        platform.start();
        assertEquals(Map.of(), platform.addShipped(List.of(shipped), List.of(), list, warnings::add));
        context = platform.context();
    }

    @AfterEach
    void stop() {
        platform.close();
    }

    @Test
    void readsWhatSha256sumWrites() throws Exception {
        assertEquals(Optional.empty(), AllowList.read(list));
        Files.writeString(
                list, "\uFEFF# ours\r\n\r\n" + "A".repeat(64) + " *a b.jar\r\n\\" + "b".repeat(64) + "  c\\\\d.jar");
        assertEquals(Optional.of(Set.of("a".repeat(64), "b".repeat(64))), AllowList.read(list));
        for (String line :
                List.of("a".repeat(63) + "  a.jar", "a".repeat(65) + "  a.jar", "g".repeat(64) + "  a.jar", "a.jar")) {
            Files.writeString(list, "\n" + line);
            assertTrue(assertThrows(LaunchException.class, () -> AllowList.read(list))
                    .getMessage()
                    .contains(":2:1: "));
        }
    }

    @Test
    void anEmptyOrFaultyListAllowsNothingUntilTheJarIsListed() throws Exception {
        Path jar = TestJars.marker(folder.resolve("ours.jar"), "ours", "1");
        Bundle bundle = install(jar);
        for (String text : List.of("", "", TestJars.listed(jar) + "nonsense")) {
            Files.writeString(list, text);
            assertRefused(bundle, jar);
        }
        assertEquals(2, warnings.size(), warnings.toString());
        Files.writeString(list, TestJars.listed(jar));
        bundle.start();
        assertTrue(Files.exists(TestJars.mark(jar)));
    }

    @Test
    void anUpdateIsJudgedByItsOwnBytesEvenInPlaceOfAShippedBundle() throws Exception {
        Path listed = TestJars.marker(folder.resolve("listed.jar"), "ours", "1");
        Path unlisted = TestJars.marker(folder.resolve("unlisted.jar"), "ours", "2");
        Files.writeString(list, TestJars.listed(listed));
        Map<Path, Bundle> bundles = Map.of(
                listed,
                install(listed),
                shipped,
                context.getBundle(shipped.toUri().toString()));
        for (Path original : bundles.keySet()) {
            Bundle bundle = bundles.get(original);
            bundle.start();
            bundle.stop();
            bundle.update(Files.newInputStream(unlisted));
            assertRefused(bundle, unlisted);
            bundle.update(Files.newInputStream(original));
            bundle.start();
            assertEquals(Bundle.ACTIVE, bundle.getState());
        }
    }

    @Test
    void whatCountsIsTheLoadedCopyAndNotTheFile() throws Exception {
        Path listed = TestJars.marker(folder.resolve("listed.jar"), "ours", "1");
        Path jar = TestJars.marker(folder.resolve("ours.jar"), "ours", "2");
        Files.writeString(list, TestJars.listed(listed));
        Bundle bundle = install(jar);
        Files.write(jar, Files.readAllBytes(listed));
        assertRefused(bundle, jar);
        assertRefused(context.installBundle("reference:file:" + listed), listed);
    }

    @Test
    void theListHoldsWhileTheShippedBundlesStart() throws Exception {
        Path jar = TestJars.marker(folder.resolve("ours.jar"), "ours", "1");
        Path watcher = TestJars.bundle(
                folder.resolve("watcher.jar"),
                "watcher",
                "1",
                TestJars.activator(Watcher.class) + "\nWatched: " + jar.toUri(),
                TestJars.code(Watcher.class));
        Files.writeString(list, "");
        try (Platform fresh = new Platform(SETTINGS, Duration.ofSeconds(10))) {
            fresh.start();
            fresh.addShipped(List.of(watcher), List.of(), list, warnings::add);
        }
        assertFalse(Files.exists(TestJars.mark(jar)));
        assertTrue(warnings.toString().contains("ours.jar is not allowed here"), warnings.toString());
    }

    @Test
    void anUnlistedJarNeitherBlocksAListedOneNorComesInWithIt() throws Exception {
        Path host = TestJars.marker(folder.resolve("host.jar"), "host", "1");
        Path client = TestJars.bundle(folder.resolve("client.jar"), "client", "1", "Import-Package: org.agency");
        Files.writeString(list, TestJars.listed(host) + TestJars.listed(client));
        Bundle fragment =
                install(TestJars.bundle(folder.resolve("fragment.jar"), "fragment", "1", "Fragment-Host: host"));
        Bundle library =
                install(TestJars.bundle(folder.resolve("library.jar"), "library", "1", "Export-Package: org.agency"));
        install(host).start();
        assertTrue(Files.exists(TestJars.mark(host)));
        assertThrows(BundleException.class, install(client)::start);
        assertThrows(BundleException.class, library::start);
        assertEquals(Bundle.INSTALLED, fragment.getState());
        assertEquals(Bundle.INSTALLED, library.getState());
    }

    private Bundle install(Path jar) throws Exception {
        return context.installBundle(jar.toUri().toString(), Files.newInputStream(jar));
    }

    private static void assertRefused(Bundle bundle, Path jar) {
        assertThrows(BundleException.class, bundle::start);
        assertThrows(ClassNotFoundException.class, () -> bundle.loadClass(TestJars.Marker.class.getName()));
        assertFalse(Files.exists(TestJars.mark(jar)));
    }
}
