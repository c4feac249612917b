package org.qalyx.tests.temporal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;
import org.qalyx.tests.Toy;

class ToyScenarioTests {
    private static final Map<String, String> BASELINES = Map.of(
            "hold", "{method: hold, window: 1 year}",
            "fitted", "continue",
            "ageing", "[{method: hold, window: 1}, {method: scale, by: exp(0.575 * floor((time - 4) / 10))}]",
            "floored",
                    "{method: revert, to: 'max(0.08 * ((floor(time) + 1) ^ 0.8 - floor(time) ^ 0.8),"
                            + " 0.01 * exp(0.09 * floor(time)))'}",
            "anchor", "[{method: hold, window: 1}, {method: revert, to: 0.15, over: 20, step: 1}]");

    // Recomputed outside Qalyx, as sums over the 40 cycles.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hold    | {method: revert, to: 1}                       | 18075.12 | 0.806340 | 22416.2
            hold    | continue                                      | 19792.79 | 2.094591 | 9449.5
            hold    | {method: trend, rate: 5%, limit: 1, step: 1}  | 18631.58 | 1.223683 | 15225.8
            hold    | {method: revert, to: 1, over: 10, step: 1}    | 18598.79 | 1.199096 | 15510.7
            hold    | {method: interpolate, points: [[15, 1]], step: 1} | 18598.79 | 1.199096 | 15510.7
            hold | [{method: revert, to: 1 / 0.62}, {method: revert, to: 1, after: 5}] | 17186.03 | 0.139524 | 123176.3
            hold    | {method: revert, to: 1, after: 1}             | 18215.81 | 0.911861 | 19976.5
            hold    | {method: revert, to: 1, after: 2}             | 18347.07 | 1.010304 | 18160.0
            hold    | {method: revert, to: 1, after: 3}             | 18469.46 | 1.102096 | 16758.5
            hold    | {method: revert, to: 1, after: 4}             | 18583.52 | 1.187638 | 15647.5
            fitted  | {method: revert, to: 1}                       | 18151.62 | 0.863714 | 21015.8
            ageing  | {method: revert, to: 1}                       | 17958.42 | 0.718816 | 24983.3
            floored | {method: revert, to: 1}                       | 18051.71 | 0.788779 | 22885.6
            anchor  | {method: revert, to: 1}                       | 17846.44 | 0.634832 | 28112.1
            """)
    void matchesEachScenario(String baseline, String effect, double cost, double qaly, double icer) {
        Run run = Harness.run(Toy.MODEL, Toy.BASELINE + BASELINES.get(baseline), Toy.EFFECT + effect);
        assertEquals(cost, Toy.extra(run, "cost"), 0.01);
        assertEquals(qaly, Toy.extra(run, "qaly"), 1e-6);
        assertEquals(icer, run.number("base_case.incremental.new.icer"), 0.1);
    }

    // Computed outside Qalyx from the continuous hazards.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variables.effect | revert, to: 1, after: 18 months, over: 2.25, scale: log | 8.7717825762 | 9.8459450833
            curves.baseline  | bound, min: population                                  | 8.5814259337 | 9.3655964576
            curves.baseline  | revert, to: population, after: 2 years, over: 10 years  | 8.6630374931 | 9.4567128221
            curves.baseline  | interpolate, points: [[25, 0.15]]                       | 7.3883555263 | 8.0335763506
            curves.baseline  | anchor, time: 20, survival: 0.2                         | 7.1000592696 | 7.7117039714
            """)
    void isExactWhenAChangeFallsInsideACycle(String input, String method, double oldQaly, double newQaly) {
        Run run = Harness.run(Toy.MODEL, input + ".extrapolation={method: " + method + "}");
        assertEquals(oldQaly, run.number("base_case.totals.old.qaly"), 1e-7);
        assertEquals(newQaly, run.number("base_case.totals.new.qaly"), 1e-7);
    }
}
