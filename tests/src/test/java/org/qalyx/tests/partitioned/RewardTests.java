package org.qalyx.tests.partitioned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Run;

/** Occupancy and rewards against geometric series, and against the same model written as a Markov model. */
class RewardTests {
    @Test
    void occupancyLiesBetweenTheCurves() {
        Run run = Models.run();
        double[][] trace = Models.trace(run, 3);
        assertEquals(11, trace.length);
        for (int year = 0; year <= 10; year++) {
            double pfs = Math.exp(-0.5 * year);
            double os = Math.exp(-0.2 * year);
            assertArrayEquals(new double[] {pfs, os - pfs, 1 - os}, trace[year], 1e-14);
        }
        assertEquals(1 - Math.exp(-5), run.number("base_case.events.only.exits_from_stable"), 1e-14);
        assertEquals(1 - Math.exp(-2), run.number("base_case.events.only.entries_to_dead"), 1e-14);
        assertEquals(List.of(), Models.crossings(run));
    }

    @Test
    void eachCountingRuleGivesItsSeries() {
        double pfs = Math.exp(-0.5) / 1.05;
        double os = Math.exp(-0.2) / 1.05;
        double start = 0.8 * series(pfs) + 0.5 * (series(os) - series(pfs));
        double end = 0.8 * pfs * series(pfs) + 0.5 * (os * series(os) - pfs * series(pfs));
        Map.of("start", start, "end", end, "half-cycle", (start + end) / 2)
                .forEach((rule, expected) -> assertEquals(
                        expected,
                        Models.qaly(Models.run(
                                "structure.counting=" + rule,
                                "outcomes.qaly.discount=5%",
                                "structure.states.stable.per_year.qaly=0.8",
                                "structure.states.progressed.per_cycle.qaly=0.5")),
                        1e-13));
    }

    @Test
    void movesArePaidOnTheFallOfTheCurves() {
        Run run = Models.run(
                "outcomes.cost.discount=5%",
                "structure.states.stable.on_entry.cost=7",
                "structure.states.stable.on_exit.cost=100",
                "structure.states.dead.on_entry.cost=1000");
        double exits = (1 - Math.exp(-0.5)) / 1.05 * series(Math.exp(-0.5) / 1.05);
        double deaths = (1 - Math.exp(-0.2)) / 1.05 * series(Math.exp(-0.2) / 1.05);
        assertEquals(7 + 100 * exits + 1000 * deaths, Models.cost(run), 1e-10);
    }

    @Test
    void theStructuresOwnRewardsAreWeightedByNoOccupancy() {
        Run run = Models.run(
                "structure.cycle=6 months",
                "horizon=5 years",
                "structure.per_year.cost=8 * survival(pfs, time)",
                "structure.per_cycle.qaly=3");
        assertEquals(4 * series(Math.exp(-0.25)), Models.cost(run), 1e-12);
        assertEquals(30, Models.qaly(run), 1e-12);
    }

    @Test
    void fourStatesHaveThreeCurves() {
        Run run = Models.run(
                "curves.second={family: exponential, rate: 0.3}",
                "structure.counting=start",
                "structure.states={a: {until: pfs}, b: {until: second, per_year: {cost: 1}},"
                        + " c: {until: os, per_year: {qaly: 1}}, d: {}}");
        assertEquals(series(Math.exp(-0.3)) - series(Math.exp(-0.5)), Models.cost(run), 1e-13);
        assertEquals(series(Math.exp(-0.2)) - series(Math.exp(-0.3)), Models.qaly(run), 1e-13);
    }

    @Test
    void anInfiniteHazardEmptiesTheStates() {
        Run run = Models.run(
                "curves.os={family: gompertz, shape: 800, rate: 1}",
                "structure.states.progressed.per_year.qaly=log(-1)",
                "structure.states.dead.on_entry.cost=9");
        assertArrayEquals(new double[] {0, 0, 1}, Models.trace(run, 3)[10]);
        assertEquals(9, Models.cost(run));
        assertEquals(0, Models.qaly(run));
    }

    @Test
    void twoStatesEqualTheMarkovModelUnderEveryConvention() {
        String earns = "on_entry: {cost: 5 * state_cycle}, per_year: {qaly: exp(-state_time / 9) - time / 50},"
                + " per_cycle: {cost: state_cycle}";
        String exit = "{cost: 30 * state_cycle + time}";
        String dead = "dead: {on_entry: {cost: 100 + cycle}, per_year: {qaly: -0.01}}";
        for (String moment : List.of("", ", discount_at: start", ", discount_at: middle", ", discount_at: end")) {
            for (String rule : List.of("start", "end", "half-cycle")) {
                String head = "structure={cycle: 5 months, counting: " + rule + moment;
                assertSameTotals(
                        head + ", type: markov, start: alive, states: {alive: {" + earns
                                + ", to: {dead: {curve: wear, rewards: " + exit + "}}}, " + dead + "}}",
                        head + ", type: partitioned-survival, states: {alive: {until: wear, " + earns + ", on_exit: "
                                + exit + "}, " + dead + "}}");
            }
        }
    }

    /** If progression does not change the risk of death, both curves are exponential in the Markov model too. */
    @Test
    void threeStatesEqualTheMarkovModelWithOneRiskOfDeath() {
        String stable = "per_year: {cost: 10, qaly: 0.8}";
        String progressed = "per_year: {cost: 70, qaly: 0.5}";
        String dead = "dead: {on_entry: {cost: 300}}";
        assertSameTotals(
                "structure={type: markov, cycle: 1 year, start: stable, states: {stable: {" + stable
                        + ", to: {dead: {rate: 0.2}, progressed: 1 - exp(-0.3)}}, progressed: {" + progressed
                        + ", to: {dead: {rate: 0.2}}}, " + dead + "}}",
                "structure.states={stable: {until: pfs, " + stable + "}, progressed: {until: os, " + progressed + "}, "
                        + dead + "}");
    }

    private static void assertSameTotals(String markov, String partitioned) {
        String outcomes = "outcomes={cost: {discount: 6%}, qaly: {discount: 2%}}";
        String curve = "curves.wear={family: weibull, shape: 1.5, scale: 4}";
        for (String own : List.of("outcomes.cost.discounting=smooth", "outcomes.cost.counting=start")) {
            Run expected = Models.run(outcomes, curve, own, markov);
            Run found = Models.run(outcomes, curve, own, partitioned);
            assertEquals(Models.cost(expected), Models.cost(found), 1e-10, partitioned);
            assertEquals(Models.qaly(expected), Models.qaly(found), 1e-12, partitioned);
        }
    }

    /** Returns the sum of the first ten powers of a ratio, from the zeroth. */
    private static double series(double ratio) {
        return (1 - Math.pow(ratio, 10)) / (1 - ratio);
    }
}
