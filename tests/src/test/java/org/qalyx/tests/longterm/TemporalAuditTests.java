package org.qalyx.tests.longterm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.LINE;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.PSA;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.overDurations;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;
import org.qalyx.tests.Toy;

class TemporalAuditTests {
    private static final String AT = "analyses.temporal-audit.";
    private static final String ON = "analyses.temporal-audit={}";

    @Test
    void freeingParametersPassesThroughTheRecomputedRows() {
        Run run = Harness.run(
                Toy.MODEL,
                "@elicited_duration",
                "@ageing",
                PSA,
                AT + "order=ageing",
                AT + "original={duration: 24 months, ageing: 0}");
        assertEquals(18160.0, run.number(AT + "steps.0.incremental.new.icer"), 0.1);
        assertEquals(0, run.number(AT + "steps.0.evpi"));
        assertEquals("new", run.value(AT + "steps.0.best"));
        assertEquals("ageing", run.value(AT + "steps.1.name"));
        assertEquals("old", run.value(AT + "steps.1.best"));
        assertEquals(20335.8, run.number(AT + "steps.1.incremental.new.icer"), 40);
        assertEquals(0.3423, run.number(AT + "steps.1.probability_best.new"), 0.012);
        assertEquals(211.20, run.number(AT + "steps.1.evpi"), 10);
        assertEquals(0.1465, run.number(AT + "steps.2.probability_best.new"), 0.01);
        assertEquals(run.number("analyses.psa.evpi"), run.number(AT + "steps.2.evpi"));
        assertEquals(List.of("duration"), run.value(AT + "inputs.effect.parameters"));
        assertEquals("The trial", run.value(AT + "inputs.effect.source"));
        Harness.assertSays(
                ((Result) run.value("analyses.temporal-audit")).sentences().toString(),
                "from new to old",
                "their order");
    }

    @Test
    void stepsShareTheirDraws() {
        Run run = Harness.run(
                Toy.MODEL, "@elicited_duration", "@ageing", "analyses.psa.draws=200", AT + "original.ageing=0");
        assertEquals(overDurations(run, lead -> lead), run.number(AT + "steps.1.incremental.new.net_benefit"), 0.01);
    }

    @Test
    void anAlternativeIsPinnedByItsName() {
        Run run = Harness.run(Toy.MODEL, "@three_futures", PSA, AT + "original={effect.choice: stop}");
        assertEquals(22416.2, run.number(AT + "steps.0.incremental.new.icer"), 0.1);
        assertEquals(487.08, run.number(AT + "steps.1.evpi"), 20);
        assertEquals(
                15225.8,
                Harness.run(Toy.MODEL, "@three_futures", "analyses.psa.draws=2", ON)
                        .number(AT + "steps.0.incremental.new.icer"),
                0.1);
    }

    @Test
    void aJointParameterIsOneStep() {
        Run run = Harness.run(
                Toy.MODEL,
                ON,
                "analyses.psa.draws=50",
                "curves.baseline.uncertainty={method: random-walk, sd: 0.1, step: 5}");
        assertEquals(2, ((List<?>) run.value(AT + "steps")).size());
        assertEquals(22416.2, run.number(AT + "steps.0.incremental.new.icer"), 0.1);
    }

    @Test
    void statedStepsAddUpInEachSubgroup() {
        Run run = Harness.run(
                LINE,
                "analyses.psa.draws=2",
                "strategies.new.yearly=gain * size",
                "subgroups={low: {share: 0.5, size: 1}, high: {share: 0.5, size: 3}}",
                "scenarios.saves={parameters.outlay: -100}",
                AT + "steps={twice: {parameters.gain: 2}, saving: saves, harm: {decision.better: less}}");
        assertEquals(17.5, run.number(AT + "steps.0.incremental.new.icer"), 1e-9);
        assertEquals(6100, run.number("subgroups.high." + AT + "steps.2.incremental.new.net_benefit"), 1e-9);
        assertEquals("dominant", run.value(AT + "steps.2.incremental.new.position"));
        assertNull(run.value(AT + "steps.2.incremental.new.icer"));
        assertEquals("cheaper, worse", run.value(AT + "steps.3.incremental.new.position"));
        assertEquals(2.5, run.number(AT + "steps.3.incremental.new.icer"), 1e-9);
    }

    @Test
    void faultsComeTogether() {
        Harness.assertSays(
                Harness.fault(
                        Toy.MODEL, "@three_futures", PSA, AT + "order=effect", AT + "original={effect.choice: stpo}"),
                "'effect' is not an uncertain temporal",
                "Did you mean 'stop'");
        Harness.assertSays(
                Harness.fault(Toy.MODEL, PSA, AT + "order=x", AT + "steps={a: {analyses.psa.draws: 5}}"),
                "would do nothing",
                "cannot change the analyses");
        Harness.assertSays(Harness.fault(LINE, PSA, ON), "nothing to audit");
        Harness.assertSays(Harness.fault(Toy.MODEL, ON), "draws of a probabilistic analysis");
    }
}
