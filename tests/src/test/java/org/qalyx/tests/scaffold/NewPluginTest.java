package org.qalyx.tests.scaffold;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.tests.Harness.assertSays;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Writes a project of every kind, compiles them together, and uses each. Expected values are closed forms. */
class NewPluginTest {
    private static final Map<String, Class<? extends Plugin>> KINDS = new LinkedHashMap<>();

    @TempDir
    static Path root;

    private static URLClassLoader compiled;

    @BeforeAll
    static void writeAndCompile() throws IOException {
        Path sdk = Files.createDirectories(root.resolve("home/sdk"));
        Files.writeString(sdk.resolve("org.qalyx.api-7.1.jar"), "classes");
        Files.writeString(sdk.resolve("org.qalyx.api-7.1-sources.jar"), "sources");
        System.setProperty("qalyx.home", root.resolve("home").toString());
        ExtensionPoints.all().stream()
                .filter(point -> point.getName().startsWith("org.qalyx.api."))
                .forEach(point -> KINDS.put(
                        ExtensionPoints.label(point).toLowerCase(Locale.ROOT).replace(' ', '-'), point));
        List<String> sources = new ArrayList<>();
        for (String kind : KINDS.keySet()) {
            create(kind, "my-" + kind, kind);
            // A package for each project, so that none can borrow a helper from another.
            for (Path file : files(kind, ".java")) {
                Files.writeString(file, Files.readString(file).replace("org.example.plugins", packageOf(kind)));
                sources.add(file.toString());
            }
        }
        Path classes = Files.createDirectory(root.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path")));
        arguments.addAll(sources);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new)),
                errors::toString);
        compiled = new URLClassLoader(new URL[] {classes.toUri().toURL()}, NewPluginTest.class.getClassLoader());
    }

    @AfterAll
    static void tidy() throws IOException {
        System.clearProperty("qalyx.home");
        compiled.close();
    }

    private static Run create(String kind, String name, String folder) {
        return new Run(Harness.shell()
                .runTool(
                        "plugins-new",
                        Setting.of(Map.of("kind", kind, "name", name, "folder", root.resolve(folder))),
                        Harness.OPTIONS));
    }

    private static String refusal(String kind, String name, String folder) {
        return assertThrows(InputException.class, () -> create(kind, name, folder))
                .getMessage();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(root.resolve(folder))) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList();
        }
    }

    private static String packageOf(String kind) {
        return kind.replace('-', '_');
    }

    private static Object instance(String kind, String ending) throws Exception {
        String type =
                files(kind, ending + ".java").get(0).getFileName().toString().replace(".java", "");
        var constructor = compiled.loadClass(packageOf(kind) + "." + type).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private static Shell shell(String kind) throws Exception {
        return Harness.shell(
                new ClassPathCatalogue().with(KINDS.get(kind), "my-" + kind, (Plugin) instance(kind, "Plugin")));
    }

    private static Run run(String kind) throws Exception {
        return new Run(shell(kind).run(Harness.request(root.resolve(kind + "/model.yaml")), Harness.OPTIONS));
    }

    private static double gain(String kind) throws Exception {
        return run(kind).number("base_case.totals.treat.qaly");
    }

    @Test
    void everyProjectPassesItsOwnTests() throws Exception {
        for (String kind : KINDS.keySet()) {
            Object test = instance(kind, "PluginTest");
            List<Method> methods = Arrays.stream(test.getClass().getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Test.class))
                    .toList();
            assertFalse(methods.isEmpty(), kind);
            for (Method method : methods) {
                method.setAccessible(true);
                method.invoke(
                        test,
                        method.getParameterCount() == 0
                                ? new Object[0]
                                : new Object[] {Files.createTempDirectory(root, "")});
            }
        }
    }

    @Test
    void baseCasesAreWhatTheModelsSay() throws Exception {
        double ratio = Math.exp(-0.05) / 1.035;
        assertEquals(0.8 * ratio * (1 - Math.pow(ratio, 10)) / (1 - ratio), gain("model-type"), 1e-12);
        assertEquals(0.6, gain("distribution"), 1e-12);
        assertEquals(0.25, gain("survival-family"), 1e-12);
        assertEquals(Math.exp(-1), gain("survival-fitter"), 1e-12);
        assertEquals(Math.exp(-1.3 - 0.15 / Math.log(2)), gain("extrapolation"), 1e-8);
        assertEquals(Math.exp(-1.8), gain("temporal-uncertainty"), 1e-8);
        assertEquals(0.6, gain("synthesis-method"), 1e-12);
        assertEquals(350 / (1 - Math.pow(1.035, -5)), run("function").number("base_case.totals.treat.cost"), 1e-8);
    }

    @Test
    void analysesAreWhatTheModelsSay() throws Exception {
        assertEquals(0.75, run("analysis").number("analyses.shortfall.strategies.wait.proportional"), 1e-12);
        assertEquals(0.5, run("sampler").number("analyses.psa.mean.treat.qaly"), 1e-12);
        // The tolerance is four standard errors.
        assertEquals(2500, run("evppi-estimator").number("analyses.evppi.groups.cure.value"), 140);
        for (String kind : List.of("evsi-estimator", "study-design")) {
            assertEquals(2500.0 * 10 / 11, run(kind).number("analyses.evsi.sizes.9.value"), 140, kind);
        }
    }

    @Test
    void theToolAndTheRendererWork() throws Exception {
        Run tool =
                new Run(shell("tool").runTool("my-tool", Setting.of(Map.of("rate", 0.1, "years", 2)), Harness.OPTIONS));
        assertEquals(1 - Math.exp(-0.2), tool.number("probability"), 1e-12);
        shell("renderer").write(run("renderer").report(), root.resolve("results"));
        assertSays(
                Files.readString(root.resolve("results/my-renderer-numbers.txt")),
                "base_case.totals.treat.qaly = 0.6\n");
    }

    @Test
    void projectsHoldTheirApiAndNoAbsolutePathOrPlaceholder() throws IOException {
        for (String kind : KINDS.keySet()) {
            assertEquals("sources", Files.readString(root.resolve(kind + "/sdk/org.qalyx.api-7.1-sources.jar")));
            assertSays(Files.readString(root.resolve(kind + "/pom.xml")), "<qalyx.version>7.1<");
            for (Path file : files(kind, "")) {
                String text = Files.readString(file);
                assertFalse(
                        text.contains(root.toString())
                                || Pattern.compile("\\{\\{[a-z]+}}")
                                        .matcher(text)
                                        .find(),
                        file::toString);
            }
        }
    }

    @Test
    void projectsUseTheVersionsOfThisBuild() throws IOException {
        String ours =
                Files.readString(Path.of("../pom.xml")).replaceAll("\\s", "").replace("junit-bom", "junit-jupiter");
        List<String> versions = Pattern.compile("<artifactId>(?!my-)[^<]+</artifactId><version>\\d[^<]+<")
                .matcher(Files.readString(root.resolve("tool/pom.xml")).replaceAll("\\s", ""))
                .results()
                .map(match -> match.group())
                .toList();
        assertEquals(8, versions.size());
        versions.forEach(version -> assertTrue(ours.contains(version), version));
    }

    @Test
    void refusesBadKindsAndNamesBeforeWriting() {
        assertSays(refusal("extrapolaton", "a", "none"), "Did you mean 'extrapolation'?", "model-type", "renderer");
        for (String name : List.of("Slow", "a_b", "../a", "1a", "a--b", "a-", "a b")) {
            assertSays(refusal("tool", name, "none"), "cannot name a plug-in");
        }
        assertSays(refusal("tool", "a".repeat(61), "none"), "Shorten");
        assertSays(refusal("tool", "run", "none"), "reserved");
        assertSays(refusal("function", "cycle-mean", "none"), "reserved");
        assertSays(refusal("distribution", "beta", "none"), "already installed");
        assertFalse(Files.exists(root.resolve("none")));
    }

    @Test
    void overwritesNothing() throws IOException {
        Path mine =
                Files.writeString(Files.createDirectory(root.resolve("taken")).resolve("pom.xml"), "mine");
        assertSays(refusal("tool", "a", "taken"), "already exists");
        assertSays(refusal("tool", "a", "taken/pom.xml"), "already exists");
        assertSays(refusal("tool", "a", "taken/pom.xml/inside"), "cannot be made");
        assertEquals(List.of(mine), files("taken", ""));
        assertEquals("mine", Files.readString(mine));
    }

    @Test
    void explainsAMissingSdk() {
        String home = System.setProperty("qalyx.home", root.toString());
        try {
            assertSays(refusal("tool", "a", "none"), "sdk", "Unpack Qalyx again");
        } finally {
            System.setProperty("qalyx.home", home);
        }
    }
}
