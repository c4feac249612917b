package org.qalyx.tests.longterm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.LINE;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.PSA;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.overDurations;

import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;
import org.qalyx.tests.Toy;

class NetBenefitOverTimeTests {
    private static final String AT = "analyses.net-benefit-over-time.";
    private static final String ON = "analyses.net-benefit-over-time={}";

    @Test
    void theToyBreaksEvenWhenRecomputed() {
        double[][] rows = {{1, 40, 21.41}, {2, 28, 1859.01}, {3, 23, 3572.46}, {4, 21, 5169.23}, {99, 17, 22099.02}};
        for (double[] row : rows) {
            Run run = Harness.run(Toy.MODEL, ON, "variables.effect.extrapolation.after=" + row[0]);
            assertEquals(row[1], run.number(AT + "break_even.new"), 1e-9);
            assertEquals(row[2], run.number(AT + "net_benefit.new"), 0.01);
            assertEquals(-17000, run.number(AT + "curves.new.0"), 1e-9);
            assertEquals(-14281.40, run.number(AT + "exposure.net_benefit_at_evidence.new"), 0.01);
        }
        Run stop = Harness.run(Toy.MODEL, ON);
        assertNull(stop.value(AT + "break_even.new"));
        assertEquals(7, stop.number(AT + "exposure.inputs.baseline.unobserved_ratio"), 1e-12);
        assertEquals(
                5,
                ((Result) stop.value("analyses.net-benefit-over-time"))
                        .charts()
                        .get(0)
                        .markers()
                        .get(0)
                        .x());
    }

    @Test
    void theDrawsOfTheToyMatchTheEnumeration() {
        Run run = Harness.run(Toy.MODEL, ON, "@elicited_duration", PSA);
        assertEquals(overDurations(run, lead -> lead), run.number(AT + "probabilistic.net_benefit.new"), 0.01);
        assertEquals(
                overDurations(run, lead -> lead > 0 ? 1 : 0),
                run.number(AT + "probabilistic.probability_positive.new"),
                1e-9);
        assertEquals(-1948.32, run.number(AT + "probabilistic.curves.new.lower.40"), 0.01);
        assertEquals(-14281.40, run.number(AT + "probabilistic.curves.new.upper.5"), 0.01);
    }

    @Test
    void sharesFollowTheClosedFormInsideACycle() {
        Run run = Harness.run(LINE, AT + "evidence=30 months");
        assertEquals(4, run.number(AT + "break_even.new"));
        assertEquals(0.75, run.number(AT + "exposure.incremental_share_after.new.effect"), 1e-12);
        assertEquals(0, run.number(AT + "exposure.share_after.new.cost"));
        assertNull(run.value(AT + "exposure.share_after.old.cost"));
        assertEquals(3, run.number(AT + "exposure.unobserved_ratio"), 1e-12);
        assertEquals(-100, run.number(AT + "exposure.net_benefit_at_evidence.new"), 1e-9);
        assertNull(Harness.run(LINE, AT + "evidence=0").value(AT + "exposure.unobserved_ratio"));
        assertEquals(0, Harness.run(LINE, AT + "evidence=99").number(AT + "exposure.share_after.new.effect"));
    }

    @Test
    void aLeadThatIsLostAgainIsReported() {
        Run run = Harness.run(LINE, AT + "comparator=new", "strategies.same={price: outlay, yearly: gain}");
        assertEquals(1, run.number(AT + "break_even.old"));
        assertEquals(4, run.number(AT + "negative_again.old"));
        assertNull(run.value(AT + "break_even.same"));
        Harness.assertSays(
                ((Result) run.value("analyses.net-benefit-over-time"))
                        .sentences()
                        .get(0),
                "falls behind again at 4 years");
    }

    @Test
    void harmsAvoidedCountInEachSubgroup() {
        Run run = Harness.run(
                LINE,
                ON,
                "decision.better=less",
                "strategies.new.yearly=-gain * size",
                "subgroups={low: {share: 0.75, size: 0.5}, high: {share: 0.25, size: 4.5}}");
        assertEquals(3, run.number(AT + "break_even.new"));
        assertEquals(8, run.number("subgroups.low." + AT + "break_even.new"));
        assertEquals(4150, run.number("subgroups.high." + AT + "net_benefit.new"), 1e-9);
    }

    @Test
    void longRunsAreThinnedButBreakEvenExactly() {
        Run run = Harness.run(
                LINE,
                AT + "level=80%",
                "structure.cycle=0.025",
                "parameters={gain: {distribution: uniform, min: 0, max: 2}, outlay: 351}",
                "analyses.psa.draws=24000");
        assertEquals(3.525, run.number(AT + "break_even.new"), 1e-9);
        assertEquals(10, run.number(AT + "times.240"), 1e-9);
        assertEquals(20000, run.number(AT + "probabilistic.band_draws"));
        assertEquals(200 - 351, run.number(AT + "probabilistic.curves.new.lower.240"), 15);
        assertEquals(1800 - 351, run.number(AT + "probabilistic.curves.new.upper.240"), 15);
        assertEquals(1 - 0.351 / 2, run.number(AT + "probabilistic.probability_positive.new"), 0.008);
    }

    @Test
    void faultsComeTogether() {
        Harness.assertSays(
                Harness.fault(LINE, AT + "level=90", AT + "comparator=odl", "decision={}"),
                "between 0 and 1",
                "Did you mean 'old'",
                "threshold");
        Harness.assertSays(Harness.fault(Harness.example("migraine"), ON), "happens at time zero");
        Harness.assertSays(Harness.fault(LINE, ON, "strategies={old: {price: 0, yearly: 0}}"), "only one");
    }
}
