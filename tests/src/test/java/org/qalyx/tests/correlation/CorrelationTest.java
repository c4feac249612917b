package org.qalyx.tests.correlation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class CorrelationTest {
    private static final String GAMMA = "parameters.g={distribution: gamma, shape: 4, scale: 3}";
    private static final String LINKED = "correlations=[{between: [x, g], rank: 0.6}]";

    static Stream<String> samplers() {
        return new ClassPathCatalogue()
                .installed().stream()
                        .filter(plugin -> plugin.kind() == Sampler.class)
                        .map(InstalledPlugin::name);
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void ranksCorrelateAsStatedAndAllElseIsKept(String sampler) {
        String psa = "analyses.psa={draws: 65536, sampler: " + sampler + "}";
        Draws draws = Probe.psa(GAMMA, LINKED, psa);
        // Without the conversion to normal scores it would be 0.582.
        assertEquals(0.6, spearman(draws.column("x"), draws.column("g")), 0.009);
        Probe.assertMoments(12, 6, draws.column("g"));
        Probe.assertMoments(0, 1, draws.column("x"));
        assertArrayEquals(Probe.psa(GAMMA, psa).column("y"), draws.column("y"));
    }

    @Test
    void randomTriplesKeepTheirStatedRanks() {
        RandomStream random = RandomStream.seeded(7);
        for (int round = 0; round < 4; round++) {
            double first = 1.2 * random.nextDouble() - 0.6;
            double second = 1.2 * random.nextDouble() - 0.6;
            Draws draws = Probe.psa(
                    GAMMA,
                    "analyses.psa.draws=20000",
                    "correlations=[{between: [g, x], rank: " + first + "}, {between: [y, g], rank: " + second + "}]");
            assertEquals(first, spearman(draws.column("x"), draws.column("g")), 0.025);
            assertEquals(second, spearman(draws.column("y"), draws.column("g")), 0.025);
            assertEquals(0, spearman(draws.column("x"), draws.column("y")), 0.025);
        }
    }

    @Test
    void aPerfectCorrelationIsAllowed() {
        Draws draws = Probe.psa("correlations=[{between: [x, y], rank: -1}]");
        assertArrayEquals(Arrays.stream(draws.column("x")).map(x -> -x).toArray(), draws.column("y"), 1e-9);
    }

    @Test
    void pinningOneLeavesItsPartnersDrawsAlone() {
        Draws pinned = Probe.psa(GAMMA, LINKED, "pin.x=2");
        assertFalse(pinned.names().contains("x"));
        assertArrayEquals(Probe.psa(GAMMA, LINKED).column("g"), pinned.column("g"));
    }

    @Test
    void aChildFollowsACorrelatedParent() {
        Draws draws = Probe.psa(
                GAMMA, LINKED, "analyses.psa.draws=20000", "parameters.y={distribution: normal, mean: g, se: 8}");
        Probe.assertMoments(12, 10, draws.column("y"));
    }

    @Test
    void tiesAreWarnedOf() {
        Run run = Probe.run(
                context -> {}, LINKED, "parameters.g={distribution: discrete, values: [0, 1], weights: [1, 1]}");
        Harness.assertSays(run.warnings().toString(), "'g' takes only a few values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {between: [x, gg], rank: 0.5} | Did you mean 'g'?
            {between: [x, fixed], rank: 0.5} | 'fixed' has no distribution
            {between: [x, x], rank: 0.5} | named twice
            {between: [x, y, g], rank: 0.5} | between two parameters
            {between: [x, y], rank: 1.5} | between -1 and 1
            {between: [x, y]} | 'rank' is missing
            {between: [x, y], rank: 0.5}, {between: [y, x], rank: 0.5} | already stated
            {between: [x, row.a], rank: 0.5} | 'row' is drawn jointly
            {between: [row, x], rank: 0.5} | 'row' is drawn jointly
            {between: [y, child], rank: 0.5} | depends on other uncertain
            {between: [x, y], rank: 0.9}, {between: [y, g], rank: 0.9}, {between: [g, h], rank: 0.1} | among 'x', 'y', 'g' cannot
            {between: [x, y], rank: 1}, {between: [y, g], rank: 0.3} | not listed has a correlation of 0
            """)
    void faultsAreNamed(String entries, String expected) {
        InputException fault = assertThrows(
                InputException.class,
                () -> Probe.psa(
                        GAMMA,
                        "parameters.h={distribution: uniform, min: 0, max: 1}",
                        "parameters.fixed=3",
                        "parameters.row={distribution: dirichlet, counts: {a: 1, b: 2}}",
                        "parameters.child={distribution: normal, mean: x, se: 1}",
                        "correlations=[" + entries + "]"));
        Harness.assertSays(fault.getMessage(), expected);
    }

    /** Spearman's formula for values without ties. */
    private static double spearman(double[] first, double[] second) {
        double[] firstSorted = Arrays.stream(first).sorted().toArray();
        double[] secondSorted = Arrays.stream(second).sorted().toArray();
        double squares = 0;
        for (int i = 0; i < first.length; i++) {
            double gap = Arrays.binarySearch(firstSorted, first[i]) - Arrays.binarySearch(secondSorted, second[i]);
            squares += gap * gap;
        }
        double n = first.length;
        return 1 - 6 * squares / (n * (n * n - 1));
    }
}
