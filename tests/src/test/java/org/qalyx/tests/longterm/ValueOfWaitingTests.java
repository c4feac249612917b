package org.qalyx.tests.longterm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.LINE;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.PSA;
import static org.qalyx.tests.longterm.NetBenefitOverTimeModels.overDurations;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;
import org.qalyx.tests.Toy;

class ValueOfWaitingTests {
    private static final String AT = "analyses.value-of-waiting.";
    private static final String ON = "analyses.value-of-waiting={incidence: 1000, reveal_after: 3, investment: 2e6}";
    private static final String GAIN = "parameters.gain={distribution: uniform, min: 0, max: 1, temporal: true}";

    @Test
    void theEnumeratedToyGivesItsRecomputedValues() {
        // Subgroups with the elicited shares enumerate the durations.
        String[] toy = {
            ON,
            AT + "probability=0.65",
            "variables.effect.extrapolation.after=lasts",
            "subgroups={a: {share: 0.35, lasts: 0}, b: {share: 0.4, lasts: 1}, c: {share: 0.15, lasts: 2},"
                    + " d: {share: 0.05, lasts: 3}, e: {share: 0.05, lasts: 4}}"
        };
        Run run = Harness.run(Toy.MODEL, toy);
        assertEquals(123496, run.number(AT + "benefit_lost"), 1);
        assertEquals(703978, run.number(AT + "value"), 1);
        assertEquals(298489, run.number(AT + "break_even_investment"), 1);
        assertEquals("wait", run.value(AT + "verdict"));
        assertEquals(0.35 * run.number(AT + "patients"), run.number("subgroups.a." + AT + "patients"), 1e-9);
        assertNull(run.value("subgroups.a." + AT + "break_even_investment"));
        toy[0] = ON.replace("}", ", paid_at: 2}");
        Run thesis = Harness.run(Toy.MODEL, toy);
        assertEquals(662940, thesis.number(AT + "value"), 1);
        assertEquals(314065, thesis.number(AT + "break_even_investment"), 1);
    }

    @Test
    void theDrawsOfTheToyAgreeWithinTheirStatedError() {
        Run run = Harness.run(Toy.MODEL, ON, "@elicited_duration", PSA);
        assertEquals("sign", run.value(AT + "method"));
        assertEquals(overDurations(run, lead -> lead > 0 ? 1 : 0), run.number(AT + "probability"), 1e-9);
        assertEquals(703978, run.number(AT + "value"), 3 * run.number(AT + "value_se"));
        assertTrue(run.number(AT + "value_se") < 50000);
    }

    @Test
    void discreteValuesAreJudgedByTheirMeans() {
        // The lead is 1000 gain - outlay, with a mean outlay of 350: gains of 0.4 and 1 favour adoption.
        Run run = Harness.run(
                LINE,
                ON,
                PSA,
                AT + "parameters=gain",
                "parameters.gain={distribution: discrete, values: [0.3, 0.4, 1], weights: [1, 2, 1]}",
                "parameters.outlay={distribution: uniform, min: 0, max: 700}");
        assertEquals("cells", run.value(AT + "method"));
        assertEquals(0.75, run.number(AT + "probability"), 0.01);
    }

    @Test
    void continuousValuesAreAveragedOverTheRest() {
        // The gain must pass 0.2, whereas only 71% of single draws are positive.
        Run run = Harness.run(
                LINE,
                ON,
                PSA,
                GAIN,
                AT + "outer=4000",
                "parameters.outlay={distribution: uniform, min: -400, max: 800}");
        assertEquals("nested", run.value(AT + "method"));
        assertEquals(0.8, run.number(AT + "probability"), 0.02);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void theRestAreDrawnGivenWhatIsRevealed() {
        // Given the gain, the lead is 1000 gain - (1500 gain - 300), so the gain must be below 0.6; if independent,
        // above 0.45.
        Run run = Harness.run(
                LINE,
                ON,
                PSA,
                GAIN,
                AT + "outer=4000",
                "parameters.outlay={distribution: normal, mean: 1500 * gain - 300, sd: 50}");
        assertEquals(0.6, run.number(AT + "probability"), 0.025);
    }

    @Test
    void theBestAlternativeIsAdoptedWhenLessIsBetter() {
        Run run = Harness.run(
                LINE, ON, AT + "probability=0.5", "decision.better=less", "strategies.third={price: 100, yearly: -1}");
        assertEquals("third", run.value(AT + "strategy"));
        assertEquals("adopt", run.value(AT + "verdict"));
        assertEquals(2e6 * 0.5 - 3000 * 900, run.number(AT + "value"), 1e-6);
        assertEquals(5.4e6, run.number(AT + "break_even_investment"), 1e-6);
    }

    @Test
    void faultsComeTogether() {
        Harness.assertSays(
                Harness.fault(
                        LINE,
                        ON,
                        GAIN,
                        AT + "reveal_after=0",
                        AT + "discount=3.5",
                        AT + "parameters=gian",
                        AT + "strategy=old"),
                "whole years",
                "3.5%",
                "Did you mean 'gain'",
                "also the comparator");
        Harness.assertSays(Harness.fault(LINE, ON), "would reveal nothing");
        Harness.assertSays(Harness.fault(LINE, ON, GAIN), "draws of a probabilistic analysis");
        Harness.assertSays(Harness.fault(LINE, ON, GAIN, AT + "probability=1", AT + "parameters=gain"), "Keep one");
    }
}
