package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Counting and discounting, by hand from the shares alive: 1, 0.9, 0.81 and 0.729. */
class CountingTests {
    private static final double[] ALIVE = {1, 0.9, 0.81, 0.729};
    private static final String DISCOUNTED = "outcomes.qaly.discount=10%";

    @ParameterizedTest
    @CsvSource({"start, 2.71", "end, 2.439", "half-cycle, 2.5745"})
    void eachRuleCountsItsEndsAndPaysTimeZeroInFull(String rule, double years) {
        Run run = Harness.run(Models.TWO_STATE, "structure.counting=" + rule, "outcomes.cost.discount=10%");
        assertEquals(years, Models.qaly(run), 1e-12);
        assertEquals(4, Models.cost(run));
    }

    @Test
    void halfCycleIsTheDefault() {
        assertEquals(2.5745, Models.qaly(Harness.run(Models.TWO_STATE)), 1e-12);
    }

    @Test
    void anOutcomeMayHaveItsOwnRule() {
        Run run = Harness.run(
                Models.TWO_STATE,
                "structure.counting=end",
                "outcomes.qaly.counting=start",
                "structure.states.alive.per_year.cost=1");
        assertEquals(2.71, Models.qaly(run), 1e-12);
        assertEquals(4 + 2.439, Models.cost(run), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"start, 1", "end, 0", "half-cycle, 0.5"})
    void eachEndIsDiscountedAtItsOwnTime(String rule, double opening) {
        double expected = 0;
        for (int k = 1; k <= 3; k++) {
            expected += opening * ALIVE[k - 1] / Math.pow(1.1, k - 1) + (1 - opening) * ALIVE[k] / Math.pow(1.1, k);
        }
        assertEquals(
                expected, Models.qaly(Harness.run(Models.TWO_STATE, DISCOUNTED, "structure.counting=" + rule)), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"start, 1", "middle, 0.5", "end, 0"})
    void discountAtMovesAWholeCycleToOneMoment(String moment, double beforeEnd) {
        double expected = 0;
        for (int k = 1; k <= 3; k++) {
            double deaths = ALIVE[k - 1] - ALIVE[k];
            expected += ((ALIVE[k - 1] + ALIVE[k]) / 2 + 5 * deaths) / Math.pow(1.1, k - beforeEnd);
        }
        Run run = Harness.run(
                Models.TWO_STATE,
                DISCOUNTED,
                "structure.discount_at=" + moment,
                "structure.states.dead={on_entry: {qaly: 5}}");
        assertEquals(expected, Models.qaly(run), 1e-12);
    }

    @Test
    void arrivalsUseTheirCycleAndAreDiscountedAtItsEndUnderAnyRule() {
        Run run = Harness.run(
                Models.TWO_STATE,
                "structure.counting=start",
                "outcomes.cost.discount=10%",
                "structure.states.dead={on_entry: {cost: cycle}}");
        assertEquals(4 + 0.1 / 1.1 + 2 * 0.09 / 1.21 + 3 * 0.081 / 1.331, Models.cost(run), 1e-12);
    }

    @Test
    void bothEndsSeeTheSameModelTime() {
        Run run = Harness.run(Models.TWO_STATE, "structure.states.alive.per_year.qaly=time");
        assertEquals(0 * 0.95 + 1 * 0.855 + 2 * 0.7695, Models.qaly(run), 1e-12);
    }

    @Test
    void aYearlyRateDiscountsMonthlyCyclesSmoothlyOrInSteps() {
        String model =
                Models.markov("counting: start\nstates: {alive: {per_cycle: {cost: 100}, per_year: {qaly: 1200}}}");
        Run run = Harness.run(
                model,
                "horizon=2 years",
                "structure.cycle=1 month",
                "outcomes.cost.discount=3.5%",
                "outcomes.qaly={discount: 3.5%, discounting: yearly-steps}");
        // An annuity due of 24 payments.
        assertEquals(100 * (1 - Math.pow(1.035, -2)) / (1 - Math.pow(1.035, -1.0 / 12)), Models.cost(run), 1e-9);
        assertEquals(1200 + 1200 / 1.035, Models.qaly(run), 1e-9);
    }
}
