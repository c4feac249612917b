package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Draws that are evaluated side by side, but take different courses. */
class LaneTests {
    /** Only draws with p above a half reach 'risky', whose formulas are undefined or out of range in the others. */
    private static final String DIVERGING = Models.markov("""
            nodes:
              split: {on_entry: {cost: log(p - 0.5) * state_cycle}, to: {dead: sqrt(p - 0.5), ward: rest}}
            states:
              alive: {to: {risky: "if(p > 0.5, 0.3, 0)", ward: {after: 4 * p}}}
              risky:
                per_year: {qaly: sqrt(p - 0.5)}
                to: {dead: [0.5 / p - 0.2, 0.1, {rate: p - 0.5}], split: {after: sqrt(p - 0.5) * 4}}
              ward:
                per_year: {cost: state_time + p}
                to: {alive: {after: 6 * p}, dead: [{curve: wear, clock: state}, {rate: time * p / 10}]}
              dead: {}
            """);

    @Test
    void eachDrawHasTheBitsThatItHasAlone() {
        Simulation psa = Harness.run(
                        DIVERGING,
                        "horizon=12 years",
                        "parameters.p={distribution: uniform, min: 0.01, max: 1}",
                        "analyses.psa.draws=40")
                .report()
                .simulation()
                .orElseThrow();
        double[] p = psa.draws().column("p");
        assertTrue(Arrays.stream(p).anyMatch(value -> value < 0.4)
                && Arrays.stream(p).anyMatch(value -> value > 0.6));
        for (int draw = 0; draw < p.length; draw++) {
            Run alone = Harness.run(DIVERGING, "horizon=12 years", "parameters.p=" + p[draw]);
            assertEquals(Models.cost(alone), psa.costs(0)[draw], "p = " + p[draw]);
            assertEquals(Models.qaly(alone), psa.effects(0)[draw], "p = " + p[draw]);
        }
    }
}
