package org.qalyx.tests.microsim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Attributes, set and the patient file, against values worked out in the comments. */
class AttributeTests {
    @Test
    void frailtyMixesSurvival() {
        Run run = Harness.run(Models.microsim("""
        counting: end
        attributes: {risk: 0.3 * frailty, frailty: {distribution: gamma, shape: 2, rate: 2}}
        states: {alive: {per_year: {qaly: 1}, to: {dead: {rate: risk}}}, dead: {}}
        """));
        // The gamma's Laplace transform gives S(t) = (1 + 0.15 t)^-2.
        Models.assertNear(1 / (1.15 * 1.15) + 1 / (1.3 * 1.3) + 1 / (1.45 * 1.45), run, Models.QALY);
    }

    @Test
    void assignmentsRunInOrderAndBeforeOnEntry() {
        Run run = Harness.run(Models.microsim("""
        attributes: {x: 1, y: {value: 0}}
        states: {alive: {set: {x: x + 1, y: 10 * x}, on_entry: {cost: x + y}}}
        """));
        assertEquals(22, run.number(Models.COST), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"start, 3", "end, 6", "half-cycle, 4.5"})
    void aCycleOpensWithTheOldValueAndClosesWithTheNew(String counting, double expected) {
        // The count is 0, 1, 2 and 3 after 0 to 3 cycles. The cost's formula has a clock, and the qaly's has none.
        Run run = Harness.run(Models.microsim("""
        attributes: {count: 0}
        nodes: {tick: {set: {count: count + 1}, to: {alive: 1}}}
        states: {alive: {per_year: {qaly: count, cost: count * (cycle > 0)}, to: {tick: 1}}}
        """), "structure.counting=" + counting, "structure.patients=3");
        assertEquals(expected, run.number(Models.QALY), 1e-12);
        assertEquals(expected, run.number(Models.COST), 1e-12);
        assertEquals(3, run.number("base_case.events.a.tick"), 1e-12);
    }

    @Test
    void aHistoryEndsWithThePatientsTotals() {
        Run run = Harness.run(Models.microsim("""
    histories: 1
    states: {alive: {per_year: {qaly: 1}, to: {ill: {after: 2}}}, ill: {per_year: {qaly: 0.5}}}
    """), "structure.patients=1");
        assertEquals("enters ill", run.value("base_case.histories.1.event"));
        assertEquals(2, run.number("base_case.histories.1.time"));
        assertEquals(1.5, run.number("base_case.histories.1.totals.qaly"));
        assertEquals(2.25, run.number("base_case.histories.2.totals.qaly"));
    }

    @Test
    void aNodeMayLeadToItself() {
        // Tries are geometric, with mean 1 / 0.25.
        Run run = Harness.run(Models.microsim("""
        nodes: {alive: {on_entry: {cost: 1}, to: {alive: 0.75, done: rest}}}
        states: {done: {}}
        """));
        Models.assertNear(4, run, Models.COST);
    }

    @Test
    void aSampledStayEndsWithItsCycle() {
        // Stays are 1, 2 or 3 cycles, each a third of the time.
        Run run = Harness.run(Models.microsim("""
        counting: start
        states:
          alive: {per_year: {qaly: 1}, to: {dead: {after: {distribution: uniform, min: 0, max: 3}}}}
          dead: {}
        """));
        Models.assertNear(2, run, Models.QALY);
    }

    @Test
    void setDrawsAnewOnEachArrival() {
        // Three independent uniforms have mean 1.5 and variance 3 / 12; one used thrice would have 9 / 12.
        Run run = Harness.run(Models.microsim("""
        attributes: {x: 0}
        nodes: {visit: {set: {x: {distribution: uniform, min: 0, max: 1}}, on_entry: {cost: x}, to: {alive: 1}}}
        states: {alive: {to: {visit: 1}}}
        """));
        Models.assertNear(1.5, run, Models.COST);
        assertEquals(0.5, run.number("base_case.standard_errors.a.cost") * Math.sqrt(20000), 0.02);
    }

    @Test
    void columnsComeFromOneRow() {
        String model = Models.microsim("""
        patient_file: {file: people}
        attributes: {age: {column: age}, sex: {column: sex}}
        states: {alive: {on_entry: {cost: age, qaly: age == 40 + 10 * sex}}}
        """);
        Run equal = Harness.run(model);
        Models.assertNear(50, equal, Models.COST);
        assertEquals(1, equal.number(Models.QALY));
        Models.assertNear(55, Harness.run(model, "structure.patient_file.weight=share"), Models.COST);
    }

    @Test
    void strategiesShareTheirLuck() {
        String model = Models.microsim("""
        attributes: {frailty: {distribution: gamma, mean: 1, sd: 0.5}}
        nodes: {fall: {on_entry: {cost: 10}, to: {dead: 0.3, alive: rest}}}
        states: {alive: {per_year: {qaly: 1}, to: {fall: {rate: frailty}, dead: p}}, dead: {}}
        """);
        Run same = Harness.run(model);
        assertEquals(same.number(Models.COST), same.number("base_case.totals.b.cost"));
        assertEquals(same.number(Models.QALY), same.number("base_case.totals.b.qaly"));
        // Luck goes by name: a detour that changes nothing, written first, leaves every life as it was.
        Run detour = Harness.run(
                model.replace("nodes: {", "nodes: {detour: {to: {alive: [0.5, rest]}}, "),
                "structure.start={a: alive, b: detour}");
        assertEquals(same.number(Models.QALY), detour.number("base_case.totals.b.qaly"));
    }
}
