package org.qalyx.tests.des;

import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;

class FaultTests {
    private static void assertEventFault(String events, String... parts) {
        Harness.assertSays(Harness.fault(Models.withEvents(events)), parts);
    }

    @Test
    void exitsMustMakeSenseInContinuousTime() {
        Harness.assertSays(Harness.fault(Models.leaving("0.1")), "continuous time", "'rate'");
        Harness.assertSays(
                Harness.fault(Models.leaving("{rate: -0.1}")), "the state 'alive'", "-0.1", "negative", "patient 1");
        Harness.assertSays(Harness.fault(Models.leaving("{rate: -(time > 3)}")), "negative", "time 3.04");
        Harness.assertSays(Harness.fault(Models.leaving("{after: -2}")), "length of stay is -2");
        Harness.assertSays(
                Harness.fault(Models.leaving("{after: {distribution: normal, mean: -5, sd: 1}}")),
                "gamma or lognormal");
    }

    @Test
    void loopsStopAtTheLimitAndAreNamed() {
        assertEventFault("tick: {after: 0, repeat: true}", "patient_events", "tick -> tick", "time 0");
        assertEventFault(
                "{up: {when: not x, after: 1e-6, set: {x: 1}}, down: {when: x, after: 0, set: {x: 0}}}",
                "patient_events",
                "up -> down");
        Harness.assertSays(
                Harness.fault(Models.des("states: {alive: {to: {ill: {after: 0}}}, ill: {to: {alive: {after: 0}}}}")),
                "patient_events",
                "alive -> ill");
    }

    @Test
    void theFaultsOfAllEventsComeTogether() {
        assertEventFault(
                """
                none: {when: x}
                misspelt: {after: 1, repaet: true}
                lost: {in: [alvie], after: 1}
                clocked: {rate: 1, clock: state}
                moving: {at: time + 1}
                stuck: {at: 2, repeat: true}
                dead: {after: 1, repeat: yes}
                """,
                "exactly one of",
                "Did you mean 'repeat'",
                "Did you mean 'alive'",
                "has a 'clock'",
                "depend on a clock",
                "cannot repeat",
                "both an event and a state",
                "'yes' is not known");
    }

    @Test
    void eventsAreCheckedAsTheyRun() {
        assertEventFault("early: {at: x - 1}", "the event 'early' is -1");
        assertEventFault("odd: {rate: x - 1}", "the event 'odd'", "negative");
        assertEventFault("unknown: {when: log(x - 1) > 0, after: 1}", "log", "patient 1");
    }

    @Test
    void anEventNeedsAStateToHappenIn() {
        Harness.assertSays(
                Harness.fault(Models.des("states: {alive: {}}\nevents: {visit: {after: 1}}")),
                "no state in which",
                "'in'");
    }
}
