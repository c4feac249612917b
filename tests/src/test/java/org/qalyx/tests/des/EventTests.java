package org.qalyx.tests.des;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are worked out on a time line, or from the closed form named in the test. */
class EventTests {
    private static Run run(String events, String... overrides) {
        return Harness.run(Models.withEvents(events), overrides);
    }

    @Test
    void aRegularEventIncludesTheHorizonAndEachNewYear() {
        Run run = run(
                "visit: {after: 1 month, repeat: true, rewards: {cost: 1}}",
                Models.YEARLY_STEPS,
                "structure.cycle=1 week");
        assertEquals(120, Models.count(run, "visit"));
        assertEquals(
                IntStream.rangeClosed(1, 120)
                        .mapToDouble(month -> Math.pow(1.05, -Math.floorDiv(month, 12)))
                        .sum(),
                Models.total(run, "cost"),
                1e-10);
    }

    @Test
    void anEventHappensOnceASpellAndIsCancelledWhenTheSpellEnds() {
        Run run = run("""
                onset: {when: not x, after: 2, set: {x: 1}}
                recovery: {when: x, after: 1, set: {x: 0}}
                early: {when: x, after: 0.25}
                late: {when: x, after: 1.5}
                """);
        assertEquals(3, Models.total(run, "qaly"));
        assertEquals(3, Models.count(run, "early"));
        assertEquals(0, Models.count(run, "late"));
    }

    @Test
    void conditionsOnTimeChangeAtTheirExactMoment() {
        Run run = run("""
                foreseen: {when: time > 2.53, after: 0, rewards: {cost: 1}}
                unforeseen: {when: exp(time) > 30, after: 1, set: {x: 1}}
                before: {when: time < 5, after: 1, repeat: true}
                through: {when: time <= 5, after: 1, repeat: true}
                """);
        assertEquals(Math.pow(1.05, -2.53), Models.total(run, "cost"), 1e-12);
        assertEquals(9 - Math.log(30), Models.total(run, "qaly"), 1e-11);
        assertEquals(4, Models.count(run, "before"));
        assertEquals(5, Models.count(run, "through"));
    }

    @Test
    void appointmentsFollowTheirAttributeAndAreNotMadeUpFor() {
        Run run = run("""
                doubling: {at: 2^y, repeat: true, set: {y: y + 1}, rewards: {n: time}}
                same: {at: 3 + x, repeat: true}
                missed: {when: y > 1, at: 1.5}
                """);
        assertEquals(1 + 2 + 4 + 8, Models.total(run, "n"));
        assertEquals(1, Models.count(run, "same"));
        assertEquals(0, Models.count(run, "missed"));
        assertEquals(1, misses(run).size());
        Harness.assertSays(misses(run).get(0), "model.yaml:22:", "structure.events.missed.at", "'time <= 1.5'");
    }

    private static List<String> misses(Run run) {
        return run.warnings().stream()
                .filter(warning -> warning.contains("already passed"))
                .toList();
    }

    @Test
    void anAppointmentThatMovesIntoThePastWarnsAndEitherRemedyWorks() {
        String move = "move: {at: 4, set: {x: 3}}\n";
        Run missed = run(move + "visit: {at: 5 - x}");
        assertEquals(0, Models.count(missed, "visit"));
        Harness.assertSays(misses(missed).get(0), "the event 'visit'", "'time <= 5 - x'", "'time >= 5 - x'");

        Run meant = run(move + "visit: {at: 5 - x, when: time <= 5 - x}");
        assertEquals(0, Models.count(meant, "visit"));
        assertEquals(List.of(), misses(meant));
        assertEquals(1, Models.count(run("visit: {at: 5 - x, when: time <= 5 - x}"), "visit"));

        Run late = run(move + "visit: {after: 0, when: time >= 5 - x, rewards: {n: time}}");
        assertEquals(4, Models.total(late, "n"));
        assertEquals(List.of(), misses(late));
    }

    @Test
    void anAppointmentThatWasKeptIsNotMissedInALaterSpell() {
        Run run = run("""
                onset: {when: not x, after: 2, set: {x: 1}}
                recovery: {when: x, after: 1, set: {x: 0}}
                visit: {when: not x, at: 1 / 3}
                """);
        assertEquals(1, Models.count(run, "visit"));
        assertEquals(List.of(), misses(run));
    }

