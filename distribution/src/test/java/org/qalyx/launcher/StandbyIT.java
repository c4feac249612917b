package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.qalyx.launcher.Unzipped.Finished;

/** Shipped bundles start only when a command asks for them, and nobody can tell. */
@DisabledOnOs(OS.WINDOWS)
class StandbyIT {
    private static final String METHOD = "org.qalyx.methods.";
    private static final String UNIFORM = "{distribution: uniform, min: 100, max: 300}";
    private static final Path EXAMPLE = Shipped.EXAMPLE_PLUGINS.resolve("log-uniform.jar");

    /** The launcher, which then names the bundles in its framework. It can also spoil a file once it has started. */
    public static final class Observer {
        private Observer() {}

        public static void main(String[] arguments) {
            System.exit(new Main().run(arguments, (platform, cli) -> {
                try {
                    String spoiled = System.getenv("SPOIL");
                    if (spoiled != null) {
                        Files.writeString(Path.of(spoiled), "another release");
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                int status = cli.applyAsInt(arguments);
                for (Bundle bundle : platform.context().getBundles()) {
                    System.err.println(bundle.getSymbolicName());
                }
                return status;
            }));
        }
    }

    @TempDir
    private Path folder;

    private Unzipped qalyx;

    @BeforeEach
    void unzip() throws IOException {
        qalyx = new Unzipped(folder);
    }

    @Test
    void aCommandStartsOnlyTheMethodsThatItsModelNames() throws Exception {
        assertEquals(Set.of("tree", "distributions"), methods(observe(Map.of(), "check", model(UNIFORM))));
    }

    @Test
    void anOrdinaryPluginAndAnAllowListLeaveTheRestOnStandby() throws Exception {
        Files.copy(EXAMPLE, Files.createDirectories(qalyx.userPlugins()).resolve("ours.jar"));
        Files.writeString(qalyx.home().resolve("config").resolve(AllowList.FILE), TestJars.listed(EXAMPLE));
        Finished run = observe(Map.of(), "run", "--json", model("{distribution: log-uniform, min: 1, max: 100}"));
        assertEquals(
                Shipped.LOG_UNIFORM_MEAN,
                run.json().at("/base_case/totals/treat/cost").asDouble(),
                1e-12);
        assertEquals(Set.of("tree"), methods(run));
    }

    @Test
    void theListOfPluginsIsTheSameAsWithEveryBundleStarted() throws Exception {
        JsonNode onStandby = qalyx.run("plugins", "list", "--json").json().get("plugins");
        TestJars.marker(qalyx.userPlugins().resolve("activator.jar"), "ours", "1");
        assertEquals(qalyx.run("plugins", "list", "--json").json().get("plugins"), onStandby);
    }

    @Test
    void aStoredRunHasTheHashesThatAllBundlesHadAtLaunch() throws Exception {
        Path out = folder.resolve("results");
        Path tree = qalyx.home().resolve("bundles").resolve(METHOD + "tree-" + Shipped.VERSION + ".jar");
        Finished run = observe(Map.of("SPOIL", tree.toString()), "run", model(UNIFORM), "--out", out.toString());
        assertFalse(methods(run).contains("markov"));
        List<String> recorded = new ObjectMapper()
                .readTree(out.resolve("run.json").toFile())
                .get("bundles")
                .findValuesAsText("sha256");
        for (Path jar : Shipped.bundles()) {
            assertTrue(recorded.contains(TestJars.listed(jar).substring(0, 64)), jar.toString());
        }
    }

    @Test
    void aMissingLibraryIsReportedByTheCommandThatNeedsIt() throws Exception {
        Files.delete(qalyx.home().resolve("bundles/org.qalyx.core.mcmc-" + Shipped.VERSION + ".jar"));
        Finished run = qalyx.run("check", model(UNIFORM));
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains("damaged") && run.err().contains("org.qalyx.core.mcmc"), run.err());
    }

    @Test
    void everyShippedMethodCanWaitUnlessAnAddedJarCouldTell() throws IOException {
        List<Path> methods = Shipped.bundles().stream()
                .filter(jar -> jar.getFileName().toString().startsWith(METHOD))
                .toList();
        assertEquals(
                methods,
                MethodJar.ableToWait(methods, List.of(EXAMPLE)).stream()
                        .map(MethodJar::path)
                        .toList());
        List<Path> observant = List.of(
                TestJars.marker(folder.resolve("activator.jar"), "ours", "1"),
                TestJars.bundle(folder.resolve("library.jar"), "ours", "1", "Export-Package: org.qalyx.core.states"),
                qalyx.home().resolve("bundles/org.qalyx.frontends.plugins-" + Shipped.VERSION + ".jar"),
                qalyx.home().resolve("bundles/org.qalyx.frontends.cli-" + Shipped.VERSION + ".jar"),
                methods.get(0));
        for (Path added : observant) {
            assertEquals(List.of(), MethodJar.ableToWait(methods, List.of(EXAMPLE, added)), added.toString());
        }
    }

    private String model(String distribution) throws IOException {
        return Shipped.modelWithPrice(folder.resolve("model.yaml"), distribution)
                .toString();
    }

    private Finished observe(Map<String, String> environment, String... arguments) throws Exception {
        Path tests = Path.of(Observer.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dqalyx.home=" + qalyx.home(),
                "-cp",
                qalyx.home().resolve("lib/qalyx-launcher.jar") + File.pathSeparator + tests,
                Observer.class.getName()));
        command.addAll(List.of(arguments));
        Finished run = qalyx.start(environment, command).finish();
        assertEquals(0, run.status(), run.err());
        return run;
    }

    private static Set<String> methods(Finished run) {
        return run.err()
                .lines()
                .filter(name -> name.startsWith(METHOD))
                .map(name -> name.substring(METHOD.length()))
                .collect(Collectors.toSet());
    }
}
