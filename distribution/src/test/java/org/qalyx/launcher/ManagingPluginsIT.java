package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.qalyx.launcher.Unzipped.Finished;
import org.qalyx.launcher.Unzipped.Started;

/** Installing and removing, the list of allowed plug-ins, and the launch of the service, from the zip. */
@DisabledOnOs(OS.WINDOWS)
class ManagingPluginsIT {
    private static final Path EXAMPLE = Shipped.EXAMPLE_PLUGINS.resolve("log-uniform.jar");

    /** Stands in for the service, and prints what happens to it. */
    public static final class Service implements BundleActivator, ToIntFunction<String[]> {
        private String folders;

        @Override
        public void start(BundleContext context) {
            folders = context.getProperty("qalyx.plugin.folders");
            context.registerService(
                    ToIntFunction.class.getName(), this, new Hashtable<>(Map.of("qalyx.frontend", "serve")));
        }

        @Override
        public int applyAsInt(String[] arguments) {
            System.out.println(String.join("\n", arguments[0], folders));
            try {
                Thread.sleep(Long.MAX_VALUE);
            } catch (InterruptedException e) {
                System.out.println("interrupted");
            }
            return 0;
        }

        @Override
        public void stop(BundleContext context) {
            System.out.println("stopped");
        }
    }

    private Path folder;
    private Unzipped qalyx;
    private Path site;
    private Path user;

    @BeforeEach
    void unzip(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        qalyx = new Unzipped(folder);
        site = qalyx.home().resolve("plugins");
        user = qalyx.userPlugins();
    }

    @Test
    void anInstalledPluginServesRunsUntilItIsRemoved() throws Exception {
        JsonNode installed = qalyx.run("plugins", "install", EXAMPLE.toString(), "--site", "--json")
                .json();
        assertEquals("distribution 'log-uniform'", installed.at("/methods/0").asText());
        assertEquals(List.of(Path.of(installed.get("file").asText())), files(site));
        assertEquals(-1, Files.mismatch(EXAMPLE, files(site).get(0)));

        Path marker = TestJars.marker(user.resolve("mine.jar"), "mine", "1");
        Path model =
                Shipped.modelWithPrice(folder.resolve("model.yaml"), "{distribution: log-uniform, min: 1, max: 100}");
        JsonNode run = qalyx.run("run", model.toString(), "--json").json();
        assertEquals(
                Shipped.LOG_UNIFORM_MEAN, run.at("/base_case/totals/treat/cost").asDouble(), 1e-12);
        assertTrue(Files.deleteIfExists(TestJars.mark(marker)));

        qalyx.run("plugins", "remove", installed.get("bundle").asText(), "--site", "--json")
                .json();
        assertEquals(List.of(), files(site));
        assertFalse(Files.exists(TestJars.mark(marker)));
    }

    @Test
    void versionsStandSideBySideAndBadJarsAreRefused() throws Exception {
        Path first = TestJars.bundle(user.resolve("first.jar"), "ours", "1", "Export-Package: org.agency");
        Path second = TestJars.bundle(folder.resolve("second.jar"), "ours", "2", "");
        JsonNode installed =
                qalyx.run("plugins", "install", second.toString(), "--json").json();
        assertEquals("1.0.0", installed.at("/other_versions/0").asText());

        Path dependent =
                TestJars.bundle(folder.resolve("dependent.jar"), "dependent", "1", "Import-Package: org.agency");
        Map<String, Started> refusals = Map.of(
                "differs from " + first,
                install(TestJars.bundle(folder.resolve("twin.jar"), "ours", "1.0", "")),
                "another version of Qalyx's API",
                install(TestJars.bundle(
                        folder.resolve("newer.jar"), "newer", "1", "Import-Package: org.qalyx.api;version=9")),
                "the licence has run out",
                install(TestJars.distribution(
                        folder.resolve("fails.jar"),
                        "fails",
                        PluginFoldersIT.Unlicensed.class,
                        "org.qalyx.api,org.qalyx.api.sampling")),
                "not installed for the site",
                qalyx.start("plugins", "install", "--site", dependent.toString()));
        for (String cause : refusals.keySet()) {
            assertRefused(cause, refusals.get(cause).finish());
        }
        assertEquals(List.of(first, user.resolve("ours-2.0.0.jar")), files(user));
        assertFalse(Files.exists(site));
    }

    @Test
    void aListedJarAloneRunsAndAFaultyListStopsTheLaunch() throws Exception {
        Path named = folder.resolve("named");
        Path listed = TestJars.marker(user.resolve("listed.jar"), "listed", "1");
        List<Path> unlisted = List.of(
                TestJars.marker(site.resolve("a.jar"), "a", "1"),
                TestJars.marker(user.resolve("b.jar"), "b", "1"),
                TestJars.marker(named.resolve("c.jar"), "c", "1"),
                TestJars.marker(folder.resolve("d.jar"), "d", "1"));
        TestJars.bundle(
                named.resolve("extension.jar"),
                "extension",
                "1",
                "Fragment-Host: system.bundle;extension:=framework\nExtensionBundle-Activator: "
                        + TestJars.Marker.class.getName(),
                TestJars.code(TestJars.Marker.class));
        Path list = Files.writeString(qalyx.home().resolve("config").resolve(AllowList.FILE), TestJars.listed(listed));

        Finished run = qalyx.run("plugins", "install", unlisted.get(3).toString(), "--plugins", named.toString());
        for (Path jar : unlisted) {
            assertRefused(jar + " is not allowed here", run);
            assertFalse(Files.exists(TestJars.mark(jar)), jar.toString());
        }
        assertRefused("extension.jar extends the framework itself", run);
        assertFalse(Files.exists(folder.resolve("extension.ran")));
        assertTrue(Files.exists(TestJars.mark(listed)));

        Files.writeString(list, "listed.jar\n");
        assertRefused(AllowList.FILE + ":1:1: ", qalyx.run("plugins", "list"));
    }

    @Test
    @Timeout(120)
    void theServiceGetsTheFoldersToWatchAndStopsOnASignal() throws Exception {
        Path serve = Files.createDirectories(qalyx.home().resolve("serve"));
        for (Path jar : Jars.in(serve)) {
            Files.delete(jar);
        }
        TestJars.bundle(
                serve.resolve("service.jar"),
                "service",
                "1",
                TestJars.activator(Service.class),
                TestJars.code(Service.class));
        Path plugin = TestJars.marker(user.resolve("mine.jar"), "mine", "1");
        Started launch = qalyx.start("serve", "--plugins", folder.toString());
        while (Files.size(launch.out()) == 0 && launch.process().isAlive()) {
            Thread.sleep(10);
        }
        launch.process().destroy();
        Finished run = launch.finish();
        assertEquals(
                List.of("serve", site + ":" + user + ":" + folder, "interrupted", "stopped"),
                run.out().lines().toList(),
                run.err());
        assertEquals("", run.err());
        assertFalse(Files.exists(TestJars.mark(plugin)));
        assertEquals(List.of(), qalyx.caches());
    }

    private Started install(Path jar) throws IOException {
        return qalyx.start("plugins", "install", jar.toString());
    }

    private static void assertRefused(String cause, Finished run) {
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains(cause), run.err());
        assertFalse(run.err().contains("\tat "), run.err());
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