    @Test
    void aSpellOutlastsMovesWithinItsStatesAndAnEventPrecedesAnExit() {
        Run run = Harness.run(Models.des("""
                histories: 1
                states:
                  alive: {to: {ill: {after: 1.5}}}
                  ill: {to: {dead: {after: 2.5}}}
                  dead: {}
                events:
                  yearly: {after: 1, repeat: true, rewards: {n: state_time}}
                  when_ill: {in: [ill], after: 1, repeat: true}
                """));
        assertEquals(1 + 0.5 + 1.5 + 2.5, Models.total(run, "n"));
        assertEquals(2, Models.count(run, "when_ill"));
        assertEquals("has yearly", run.value("base_case.histories.1.event"));
        assertEquals(1, run.number("base_case.histories.1.time"));
    }

    @Test
    void overlappingConditionsAreIndependentTwoStateChains() {
        Run run = run("""
                x_on: {when: not x, rate: 0.5, set: {x: 1}}
                x_off: {when: x, rate: 0.5, set: {x: 0}}
                y_on: {when: not y, curve: flat, clock: state, set: {y: 1}}
                y_off: {when: y, after: {distribution: gamma, shape: 1, rate: 0.8}, set: {y: 0}}
                """, Models.MANY, "structure.states.alive.per_year.n=x * y");
        // P(x) = 0.5 (1 - exp(-t)) and P(y) = 0.2 (1 - exp(-t)).
        Models.assertNear(0.5 * (9 + Math.exp(-10)), run, "qaly");
        Models.assertNear(0.1 * (8.5 + 2 * Math.exp(-10) - Math.exp(-20) / 2), run, "n");
    }

    @Test
    void repeatedEventsOnModelTimeNumberTheCumulativeHazard() {
        Run run = run("""
                by_curve: {curve: wear, repeat: true, rewards: {n: 1}}
                by_rate: {when: time > 4, rate: time / 10, repeat: true, rewards: {qaly: 1}}
                """, Models.MANY, "structure.cycle=1 year");
        Models.assertNear(100 / 64.0, run, "n");
        Models.assertNear((100 - 16) / 20.0, run, "qaly");
    }

    @Test
    void aChangeOfAttributeKeepsEachPatientsLuck() {
        Random random = new Random(11);
        for (String exit : List.of(
                "{rate: 0.2 * x}", "{rate: 0.2 * x * (time >= 0)}", "{curve: own}", "{curve: own, clock: state}")) {
            double at = 5 * random.nextDouble();
            double ratio = 3 * random.nextDouble();
            Run changed = Harness.run(
                    Models.leaving(exit),
                    "structure.patients=300",
                    "structure.attributes={x: 1}",
                    "curves.own={base: flat, hazard_ratio: x}",
                    "structure.events={change: {at: " + at + ", set: {x: " + ratio + "}}}");
            Run stated = Harness.run(
                    Models.leaving("{curve: bands}"),
                    "structure.patients=300",
                    "curves.bands={family: piecewise-exponential, breaks: [" + at + "], rates: [0.2, " + 0.2 * ratio
                            + "]}");
            assertEquals(Models.total(stated, "qaly"), Models.total(changed, "qaly"), 1e-11, exit);
        }
    }

    @Test
    void aStayFollowsItsAttributeButNotItsClock() {
        String[] longer = {"structure.attributes={x: 1}", "structure.events={change: {at: 1, set: {x: 3}}}", Models.MANY
        };
        assertEquals(6, Models.total(Harness.run(Models.leaving("{after: 2 * x + time}"), longer), "qaly"));
        assertEquals(1, Models.total(Harness.run(Models.leaving("{after: 3 - x}"), longer), "qaly"));
        // Half leave before the change, with a mean of 0.5; the upper half of the new range has a mean of 4.5.
        Models.assertNear(
                2.5,
                Harness.run(Models.leaving("{after: {distribution: uniform, min: 0, max: 2 * x}}"), longer),
                "qaly");
    }

    @Test
    void anArrivalThatSetsAnAttributeRetimesEvents() {
        Run run = Harness.run(Models.des("""
                attributes: {wait: 2}
                states: {alive: {to: {ill: {after: 1}}}, ill: {set: {wait: 7}}}
                events: {review: {in: [alive, ill], after: wait, rewards: {n: time}}}
                """));
        assertEquals(7, Models.total(run, "n"));
    }
}
