package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** What a user is told about a faulty structure. */
class FaultTests {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            states.alive.to={deda: 0.1}                            | Did you mean 'dead'
            states.alive.per_year={qali: 1}                        | Did you mean 'qaly'
            states.alive.per_yaer={qaly: 1}                        | Did you mean 'per_year'
            states.alive=5                                         | A mapping is needed
            states={}                                              | has no states
            start=alvie                                            | Did you mean 'alive'
            start={onyl: alive}                                    | 'only' has no start
            start={onyl: alive}                                    | Did you mean 'only'
            nodes={dead: {to: {alive: 1}}}                         | both a state and a node
            nodes={event: {on_entry: {cost: 1}}}                   | 'event' leads nowhere
            nodes={event: {to: {dead: {rate: 1}}}}                 | cannot be left by 'rate'
            nodes={event: {per_year: {cost: 1}, to: {dead: 1}}}    | No time passes in a node
            nodes={a: {to: {b: 1}}, b: {to: {a: 0.5, dead: rest}}} | a -> b -> a
            nodes={a: {to: {a: 0.5, dead: rest}}}                  | a -> a
            states.alive.to={alive: rest, dead: rest}              | More than one exit of 'alive'
            states.alive.to={alive: {rate: 1}}                     | go through a node
            states.alive.to={alive: {curve: wear}}                 | go through a node
            states.alive.to={alive: {after: 1}}                    | go through a node
            states.alive.to={dead: {p: 0.1, rate: 1}}              | exactly one of
            states.alive.to={dead: {rewards: {cost: 1}}}           | exactly one of
            states.alive.to={dead: []}                             | Nothing says who goes to 'dead'
            states.alive.to={dead: {rat: 1}}                       | Did you mean 'rate'
            states.alive.to={dead: {rate: 1, clock: state}}        | Only an exit by a curve
            states.alive.to={dead: {curve: wear, clock: stat}}     | Did you mean 'state'
            attributes={age: 60}                                   | 'microsim' or 'des'
            states.alive.set={age: 60}                             | 'microsim' or 'des'
            states.alive.to={dead: 1.2}                            | the state 'alive', this probability is 1.2
            states.alive.to={dead: -0.001}                         | probability is -0.001
            states.alive.to={dead: 1.00000001}                     | probability is 1.00000001
            states.alive.to={dead: 0.4 * cycle}                    | cycle 3
            states.alive.to={dead: {rate: -1}}                     | rate is -1
            states.alive.to={dead: {after: -1}}                    | length of stay is -1
            states.alive.to={alive: 0.8, dead: 0.3}                | add up to 1.1, not 1
            states.alive.to={alive: 0.6, dead: 0.3}                | add up to 0.9, not 1
            states.alive.to={dead: [0.8, 0.3]}                     | add up to 1.1, more than 1
            states.alive.to={dead: [0.8, 0.3], alive: rest}        | the rest would be negative
            states.alive.to={dead: sqrt(0.01 - time)}              | structure.states.alive.to.dead
            states.alive.per_year={cost: 1 / (cycle - 2)}          | structure.states.alive.per_year.cost
            """)
    void isNamed(String override, String phrase) {
        Harness.assertSays(Harness.fault(Models.TWO_STATE, "structure." + override), phrase);
    }

    @Test
    void allFaultsComeAtOnce() {
        String message = Harness.fault(Models.markov("""
                        nodes: {event: {}}
                        states:
                          alive: {per_year: {qali: 1, cost: unheard_of}, to: {deda: 0.1, alive: {rate: 1}}}
                          dead: {}
                        """), "outcomes.cost.counting=ned");
        Harness.assertSays(message, "'event'", "'qali'", "unheard_of", "'deda'", "itself", "'ned'");
    }

    @Test
    void tooManyStatesAreRefused() {
        String states = IntStream.range(0, 10_000)
                .mapToObj(i -> "  s" + i + ": {}\n")
                .collect(Collectors.joining("", "states:\n  alive: {}\n", ""));
        Harness.assertSays(Harness.fault(Models.markov(states)), "limit 'states'", "10001");
    }

    @Test
    void aBadDrawIsNamed() {
        String message = Harness.fault(
                Models.TWO_STATE, "parameters.p={distribution: normal, mean: 0.1, se: 0.1}", "analyses.psa.draws=1000");
        Harness.assertSays(message, "'alive'", "probability is -", "draw");
    }

    @Test
    void anExitIsNotCheckedWhileItsStateIsEmpty() {
        String model = Models.markov("""
                states:
                  alive: {to: {ill: rest}}
                  ill: {to: {dead: "if(cycle == 2, 1, 5)"}}
                  dead: {on_entry: {cost: cycle}}
                """);
        assertEquals(2, Models.cost(Harness.run(model)));
        Harness.assertSays(Harness.fault(model, "structure.states.alive.to.ill=0.5"), "'ill'", "cycle 3");
    }

    @Test
    void whatNobodyCanReachGetsAWarning() {
        Run run = Harness.run(Models.TWO_STATE, "structure.states.lost={to: {alive: 0.5}}");
        assertEquals(1, run.warnings().size());
        Harness.assertSays(run.warnings().toString(), "the state 'lost'");
    }
}
