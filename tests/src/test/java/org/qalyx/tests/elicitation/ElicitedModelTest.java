package org.qalyx.tests.elicitation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;

class ElicitedModelTest {
    private static final String MODEL = """
            format: 1
            name: An elicited duration
            horizon: 10 years
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 20000}
            strategies:
              old: {paid: 0, ratio: 1}
              new: {paid: price, ratio: effect}
            parameters:
              price: {distribution: plausible-bounds, family: normal, mean: 1000, bounds: [804, 1196], coverage: 95%}
              duration:
                distribution: experts
                values: [0, 1, 2, 3, 4]
                experts:
                  early: {weight: 3, marks: [7, 8, 0, 0, 0]}
                  late: {weight: 1, marks: [0, 0, 12, 4, 4]}
            variables:
              effect:
                value: 0.5
                evidence: 5 years
                extrapolation: {method: revert, to: 1, after: duration}
            curves:
              baseline: {family: exponential, rate: 0.2}
              death: {base: baseline, hazard_ratio: ratio}
            structure:
              type: markov
              cycle: 1 year
              counting: start
              start: alive
              states:
                alive: {on_entry: {cost: paid}, per_year: {qaly: 1}, to: {dead: {curve: death}}}
                dead: {}
            analyses:
              psa: {draws: 20000}
            """;

    /** The sum of survival at the start of each year, with a hazard of 0.1 until the effect ends and 0.2 after. */
    private static double years(double duration) {
        double sum = 0;
        for (int t = 0; t < 10; t++) {
            sum += Math.exp(-0.1 * t - 0.1 * Math.max(0, t - 5 - duration));
        }
        return sum;
    }

    @Test
    void thePooledDurationDrivesTheBaseCaseAndTheDraws() {
        var run = Harness.run(MODEL);
        // The two experts pool to the probabilities of Mahon (2014), Appendix 3, whose mean is 1.05.
        assertEquals(years(1.05), run.number("base_case.totals.new.qaly"), 1e-8);
        double expected = 0.35 * years(0) + 0.4 * years(1) + 0.15 * years(2) + 0.05 * years(3) + 0.05 * years(4);
        assertEquals(expected, run.number("analyses.psa.mean.new.qaly"), 0.003);
        assertEquals(1000, run.number("base_case.totals.new.cost"), 1e-9);
        assertEquals(100, run.number("analyses.psa.sd.new.cost"), 2);
    }

    @Test
    void quantilesTakePercentagesAndDurations() {
        var run = Harness.run(
                MODEL,
                "parameters.duration={distribution: experts, min: 0, max: 4 years, experts: {one: {quantiles: [[50%, 6 months]]}}}");
        assertEquals(years((0.25 + 2.25) / 2), run.number("base_case.totals.new.qaly"), 1e-8);
    }

    @Test
    void aFaultPointsAtTheExpert() {
        Harness.assertSays(
                Harness.fault(MODEL.replace("12, 4, 4", "12, -4, 4")),
                ":16",
                "parameters.duration.experts.late.marks",
                "'late' has a negative mark");
    }
}
