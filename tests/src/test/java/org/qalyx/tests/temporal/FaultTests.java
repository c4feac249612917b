package org.qalyx.tests.temporal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Toy;

class FaultTests {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            curves.c    | scale       | plus: -1                         | is -0.8 at time 2.5
            curves.c    | scale       | by: 6 - time                     | at time 6.
            curves.c    | interpolate | points: [[4, -0.1]]              | hazard of 'c' is -
            curves.c    | revert      | to: -1, over: 2, scale: log      | undefined at time 2.5
            variables.v | revert      | to: -1, over: 2, scale: log      | undefined at time 2.5
            variables.v | trend       | rate: 1e300                      | infinity at time 3.
            variables.v | trend       | rate: -5                         | 'rate' of -5
            variables.v | scale       | step: 1                          | Give 'by', 'plus' or both
            variables.v | hold        | window: 3                        | evidence ends at time 2.5
            curves.c    | blend       | with: 1, weight: 1.2             | At time 2.5
            variables.v | blend       | with: 1, weight: -0.1            | At time 2.5
            variables.v | bound       | min: 2, max: 1                   | At time 2.5
            variables.v | interpolate | points: [[2.5, 1]]               | not after the end of the evidence at time 2.5
            variables.v | interpolate | points: [[6, 1], [5, 2]]         | not after the point before it at time 6
            variables.v | interpolate | points: [[6, 1, 2]]              | each a time and a value
            variables.v | anchor      | time: 8, survival: 0.1           | not a curve
            curves.c    | anchor      | time: 2, survival: 0.1           | at time 2, within the evidence
            curves.c    | anchor      | time: 8, survival: 0.7           | at time 8: survival is already 0.60653
            curves.c    | anchor      | time: 8, survival: 0             | at time 8: no finite hazard
            """)
    void anExtrapolationNamesTheInputTheMethodAndTheCause(String input, String method, String given, String cause) {
        for (String type : Models.TYPES) {
            String stated = input + ".extrapolation={method: " + method + ", " + given + "}";
            Harness.assertSays(Harness.fault(Models.of(type), stated), input, "'" + method + "'", cause);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            choice       | options: {a: {weight: 0}, b: {weight: 0}}     | sum to 0, so no option can act from time 2.5
            choice       | options: {}                                   | sum to 0
            choice       | options: {a: {extrapolation: {method: scale, by: -1}}} | is -0.2 at time 2.5
            envelope     | low: hold, high: hold, position: 1.5          | time 2.5, can be 1.5
            envelope     | low: hold, high: hold, position: {distribution: normal, mean: 0.5, se: 0.1} | outside 0 to 1
            random-walk  | sd: 0.1, step: 1e-9                           | the most is 10000
            future-event | probability: 1, size: -1, at: 6.5             | is -0.8 at time 6.5
            """)
    void anUncertaintyNamesTheInputTheMethodAndTheCause(String method, String given, String cause) {
        String stated = "curves.c.uncertainty={method: " + method + ", " + given + "}";
        Harness.assertSays(Harness.fault(Models.of("markov"), stated), "curves.c", "'" + method + "'", cause);
    }

    @Test
    void anAnchorNeedsAHazardToScale() {
        String stated = "curves.c.extrapolation=[{method: scale, by: 0}, {method: anchor, time: 8, survival: 0.1}]";
        Harness.assertSays(
                Harness.fault(Models.of("markov"), stated), "curves.c", "'anchor'", "time 8", "adds up to 0");
    }

    @Test
    void anUnboundedHazardCannotBeHeld() {
        String stated = "curves.c={family: weibull, shape: 0.5, scale: 1, evidence: 0, extrapolation: hold}";
        Harness.assertSays(Harness.fault(Models.of("markov"), stated), "curves.c", "'hold'", "time 0", "infinity");
    }

    @Test
    void unknownOptionsGetASuggestion() {
        for (String wrong : List.of("variables.effect.uncertainty.base=stpo", "pin.effect.choice=stpo")) {
            Harness.assertSays(Harness.fault(Toy.MODEL, "@three_futures", wrong), "Did you mean 'stop'?");
        }
    }

    @Test
    void pinsMustBePossible() {
        Harness.assertSays(Harness.fault(Toy.MODEL, "@ignorance", "pin.effect.position=2"), "outside 0 to 1");
        Harness.assertSays(Harness.fault(Toy.MODEL, "@three_futures", "pin.effect.choice=1.5"), "stop, lasts, wanes");
        String event = "variables.v.uncertainty={method: future-event, probability: 0.5, size: 1, at: 5}";
        Harness.assertSays(Harness.fault(Models.of("markov"), event, "pin.v.occurs=2"), "outside 0 to 1");
    }
}
