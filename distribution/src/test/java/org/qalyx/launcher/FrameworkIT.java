package org.qalyx.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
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
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;

/** The shipped bundles in a real framework. Pax Exam needs JUnit 4. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class FrameworkIT {
    private static final String UNIFORM = "{distribution: uniform, min: 100, max: 300}";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Inject
    private BundleContext context;

    @Inject
    private Shell shell;

    @Inject
    private ServiceComponentRuntime components;

    @Configuration
    public Option[] configuration() throws IOException {
        List<Option> options = new ArrayList<>();
        for (Path jar : Shipped.bundles()) {
            options.add(bundle(jar.toUri().toString()));
        }
        options.add(junitBundles());
        options.add(
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"));
        return options.toArray(Option[]::new);
    }

    @Test
    public void everyBundleIsActive() throws IOException {
        for (Path jar : Shipped.bundles()) {
            assertEquals(
                    jar.toString(),
                    Bundle.ACTIVE,
                    context.getBundle(jar.toUri().toString()).getState());
        }
    }

    @Test
    public void everyComponentActivatesAndEveryPluginHasAName() throws Exception {
        int plugins = 0;
        for (ComponentDescriptionDTO description : components.getComponentDescriptionDTOs()) {
            ServiceReference<?>[] found =
                    context.getAllServiceReferences(null, "(component.name=" + description.name + ")");
            assertTrue(description.name + " provides no service", found != null);
            Object service = context.getService(found[0]);
            assertTrue(description.name + " does not activate", service != null);
            if (service instanceof Plugin) {
                String name = (String) found[0].getProperty("name");
                assertTrue(description.name, name != null && name.matches("[a-z][a-z0-9_-]*"));
                plugins++;
            }
            context.ungetService(found[0]);
        }
        assertTrue(plugins > 0);
    }

    @Test
    public void aRunBindsTheServicesThatItNeedsAndNoOthers() throws IOException {
        Set<String> bound = new HashSet<>();
        // Work of several blocks reports its progress while the command still holds its services.
        Progress observer = (label, done, total) -> {
            for (ServiceReference<?> used : find("org.qalyx.core.shell").getServicesInUse()) {
                bound.add(String.valueOf(used.getProperty("name")));
            }
        };
        assertEquals(200, price(UNIFORM, observer, "analyses.psa.draws=20000"), 1e-12);
        assertTrue(bound.toString(), bound.containsAll(List.of("tree", "uniform", "psa", "monte-carlo")));
        assertFalse(bound.toString(), bound.contains("markov"));
    }

    @Test
    public void aCommandReleasesEveryServiceThatItUsed() throws IOException {
        price(UNIFORM);
        Bundle owner = find("org.qalyx.core.shell");
        for (ServiceReference<?> used : owner.getServicesInUse()) {
            assertFalse(used.toString(), used.getBundle().getSymbolicName().startsWith("org.qalyx."));
        }
    }

    @Test
    public void aMethodGoesWhenItsBundleStopsAndReturnsWhenItStarts() throws Exception {
        Bundle tree = find("org.qalyx.methods.tree");
        tree.stop();
        try {
            String message =
                    assertThrows(InputException.class, () -> price(UNIFORM)).getMessage();
            assertTrue(message, message.contains("'tree'") && message.contains("markov"));
        } finally {
            tree.start();
        }
        assertEquals(200, price(UNIFORM), 1e-12);
    }

    @Test
    public void aPluginInstalledLaterServesTheNextCommand() throws Exception {
        String logUniform = "{distribution: log-uniform, min: 1, max: 100}";
        assertThrows(InputException.class, () -> price(logUniform));
        Bundle example = context.installBundle(
                Shipped.EXAMPLE_PLUGINS.resolve("log-uniform.jar").toUri().toString());
        try {
            example.start();
            assertEquals(Shipped.LOG_UNIFORM_MEAN, price(logUniform), 1e-12);
        } finally {
            example.uninstall();
        }
    }

    private double price(String distribution) throws IOException {
        return price(distribution, Progress.NONE);
    }

    private double price(String distribution, Progress progress, String... overrides) throws IOException {
        Path model = Shipped.modelWithPrice(folder.getRoot().toPath().resolve("model.yaml"), distribution);
        Report report = shell.run(
                new ModelRequest(model, List.of(), List.of(overrides), List.of()), new RunOptions(1, 1, progress));
        return ((Number) report.result()
                        .at("base_case", "totals", "treat")
                        .values()
                        .get("cost"))
                .doubleValue();
    }

    private Bundle find(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }
}
