package org.qalyx.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.qalyx.core.numerics.Normal;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** A chain a - b - c, in which b against a is N(1, 1) and c against b is independently N(-1, 2). */
class NetworkInModelTest {
    private static final String MODEL = """
        format: 1
        outcomes: {cost: {}, qaly: {}}
        decision: {threshold: 1}
        strategies: {b: {gain: effect.b}, c: {gain: effect.c}}
        structure:
          type: tree
          start: end
          nodes: {end: {on_entry: {cost: 0, qaly: gain}}}
        tables:
          arms:
            columns: [study, drug, y, s, n]
            rows: [[one, b, 1, 5, 50], [one, a, 0, 5, 50], [two, b, 7, 5, 25], [two, c, 6, 5, 25]]
        parameters:
          effect:
            distribution: synthesis
            data: arms
            treatment: drug
            mean: y
            sd: s
            n: n
            reference: a
            method: {method: network-fixed, iterations: 4000}
            use: pooled
            scale: analysis
        """;

    /** Independent draws of b and c would give their difference a variance of 4, and b a value of its own. */
    @Test
    void jointDrawsGiveTheNormalLossIntegral() {
        Run run = Harness.run(
                MODEL, "analyses.psa={draws: 8000}", "analyses.evppi={groups: {both: [effect], shared: [effect.b]}}");
        double sd = Math.sqrt(2);
        assertEquals(1, run.number("base_case.totals.b.qaly"), 0.03);
        assertEquals(
                sd * Normal.density(1 / sd) - Normal.upperTail(1 / sd),
                run.number("analyses.evppi.groups.both.value"),
                0.025);
        assertEquals(0, run.number("analyses.evppi.groups.shared.value"), 0.005);
    }

    @Test
    void refusesBadTablesAndPriors() {
        Harness.assertSays(Harness.fault(MODEL.replace("[two, b,", "[two, d,")), "disconnected", "(a, b) and (d, c)");
        Harness.assertSays(Harness.fault(MODEL.replace("[two, b,", "[three, b,")), "only one arm");
        Harness.assertSays(Harness.fault(MODEL.replace("[two, b,", "[two, c,")), "twice");
        Harness.assertSays(Harness.fault(MODEL.replace("iterations: 4000", "baseline_sd: 2")), "do not count events");
    }
}
