package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Every kind of exit against its closed form. Arrivals in 'a' add to cost, and arrivals in 'b' to qaly. */
class ExitTests {
    private static final String TARGETS = """
            states:
              alive: {to: %s}
              a: {on_entry: {cost: 1}}
              b: {on_entry: {qaly: 1}}
            """;

    private static void assertArrivals(double a, double b, String exits, String... overrides) {
        Run run = Harness.run(Models.markov(TARGETS.formatted(exits)), overrides);
        assertEquals(a, Models.cost(run), 1e-13, exits);
        assertEquals(b, Models.qaly(run), 1e-13, exits);
    }

    @Test
    void probabilitiesApplyEachCycle() {
        double gone = 1 - 0.7 * 0.7 * 0.7;
        assertArrivals(gone / 3, 2 * gone / 3, "{a: 0.1, b: {p: 0.2}}");
        assertArrivals(gone / 3, 2 * gone / 3, "{a: 0.1, alive: 0.7, b: 0.2}");
        assertArrivals(gone / 3, 2 * gone / 3, "{a: 0.1, alive: rest, b: 0.2}");
        assertArrivals(gone / 3, 2 * gone / 3, "{a: 0.1, alive: 0.7, b: rest}");
        assertArrivals(gone, 0, "{a: [0.1, 0.2]}");
    }

    @Test
    void theRestLeavesNobodyBehind() {
        assertArrivals(0.1, 0.9, "{a: 0.1, b: rest}");
    }

    @Test
    void constantRatesCompeteExactlyAtAnyCycleLength() {
        double gone = 1 - Math.exp(-0.5 * 3);
        assertArrivals(0.4 * gone, 0.6 * gone, "{a: {rate: 0.2}, b: {rate: 0.3}}");
        assertArrivals(0.4 * gone, 0.6 * gone, "{a: {rate: 0.2}, b: {rate: 0.3}}", "structure.cycle=1 month");
        assertArrivals(0, 0, "{a: {rate: 0}}");
    }

    @Test
    void aRateIsReadAtTheStartOfTheCycle() {
        assertArrivals(1 - Math.exp(-0.1 * (0 + 1 + 2)), 0, "{a: {rate: 0.1 * time}}");
    }

    @Test
    void aCurveGivesItsOwnSurvival() {
        double gone = 1 - Math.exp(-9.0 / 16);
        assertArrivals(gone, 0, "{a: {curve: wear}}", "structure.cycle=3 months");
        double each = (1 - Math.exp(-2 * 9.0 / 16)) / 2;
        assertArrivals(each, each, "{a: {curve: wear, clock: state}, b: {curve: wear}}");
    }

    @Test
    void hazardsActBeforeProbabilities() {
        double spared = Math.exp(-0.4);
        assertArrivals(1 - spared, spared * 0.25, "{b: 0.25, a: {rate: 0.4}}", "horizon=1 year");
    }

    @Test
    void infiniteHazardsShareEveryone() {
        String certain = "curves.wear={family: weibull, shape: 2000, scale: 0.1}";
        assertArrivals(1, 0, "{a: {curve: wear}, b: [{rate: 5}, 0.5]}", certain);
        assertArrivals(0.5, 0.5, "{a: {curve: wear}, b: {curve: wear, clock: state}}", certain);
    }

    @Test
    void aFixedStayEndsWithTheCycleInWhichItRunsOut() {
        assertArrivals(1 - 0.9, 0.9, "{a: 0.1, b: {after: 0}}");
        assertArrivals(1 - 0.9, 0.9, "{a: 0.1, b: {after: 12 months}}");
        assertArrivals(1 - 0.81, 0.81, "{a: 0.1, b: {after: 13 months}}");
        assertArrivals(1 - 0.729, 0, "{a: 0.1, b: {after: 3.5}}");
        assertArrivals(1 - 0.729, 0.729, "{a: 0.1, b: {after: 0.1 + 0.2}}", "structure.cycle=0.1");
    }

    @Test
    void aFixedStayActsBeforeTheRest() {
        assertArrivals(0, 1, "{a: rest, b: {after: 1 year}}");
        assertArrivals(0.2, 0.8, "{alive: 0.8, a: rest, b: {after: 2 years}}");
    }

    @Test
    void theShortestFixedStayWins() {
        assertArrivals(0, 1, "{a: {after: 1.9}, b: {after: 1.1}}");
        assertArrivals(1, 0, "{a: {after: 2}, b: {after: 2}}");
    }

    @Test
    void aFixedStayIsSettledInItsFirstCycle() {
        // Half arrive in each of cycles 1 and 2. The first are given 4 years, and keep them when the formula drops to
        // 1.
        Run run = Harness.run(Models.markov("""
                counting: start
                states:
                  alive: {to: {ward: cycle / 2}}
                  ward: {per_year: {qaly: 1}, to: {home: {after: "if(cycle <= 2, 4, 1)"}}}
                  home: {}
                """), "horizon=10 years");
        assertEquals(0.5 * 4 + 0.5 * 1, Models.qaly(run), 1e-13);
    }

    @Test
    void anExitPaysItsOwnRewards() {
        assertArrivals(0.1 * 11, 0.9 * 3, "{a: {p: 0.1, rewards: {cost: 10}}, b: {p: rest, rewards: {qaly: 2}}}");
        assertArrivals(0.271, 0.9 + 0.81 + 0.729, "{a: 0.1, alive: {p: 0.9, rewards: {qaly: 1}}}");
    }

    @Test
    void roundingInASumIsNeitherAFaultNorAPerson() {
        Run run = Harness.run(Models.markov("""
                states:
                  alive: {to: {a: [0.7, 0.2, 0.1], broken: rest}}
                  a: {on_entry: {cost: 1}, to: {b: [0.1, 0.2, 0.7000000001]}}
                  b: {on_entry: {qaly: 1}}
                  broken: {to: {b: 7}}
                """));
        assertEquals(1, Models.cost(run), 1e-13);
        assertEquals(1, Models.qaly(run), 1e-9);
    }
}
