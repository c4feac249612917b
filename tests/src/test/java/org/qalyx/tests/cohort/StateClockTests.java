package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Time in state, against tunnels written by hand and against closed forms. */
class StateClockTests {
    @ParameterizedTest
    @ValueSource(strings = {"start", "end", "half-cycle"})
    void equalsHandMadeTunnels(String counting) {
        String clocked = """
                states:
                  alive: {per_year: {qaly: 1}, to: {ill: 0.2}}
                  ill:
                    on_entry: {cost: 7}
                    per_cycle: {cost: "100 / min(state_cycle, 3)"}
                    to: {alive: "0.1 * min(state_cycle, 3)", dead: {rate: "(1 + time) / 20 / min(state_cycle, 3)"}}
                  dead: {}
                """;
        String tunnels = """
                states:
                  alive: {per_year: {qaly: 1}, to: {ill1: 0.2}}
                  ill1:
                    on_entry: {cost: 7}
                    per_cycle: {cost: 100}
                    to: {alive: 0.1, dead: {rate: (1 + time) / 20}, ill2: rest}
                  ill2: {per_cycle: {cost: 50}, to: {alive: 0.2, dead: {rate: (1 + time) / 40}, ill3: rest}}
                  ill3: {per_cycle: {cost: 100 / 3}, to: {alive: 0.3, dead: {rate: (1 + time) / 60}}}
                  dead: {}
                """;
        String[] overrides = {"horizon=30 years", "structure.counting=" + counting, "outcomes.cost.discount=3%"};
        Run expected = Harness.run(Models.markov(tunnels), overrides);
        Run actual = Harness.run(Models.markov(clocked), overrides);
        assertEquals(Models.cost(expected), Models.cost(actual), 1e-10);
        assertEquals(Models.qaly(expected), Models.qaly(actual), 1e-12);
    }

    @Test
    void theClockBelongsToTheOccupants() {
        String model = Models.markov("""
                states: {alive: {per_cycle: {cost: "if(state_cycle == 1, 100, 0)", qaly: state_time}}}
                """);
        Run run = Harness.run(model);
        assertEquals(50, Models.cost(run), 1e-12);
        assertEquals(0.5 + 1.5 + 2.5, Models.qaly(run), 1e-12);
    }

    @Test
    void aCurveOnTheStatesClockStartsAtArrival() {
        String model = Models.markov("""
                states:
                  alive: {to: {ill: rest}}
                  ill: {to: {dead: {curve: wear, clock: state}}}
                  dead: {on_entry: {cost: 1}}
                """);
        assertEquals(1 - Math.exp(-4.0 / 16), Models.cost(Harness.run(model)), 1e-13);
        Run onModelTime = Harness.run(model, "structure.states.ill.to.dead.clock=model");
        assertEquals(1 - Math.exp(-(9.0 - 1) / 16), Models.cost(onModelTime), 1e-13);
    }

    @Test
    void nodesAndExitsSeeTheClockOfThoseWhoLeaveAndAStateSeesOne() {
        Run run = Harness.run(Models.markov("""
                nodes:
                  second: {on_entry: {cost: state_cycle}, to: {dead: 1}}
                  first: {to: {second: 1}}
                states:
                  alive: {to: {ill: rest}}
                  ill: {to: {first: 0.5}}
                  dead: {on_entry: {qaly: state_cycle}}
                """));
        assertEquals(0.5 * 1 + 0.25 * 2, Models.cost(run), 1e-13);
        assertEquals(0.75, Models.qaly(run), 1e-13);
        Run byExit =
                Harness.run(Models.TWO_STATE, "structure.states.alive.to.dead={p: 0.1, rewards: {cost: state_cycle}}");
        assertEquals(4 + 0.1 + 2 * 0.09 + 3 * 0.081, Models.cost(byExit), 1e-13);
    }

    @Test
    void aNodeRestartsTheClockAndListingOneselfDoesNot() {
        String model = Models.markov("""
                counting: start
                nodes: {again: {to: {alive: 1}}}
                states: {alive: {on_entry: {cost: 1}, per_cycle: {qaly: state_cycle}, to: {again: 1}}}
                """);
        Run anew = Harness.run(model);
        assertEquals(4, Models.cost(anew));
        assertEquals(3, Models.qaly(anew));
        Run staying = Harness.run(model, "structure.states.alive.to={alive: 1}");
        assertEquals(1, Models.cost(staying));
        assertEquals(6, Models.qaly(staying));
    }

    @Test
    void twoThousandWeeklyCyclesKeepTheMemorylessResult() {
        String model = Models.markov("""
                states:
                  alive: {to: {ill: {rate: 0.2}}}
                  ill: {per_year: {qaly: 1}, to: {alive: {rate: 0.5}, dead: {rate: 0.002 * time}}}
                  dead: {}
                """);
        Run plain = Harness.run(model, "horizon=2000 weeks", "structure.cycle=1 week");
        Run clocked = Harness.run(
                model,
                "horizon=2000 weeks",
                "structure.cycle=1 week",
                "curves.wear={family: weibull, shape: 1, scale: 2}",
                "structure.states.ill.to.alive={curve: wear, clock: state}");
        assertEquals(Models.qaly(plain), Models.qaly(clocked), 1e-9);
    }
}
