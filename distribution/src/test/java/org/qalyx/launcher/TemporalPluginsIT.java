package org.qalyx.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
import org.osgi.framework.BundleException;
import org.qalyx.api.InputException;
import org.qalyx.api.result.Result;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;

/** Temporal methods come and go while one framework runs. Expected values are closed forms of survival. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class TemporalPluginsIT {
    private static final String MODEL = """
            format: 1
            name: A hazard that ends
            horizon: 20 years
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 20000}
            strategies:
              wait: {paid: 0}
              treat: {paid: 100}
            curves:
              death: {family: exponential, rate: 0.1, evidence: 5 years, %s}
            structure:
              type: markov
              cycle: 1 year
              counting: start
              start: alive
              states:
                alive: {per_year: {cost: paid, qaly: 1}, to: {dead: {curve: death}}}
                dead: {}
            """;
    private static final String HALF_LIFE = "extrapolation: {method: half-life, to: 0, half_life: 3 years}";
    private static final String SUDDEN_LOSS = "uncertainty: {method: sudden-loss, to: 0, mean_duration: 4 years}";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Inject
    private BundleContext context;

    @Inject
    private Shell shell;

    @Configuration
    public Option[] configuration() throws IOException {
        return new FrameworkIT().configuration();
    }

    @Test
    public void anExtrapolationIsInstalledUsedUpdatedAndRemoved() throws Exception {
        assertUnknown();
        Bundle example = install("half-life.jar");
        try {
            double fading = years(u -> Math.exp(-0.1 * 3 / Math.log(2) * (1 - Math.pow(0.5, u / 3))));
            assertEquals(fading, base(run(HALF_LIFE, List.of())), 1e-7);

            example.update(HalfLifeUpdate.jar());
            assertEquals("99.0.0", example.getVersion().toString());
            assertEquals(lostAfter(0), base(run(HALF_LIFE, List.of())), 1e-7);
        } finally {
            example.uninstall();
        }
        assertUnknown();
    }

    @Test
    public void aDeclaredParameterIsDrawnAndCanBePinned() throws Exception {
        Bundle example = install("sudden-loss.jar");
        try {
            Result free = run(SUDDEN_LOSS, List.of(), "analyses.psa.draws=20000");
            assertEquals(lostAfter(4), base(free), 1e-7);
            // E[exp(-0.1 min(u, D))] for D exponential with rate 0.25; four standard errors are allowed.
            double expected = years(u -> (0.25 + 0.1 * Math.exp(-0.35 * u)) / 0.35);
            assertTrue(psa(free, "sd") > 1);
            assertEquals(expected, psa(free, "mean"), 4 * psa(free, "sd") / Math.sqrt(20_000));

            Result pinned = run(SUDDEN_LOSS, List.of("death.duration=2.5"), "analyses.psa.draws=100");
            assertEquals(lostAfter(2.5), base(pinned), 1e-7);
            assertEquals(lostAfter(2.5), psa(pinned, "mean"), 1e-7);
            assertEquals(0, psa(pinned, "sd"), 1e-9);
        } finally {
            example.uninstall();
        }
    }

    private void assertUnknown() {
        InputException fault = assertThrows(InputException.class, () -> run(HALF_LIFE, List.of()));
        assertTrue(fault.getMessage(), fault.faults().get(0).cause().contains("'half-life'"));
        String offered = fault.faults().get(0).remedy();
        assertTrue(offered, offered.contains("revert") && offered.contains("continue"));
        assertFalse(offered, offered.contains("half-life"));
    }

    /** Sums survival at the start of each year, given the share of five-year survivors who live u years more. */
    private static double years(DoubleUnaryOperator later) {
        return IntStream.range(0, 20)
                .mapToDouble(t -> Math.exp(-0.1 * Math.min(t, 5)) * later.applyAsDouble(Math.max(0, t - 5)))
                .sum();
    }

    private static double lostAfter(double duration) {
        return years(u -> Math.exp(-0.1 * Math.min(u, duration)));
    }

    private Bundle install(String jar) throws BundleException {
        Bundle bundle = context.installBundle(
                Shipped.EXAMPLE_PLUGINS.resolve(jar).toUri().toString());
        bundle.start();
        return bundle;
    }

    private Result run(String assumption, List<String> pins, String... overrides) throws IOException {
        Path model = Files.writeString(folder.getRoot().toPath().resolve("model.yaml"), MODEL.formatted(assumption));
        return shell.run(
                        new ModelRequest(model, List.of(), List.of(overrides), pins),
                        new RunOptions(1, 2, Progress.NONE))
                .result();
    }

    private static double base(Result result) {
        return ((Number) result.at("base_case", "totals", "treat").values().get("qaly")).doubleValue();
    }

    private static double psa(Result result, String statistic) {
        return ((Number) result.at("analyses", "psa", statistic, "treat")
                        .values()
                        .get("qaly"))
                .doubleValue();
    }
}
