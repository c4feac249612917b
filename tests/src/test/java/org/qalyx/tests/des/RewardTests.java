package org.qalyx.tests.des;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are integrals in closed form. */
class RewardTests {
    private static String earning(String rewards) {
        return Models.des("states: {alive: {" + rewards + "}}");
    }

    @Test
    void aConstantRewardIsAnAnnuityCutAtTheHorizon() {
        Run run = Harness.run(
                earning("per_year: {cost: 3, qaly: 1}, per_cycle: {n: 2}"),
                "horizon=7.3",
                "structure.counting=start",
                "structure.discount_at=end");
        assertEquals(3 * Models.annuity(0, 7.3), Models.total(run, "cost"), 1e-12);
        assertEquals(7.3, Models.total(run, "qaly"));
        assertEquals(2 * 12 * 7.3, Models.total(run, "n"), 1e-12);
        double[] times = Models.traced(run, "Time");
        assertEquals(89, times.length);
        assertEquals(7.3, times[88]);
    }

    @Test
    void yearlyStepsHoldTheFactorForEachYear() {
        Run run = Harness.run(Models.des("""
                states:
                  alive: {to: {ill: {after: 0.75, rewards: {cost: 100}}}}
                  ill: {per_year: {cost: 1}, to: {dead: {after: 2.5}}}
                  dead: {on_entry: {cost: 10}}
                """), Models.YEARLY_STEPS);
        assertEquals(
                100 + 0.25 + 1 / 1.05 + Math.pow(1.05, -2) + 10.25 * Math.pow(1.05, -3),
                Models.total(run, "cost"),
                1e-12);
    }

    @Test
    void tinySpansAndTinyDiscountRatesLoseNoDigits() {
        assertEquals(1e-13, Models.total(Harness.run(Models.leaving("{after: 1e-13}")), "cost"), 1e-26);
        for (String discounting : List.of("smooth", "yearly-steps")) {
            Run run = Harness.run(
                    earning("per_year: {cost: 1}"),
                    "outcomes.cost={discount: 1e-14, discounting: " + discounting + "}");
            assertEquals(10 - (discounting.equals("smooth") ? 50e-14 : 45e-14), Models.total(run, "cost"), 1e-14);
        }
    }

    @Test
    void stepFunctionsAndLinesAreExactWhateverTheCycle() {
        String model = earning("per_year: {cost: time < 2.53, qaly: 'lookup(risk.rate, 60 + time)', n: time}");
        for (String cycle : List.of("1 week", "3 years")) {
            Run run = Harness.run(model, "structure.cycle=" + cycle);
            assertEquals(Models.annuity(0, 2.53), Models.total(run, "cost"), 1e-12);
            assertEquals(0.1 * 3.4 + 0.4 * 5.3, Models.total(run, "qaly"), 1e-12);
            assertEquals(50, Models.total(run, "n"), 1e-11);
        }
    }

    @Test
    void aSmoothRewardHasTheErrorOfTheMidpointRule() {
        Run run = Harness.run(earning("per_year: {qaly: time^2}"));
        assertEquals(1000 / 3.0 - 10.0 / 12 / 144, Models.total(run, "qaly"), 1e-10);
    }

    @Test
    void theStateClockStartsOnArrivalAndNodesSeeThatOfTheStateLeft() {
        Run run = Harness.run(Models.des("""
                nodes: {move: {on_entry: {n: state_time}, to: {ill: 1}}}
                states:
                  alive: {to: {move: {after: 1.37}}}
                  ill: {per_year: {cost: state_time < 0.4}}
                """));
        assertEquals(Models.annuity(1.37, 1.77), Models.total(run, "cost"), 1e-12);
        assertEquals(1.37, Models.total(run, "n"));
    }

    @Test
    void generatedStaysEarnAndAreTracedAsTheirOverlapWithEachStep() {
        Random random = new Random(5);
        for (int trial = 0; trial < 30; trial++) {
            double from = 6 * random.nextDouble();
            double stay = Math.pow(10, 3 * random.nextDouble() - 2);
            boolean stepwise = random.nextBoolean();
            Run run = Harness.run(
                    Models.des("""
                    cycle: %s
                    states:
                      alive: {to: {ill: {after: %s}}}
                      ill: {per_year: {cost: %s}, to: {dead: {after: %s}}}
                      dead: {}
                    """.formatted(
                                    0.1 + 3 * random.nextDouble(), from, trial % 2 == 0 ? "1" : "time >= 0", stay)),
                    "outcomes.cost.discounting=" + (stepwise ? "yearly-steps" : "smooth"));
            double[] times = Models.traced(run, "Time");
            double[] ill = Models.traced(run, "ill");
            double[] costs = Models.traced(run, "cost");
            for (int step = 1; step < times.length; step++) {
                assertEquals(from <= times[step] && times[step] < from + stay ? 1 : 0, ill[step]);
                assertEquals(
                        presentValue(Math.max(from, times[step - 1]), Math.min(from + stay, times[step]), stepwise),
                        costs[step],
                        1e-12);
            }
            assertEquals(presentValue(from, Math.min(10, from + stay), stepwise), Models.total(run, "cost"), 1e-12);
        }
    }

    private static double presentValue(double from, double to, boolean stepwise) {
        double sum = 0;
        for (int year = 0; year < 10; year++) {
            double start = Math.max(from, year);
            double end = Math.min(to, year + 1);
            if (end > start) {
                sum += stepwise ? (end - start) * Math.pow(1.05, -year) : Models.annuity(start, end);
            }
        }
        return sum;
    }
}
