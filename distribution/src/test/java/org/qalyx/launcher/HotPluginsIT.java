package org.qalyx.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.inject.Inject;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.PluginFailure;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;

/** Bundles come, change and go in one framework. Version N of the function multiplies by N, which gives every expected value. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class HotPluginsIT {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Inject
    private BundleContext context;

    @Inject
    private Shell shell;

    private Bundle library;

    @Configuration
    public Option[] configuration() throws IOException {
        return new FrameworkIT().configuration();
    }

    @Before
    public void installLibrary() throws Exception {
        library = deploy("library", ScalingJars.library());
    }

    @After
    public void removeAll() throws Exception {
        for (Bundle bundle : context.getBundles()) {
            if (String.valueOf(bundle.getSymbolicName()).startsWith("org.example.")) {
                bundle.uninstall();
            }
        }
        refresh();
    }

    @Test
    public void aJarServesFromWhenItArrivesUntilItGoes() throws Exception {
        assertThrows(InputException.class, () -> run("scaled(10)"));
        Bundle bundle = deploy("scaled", ScalingJars.version(1));
        assertEquals(10, cost(run("scaled(10)")), 0);
        deploy("scaled", ScalingJars.version(2));
        assertEquals(20, cost(run("scaled(10)")), 0);
        bundle.uninstall();
        assertThrows(InputException.class, () -> run("scaled(10)"));
    }

    @Test
    public void aRunKeepsItsVersionThroughAnUpdateWhileNewRunsGetTheNewOne() throws Exception {
        // The first run has not touched the plug-in when it changes; the second has, but not all of its classes.
        for (String price : List.of("1", "scaled(1)")) {
            byte[] old = ScalingJars.version(3);
            deploy("scaled", old);
            Result result = interrupted(price, "scaled(1000)", () -> {
                deploy("scaled", ScalingJars.version(4));
                assertEquals(4000, cost(run("scaled(1000)")), 0);
                return null;
            });
            assertEquals(3000.0, result.at("analyses", "later").values().get("cost"));
            assertRecorded(result, "3.0.0", old);
        }
    }

    @Test
    public void aRunOutlivesTheRemovalOfAPluginAndItsLibrary() throws Exception {
        byte[] jar = ScalingJars.version(3);
        Bundle bundle = deploy("scaled", jar);
        Result result = interrupted("1", "scaled(1000)", () -> {
            Files.delete(folder.getRoot().toPath().resolve("scaled.jar"));
            library.uninstall();
            bundle.uninstall();
            refresh();
            assertThrows(InputException.class, () -> run("scaled(1)"));
            return null;
        });
        assertEquals(3000.0, result.at("analyses", "later").values().get("cost"));
        assertRecorded(result, "3.0.0", jar);
    }

    @Test
    public void aResourceOfAReplacedJarIsNeverSilentlyMissing() throws Exception {
        deploy("scaled", ScalingJars.version(1));
        Result undisturbed = run("scaled(404)");
        assertEquals(1, cost(undisturbed), 0);
        assertEquals(List.of(), undisturbed.warnings());
        String warned = interrupted("1", "scaled(404)", () -> deploy("scaled", ScalingJars.version(2)))
                .warnings()
                .toString();
        assertTrue(warned, warned.contains("org.example.scaled was replaced or removed during this run"));
    }

    @Test
    public void theHashIsOfTheJarInUseAndNotOfTheFileThatReplacesIt() throws Exception {
        byte[] jar = ScalingJars.version(1);
        deploy("scaled", jar);
        Files.write(folder.getRoot().toPath().resolve("scaled.jar"), ScalingJars.version(2));
        assertRecorded(run("scaled(1)"), "1.0.0", jar);
    }

    @Test
    public void brokenBundlesLeaveTheRestWorking() throws Exception {
        deploy("scaled", ScalingJars.version(2));
        for (String needs : List.of("org.qalyx.api;version=99", "org.qalyx.api,org.absent")) {
            assertThrows(BundleException.class, () -> deploy("unmet", ScalingJars.plugin("unmet", 1, "1", needs)));
            assertSays(assertThrows(InputException.class, () -> run("unmet(1)")), "unmet");
        }
        deploy("failing", ScalingJars.plugin("failing", 1, "no number", "org.qalyx.api"));
        assertSays(
                assertThrows(InputException.class, () -> run("failing(1)")),
                "'failing' of org.example.failing 1.0.0 failed to start",
                "no number");
        assertEquals(20, cost(run("scaled(10)")), 0);
        assertTrue(shell.plugins().result().warnings().toString().contains("'failing'"));
    }

    @Test
    public void aFailureNamesThePluginAndNotTheAnalysisThatCalledIt() throws Exception {
        deploy("scaled", ScalingJars.version(2));
        String title = "The function 'scaled' of org.example.scaled 2.0.0 failed";
        assertSays(
                assertThrows(PluginFailure.class, () -> interrupted("1", "scaled(500)", () -> null)),
                title,
                "no price list");
        assertSays(assertThrows(PluginFailure.class, () -> run("scaled(600)")), title, "code that is missing");
    }

    @Test
    public void requiresChoosesBetweenTwoVersions() throws Exception {
        byte[] first = ScalingJars.version(1);
        deploy("first", first);
        deploy("second", ScalingJars.version(2));
        assertSays(
                assertThrows(InputException.class, () -> run("scaled(10)")), "requires: {org.example.scaled: 2.0.0}");
        Result older = run("scaled(10)", "requires={scaled: '[1,2)'}");
        assertEquals(10, cost(older), 0);
        assertRecorded(older, "1.0.0", first);
        assertEquals(20, cost(run("scaled(10)", "requires={org.example.scaled: '[1,3)'}")), 0);
    }

    @Test
    public void twoHundredUpdatesLeaveNoClassLoaderBehind() throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        List<Result> kept = new ArrayList<>();
        Bundle bundle = deploy("scaled", ScalingJars.version(1));
        for (int version = 1; version <= 200; version++) {
            loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
            byte[] next = ScalingJars.version(version + 1);
            if (version % 10 == 0) {
                kept.add(interrupted("scaled(1000)", "scaled(1)", () -> deploy("scaled", next)));
            } else {
                kept.add(run("scaled(1000)"));
                deploy("scaled", next);
            }
        }
        WeakReference<ClassLoader> current =
                new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
        for (int attempt = 0; attempt < 20 && alive(loaders) > 0; attempt++) {
            System.gc();
        }
        assertEquals(0, alive(loaders));
        assertEquals(1, alive(List.of(current)));
        for (int version = 1; version <= 200; version++) {
            assertEquals(1000.0 * version, cost(kept.get(version - 1)), 0);
        }
    }

    private static long alive(List<WeakReference<ClassLoader>> loaders) {
        return loaders.stream().filter(loader -> !loader.refersTo(null)).count();
    }

    /** Does what File Install does with a new or changed jar. */
    private Bundle deploy(String name, byte[] jar) throws Exception {
        String location = Files.write(folder.getRoot().toPath().resolve(name + ".jar"), jar)
                .toUri()
                .toString();
        Bundle bundle = context.getBundle(location);
        if (bundle == null) {
            bundle = context.installBundle(location, new ByteArrayInputStream(jar));
        } else {
            bundle.stop(Bundle.STOP_TRANSIENT);
            bundle.update(new ByteArrayInputStream(jar));
            refresh(bundle);
        }
        bundle.start();
        return bundle;
    }

    private void refresh(Bundle... bundles) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle(0)
                .adapt(FrameworkWiring.class)
                .refreshBundles(bundles.length == 0 ? null : List.of(bundles), event -> done.countDown());
        assertTrue(done.await(1, TimeUnit.MINUTES));
    }

    /** Runs a model that waits for something to happen on another thread, and then works out a variant with a later price. */
    private Result interrupted(String price, String later, Callable<?> meanwhile) throws IOException {
        Analysis analysis = new Analysis() {
            @Override
            public Signature signature() {
                return Signature.of("Waits.");
            }

            @Override
            public Result run(Arguments arguments, AnalysisContext lent) {
                FutureTask<?> task = new FutureTask<>(meanwhile);
                new Thread(task).start();
                try {
                    task.get(1, TimeUnit.MINUTES);
                } catch (Exception e) {
                    throw new IllegalStateException(e);
                }
                Model variant = lent.model().with(Map.of("parameters.price", Setting.of(later)));
                return new Result("")
                        .put("cost", variant.evaluate(variant.baseValues()).costs(1)[0]);
            }
        };
        ServiceRegistration<Analysis> registered =
                context.registerService(Analysis.class, analysis, FrameworkUtil.asDictionary(Map.of("name", "later")));
        try {
            return run(price, "analyses.later={}");
        } finally {
            registered.unregister();
        }
    }

    private Result run(String price, String... overrides) throws IOException {
        Path model =
                Shipped.modelWithPrice(Files.createTempFile(folder.getRoot().toPath(), "model", ".yaml"), price);
        return shell.run(
                        new ModelRequest(model, List.of(), List.of(overrides), List.of()),
                        new RunOptions(1, 2, Progress.NONE))
                .result();
    }

    private static double cost(Result result) {
        return ((Number) result.at("base_case", "totals", "treat").values().get("cost")).doubleValue();
    }

    private static void assertRecorded(Result result, String version, byte[] jar) throws Exception {
        List<?> plugins = (List<?>) result.at("provenance").values().get("plugins");
        assertEquals(
                List.of(List.of(
                        version,
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(jar)))),
                plugins.stream()
                        .map(plugin -> ((Result) plugin).values())
                        .filter(plugin -> plugin.get("name").equals("scaled"))
                        .map(plugin -> List.of(plugin.get("version"), plugin.get("sha256")))
                        .toList());
    }

    private static void assertSays(Exception failure, String... parts) {
        for (String part : parts) {
            assertTrue(failure.getMessage(), failure.getMessage().contains(part));
        }
    }
}
