package org.qalyx.tests.longterm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are closed forms: a patient gains 1 QALY with probability {@code gain}, worth 100, for an outlay. */
class PatientNoiseTests {
    private static final String COIN = """
            format: 1
            horizon: 2 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 100}
            parameters:
              outlay: 50
              tiny: {distribution: uniform, min: 0, max: 0.0001, temporal: true}
            variables:
              gain: {value: 0.5 + tiny, evidence: 1 year}
            strategies:
              old: {price: 0, chance: 0}
              new: {price: outlay, chance: gain}
            structure:
              type: microsim
              patients: 100
              cycle: 1 year
              counting: start
              start: ill
              states:
                ill: {on_entry: {cost: price}, to: {well: chance}}
                well: {per_year: {qaly: 1}}
            analyses:
              psa: {draws: 40}
              net-benefit-over-time: {}
              triage: {}
              temporal-audit: {}
              extrapolations: {inputs: {gain: {held: hold}}, break_even: {input: gain, to: 0}}
              value-of-waiting: {incidence: 100, reveal_after: 1, investment: 1000}
            """;

    @Test
    void aTieIsUndecidedInEveryAnalysis() {
        Run run = Harness.run(COIN);
        assertEquals("undecided", run.value("analyses.triage.verdict"));
        assertNull(run.value("analyses.triage.best"));
        assertEquals("undecided", run.value("analyses.value-of-waiting.verdict"));
        assertNull(run.value("analyses.extrapolations.cells.held.base_case.best"));
        assertNull(run.value("analyses.extrapolations.cells.held.psa.differs"));
        assertEquals(true, run.value("analyses.extrapolations.break_even.base_case.undecided"));
        assertEquals(true, run.value("analyses.temporal-audit.steps.0.undecided"));
        assertEquals(true, run.value("analyses.net-benefit-over-time.undecided.new"));
        // One patient's net benefit has an SD of 50.
        assertEquals(5, run.number("analyses.net-benefit-over-time.net_benefit_se.new"), 0.2);
        assertEquals(
                5 / Math.sqrt(40), run.number("analyses.temporal-audit.steps.0.incremental.new.net_benefit_se"), 0.02);
        Harness.assertSays(run.warnings().toString(), "Triage: patient noise", "Raise structure.patients to about");
    }

    @Test
    void aLeadThatSingleDrawsOftenMissIsStillFound() {
        // The lead is 4 whatever is revealed, though a fifth of single draws are negative.
        Run run = Harness.run(COIN, "parameters.outlay=46");
        assertEquals("nested", run.value("analyses.value-of-waiting.method"));
        assertEquals(1, run.number("analyses.value-of-waiting.probability"));
        assertEquals("adopt", run.value("analyses.value-of-waiting.verdict"));
        assertEquals("new", run.value("analyses.temporal-audit.steps.0.best"));
        assertNull(run.value("analyses.temporal-audit.steps.0.evpi"));
        Harness.assertSays(run.warnings().toString(), "The band of new");
    }

    @Test
    void aClearFlipIsFound() {
        Run run = Harness.run(
                COIN,
                "parameters.outlay=20",
                "variables.gain.evidence=0",
                "analyses={triage: {inputs: {gain: {stop: {method: revert, to: 0}}}}}");
        assertEquals("new", run.value("analyses.triage.best"));
        assertEquals("temporal-uncertainty-matters", run.value("analyses.triage.verdict"));
        assertEquals(5, run.number("analyses.triage.lead_se"), 0.2);
    }

    @Test
    void onePatientIsRefused() {
        Harness.assertSays(Harness.fault(COIN, "structure.patients=1"), "cannot tell a finding from chance");
    }
}
