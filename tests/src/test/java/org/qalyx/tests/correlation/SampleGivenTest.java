package org.qalyx.tests.correlation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.Draws;
import org.qalyx.tests.Harness;

/** Every expected value is a textbook conditional distribution. */
class SampleGivenTest {
    private static final String NORMAL =
            "parameters.b={distribution: multivariate-normal, mean: {u: 1, v: 2, w: 3}, covariance: [[4, 3, 0], [3, 9, 0], [0, 0, 0]]}";
    private static final String CHILD = "parameters.y={distribution: normal, mean: 2 * x, se: 1}";
    private static final String LINKED = "correlations=[{between: [x, y], rank: 0.6}]";
    private static final String COIN = "={distribution: discrete, values: [0, 1], weights: [1, 1]}";
    private static final double R = 2 * StrictMath.sin(Math.PI * 0.6 / 6);

    @Test
    void aNormalComponentFollowsItsRegressionOnALaterOne() {
        Draws draws = Probe.given(Map.of("b.v", 8.0, "b.w", 3.0), NORMAL);
        Probe.assertMoments(1 + 3.0 / 9 * 6, Math.sqrt(4 - 1), draws.column("b.u"));
        Probe.assertMoments(8, 0, draws.column("b.v"));
        Probe.assertMoments(0, 1, draws.column("x"));
    }

    @Test
    void aPinnedComponentTellsNothing() {
        Probe.assertMoments(
                1, 2, Probe.given(Map.of("b.w", 3.0), NORMAL, "pin={b.v: 8}").column("b.u"));
    }

    @Test
    void dirichletSharesDivideWhatIsLeft() {
        Draws draws = Probe.given(
                Map.of("row.b", 0.6), "parameters.row={distribution: dirichlet, counts: {a: 2, b: 5, c: 6, d: 0}}");
        Probe.assertMoments(0.4 * 0.25, 0.4 * Math.sqrt(0.25 * 0.75 / 9), draws.column("row.a"));
        Probe.assertMoments(0, 0, draws.column("row.d"));
        assertEquals(0.4, draws.column("row.a")[5] + draws.column("row.c")[5], 1e-15);
    }

    @Test
    void childrenFollowTheirParents() {
        Probe.assertMoments(6, 1, Probe.given(Map.of("x", 3.0), CHILD).column("y"));
        Probe.assertMoments(0, Math.sqrt(5), Probe.given(Map.of(), CHILD).column("y"));
    }

    @Test
    void aKnownChildNeedsItsParent() {
        InputException fault = assertThrows(InputException.class, () -> Probe.given(Map.of("y", 1.0), CHILD));
        Harness.assertSays(fault.getMessage(), "'y' as known without 'x'", "Name 'x' as well");
    }

    @Test
    void aRowOfDrawsIsKnownWholeOrNotAtAll() {
        String table = "tables.sample={columns: [a, b], rows: [[1, 2], [3, 4]]}";
        String rows = "parameters.post={distribution: draws, file: sample}";
        InputException fault =
                assertThrows(InputException.class, () -> Probe.given(Map.of("post.a", 1.0), table, rows));
        Harness.assertSays(fault.getMessage(), "only a part of 'post'", "Name 'post.b' as well");
        Probe.assertMoments(
                2,
                0,
                Probe.given(Map.of("post.a", 1.0, "post.b", 2.0), table, rows).column("post.b"));
    }

    @Test
    void aRankCorrelationCarriesOver() {
        Probe.assertMoments(
                2 * R,
                Math.sqrt(1 - R * R),
                Probe.given(Map.of("y", 2.0), LINKED).column("x"));
        Probe.assertMoments(
                2,
                0,
                Probe.given(Map.of("y", 2.0), "correlations=[{between: [x, y], rank: 1}]")
                        .column("x"));
    }

    @Test
    void aKnownDiscreteValueConfinesItsScore() {
        // The score of y is half-normal, with mean sqrt(2 / pi), so x is skew-normal.
        double mean = R * Math.sqrt(2 / Math.PI);
        for (double side : new double[] {0, 1}) {
            Draws draws = Probe.given(Map.of("y", side), LINKED, "parameters.y" + COIN);
            Probe.assertMoments((2 * side - 1) * mean, Math.sqrt(1 - mean * mean), draws.column("x"));
        }
    }

    @Test
    void severalKnownDiscreteValuesAllCount() {
        // Two independent half-normal scores each add their part.
        Draws draws = Probe.given(
                Map.of("y", 1.0, "z", 1.0),
                "parameters.y" + COIN,
                "parameters.z" + COIN,
                "correlations=[{between: [x, y], rank: 0.6}, {between: [x, z], rank: 0.6}]");
        Probe.assertMoments(2 * R * Math.sqrt(2 / Math.PI), Math.sqrt(1 - 4 * R * R / Math.PI), draws.column("x"));
    }
}
