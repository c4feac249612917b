package org.qalyx.tests.longterm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are from an independent recomputation of the waning example. */
class TriageTests {
    private static final Path TOY = Harness.example("waning");
    private static final String AT = "analyses.triage.";
    private static final String DEFAULTS = "analyses.triage={}";
    private static final String TWO_YEARS = "variables.effect.extrapolation={method: revert, to: 1, after: 2}";

    private static int count(Run run, String key) {
        return ((List<?>) run.value(AT + key)).size();
    }

    private static String findings(Run run) {
        return String.join(" ", ((Result) run.value("analyses.triage")).sentences());
    }

    @Test
    void namesTheAssumptionThatFlipsTheDecision() {
        Run run = Harness.run(TOY, "@triage");
        assertEquals("temporal-uncertainty-matters", run.value(AT + "verdict"));
        assertEquals(-14281.40, run.number(AT + "net_benefit_at_evidence.new"), 0.01);
        assertEquals(1, count(run, "flips_alone"));
        assertEquals(0, count(run, "flips_together"));
        assertEquals("lasts", run.value(AT + "flips_alone.0.assumptions.effect"));
        assertEquals(-22099.02, run.number(AT + "flips_alone.0.lead"), 0.01);
        assertEquals(8, run.number(AT + "combinations"));
        Harness.assertSays(findings(run), "baseline (fitted, ageing)", "never a rejection");
    }

    @Test
    void findsAssumptionsThatFlipOnlyTogether() {
        // At this price stopping leaves a lead of 1,051.68, and stopping with ageing one of -582.09.
        Run run = Harness.run(TOY, "@triage", TWO_YEARS, "parameters.price_new=14000");
        assertEquals(0, count(run, "flips_alone"));
        assertEquals(1, count(run, "flips_together"));
        assertEquals("ageing", run.value(AT + "flips_together.0.assumptions.baseline"));
        assertEquals(-582.09, run.number(AT + "flips_together.0.lead"), 0.01);
    }

    @Test
    void theBoundIsReportedAndTheWorstCaseStillTried() {
        Run run = Harness.run(TOY, "@triage", TWO_YEARS, "parameters.price_new=14000", AT + "combinations=1");
        assertEquals(true, run.value(AT + "bounded"));
        assertEquals(5, run.number(AT + "combinations"));
        assertEquals(-582.09, run.number(AT + "flips_together.0.lead"), 0.01);
        Harness.assertSays(findings(run), "bound on combinations applied");
        assertEquals(false, Harness.run(TOY, "@triage", AT + "combinations=8").value(AT + "bounded"));
    }

    @Test
    void safeNeedsALeadThatLasts() {
        // The price that five years repay is 17,000 - 14,281.40.
        assertEquals("safe-at-end-of-evidence", verdict("parameters.price_new=2700"));
        assertEquals(
                "safe-at-end-of-evidence",
                verdict("parameters.price_new=2700", "decision.better=less", "parameters.utility=-0.75"));
        assertEquals("same-under-extremes", verdict("parameters.price_new=2740"));
        assertEquals("same-under-extremes", verdict("parameters.price_new=50000"));
        assertEquals(
                "temporal-uncertainty-matters",
                verdict("parameters.price_new=2700", AT + "inputs.effect.rebound={method: revert, to: 3}"));
    }

    @Test
    void defaultsTryLevelsButNeverWithAnAssumptionThatRemovesThem() {
        Run run = Harness.run(TOY, "@three_futures", "analyses.psa.draws=20", DEFAULTS);
        // Six views of the effect and three of the baseline, less the model as stated.
        assertEquals(17, run.number(AT + "combinations"));
        assertEquals(1, count(run, "flips_alone"));
        assertEquals(-1948.32, run.number(AT + "flips_alone.0.lead"), 0.01);
        Harness.assertSays(findings(run), "effect.choice (stops, lasts, wanes)");
    }

    @Test
    void defaultsTryQuantilesAndWholeDraws() {
        Run run = Harness.run(TOY, "@uncertain_duration", "analyses.psa.draws=20", DEFAULTS);
        assertEquals("0 (2.5% quantile)", run.value(AT + "flips_alone.0.assumptions.duration"));
        assertEquals(5169.23, run.number(AT + "tried.5.lead"), 0.01);
        Run walk = Harness.run(TOY, DEFAULTS, "variables.effect.uncertainty={method: random-walk, sd: 0.2, step: 5}");
        assertTrue(walk.number(AT + "tried.4.lead") < 0);
        assertTrue(walk.number(AT + "tried.5.lead") > 1948.32);
    }

    @Test
    void warnsOfExtremesThatTestNothingOrCannotRun() {
        Run same = Harness.run(TOY, AT + "inputs={effect: {stop: {method: revert, to: 1}}}");
        Harness.assertSays(same.warnings().toString(), "tests nothing");
        Run broken = Harness.run(TOY, DEFAULTS, "variables.effect.value=0.9 - time / 10");
        Harness.assertSays(broken.warnings().toString(), "could not run", "under effect: continue");
    }

    @Test
    void worksForATreeAndForOneStrategy() {
        Run tree = Harness.run(
                TOY,
                DEFAULTS,
                "horizon=",
                "parameters.price_new=0",
                "structure={type: tree, start: a, nodes: {a: {on_entry: {cost: price, qaly: 'survival(death, 10)'}}}}");
        assertEquals("same-under-extremes", tree.value(AT + "verdict"));
        assertNull(tree.value(AT + "net_benefit_at_evidence.new"));
        Run one = Harness.run(TOY, "@triage", "@compare", "strategies={new: {price: 1, ratio: effect}}");
        assertEquals("same-under-extremes", one.value(AT + "verdict"));
    }

    @Test
    void refusesBadArguments() {
        Harness.assertSays(
                Harness.fault(TOY, AT + "inputs={effect: {a: hodl}}", AT + "combinations=1e6"),
                "Did you mean 'hold'",
                "'variants'");
        Harness.assertSays(Harness.fault(Harness.example("migraine"), DEFAULTS), "where its evidence ends");
    }

    private static Object verdict(String... overrides) {
        return Harness.run(
                        TOY,
                        Stream.concat(Stream.of("@triage"), Stream.of(overrides))
                                .toArray(String[]::new))
                .value(AT + "verdict");
    }
}
