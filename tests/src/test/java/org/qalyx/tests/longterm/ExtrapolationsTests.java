package org.qalyx.tests.longterm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are from an independent recomputation of the waning example, or from {@link #netBenefit}. */
class ExtrapolationsTests {
    private static final Path TOY = Harness.example("waning");
    private static final String AT = "analyses.extrapolations.";
    private static final String TWO = AT + "inputs={effect: {stop: {method: revert, to: 1}, lasts: continue}}";
    private static final String BREAK_EVEN = AT + "break_even={input: effect, to: 1}";

    /** The example by hand: the incremental net benefit if the effect lasts some years and then stops. */
    private static double netBenefit(double years, double price) {
        double total = -price;
        double old = 1;
        double treated = 1;
        for (int k = 1; k <= 40; k++) {
            total += (treated - old) * (20000 * 0.75 - 1000) / Math.pow(1.035, k - 1);
            double hazard = 0.08 * (Math.pow(Math.min(k, 5), 0.8) - Math.pow(Math.min(k, 5) - 1, 0.8));
            old *= Math.exp(-hazard);
            treated *= Math.exp(-hazard * (1 - 0.38 * Math.max(0, Math.min(1, 5 + years - (k - 1)))));
        }
        return total;
    }

    private static void assertCell(Run run, String cell, double cost, double effect, double icer, double benefit) {
        String at = AT + "cells." + cell + ".base_case.";
        assertEquals(cost, run.number(at + "incremental.new.cost"), 0.01);
        assertEquals(effect, run.number(at + "incremental.new.effect"), 1e-6);
        assertEquals(icer, run.number(at + "incremental.new.icer"), 0.1);
        assertEquals(benefit, run.number(at + "incremental_net_benefit.new"), 0.01);
        assertEquals(benefit > 0 ? "new" : "old", run.value(at + "best"));
        assertEquals(benefit > 0, run.value(at + "differs"));
    }

    @Test
    void gridMatchesTheRecomputedScenarios() {
        Run run = Harness.run(TOY, AT + """
                inputs={baseline: {hold: {method: hold, window: 1}, fitted: continue}, \
                effect: {stop: {method: revert, to: 1}, lasts: continue, one: {method: revert, to: 1, after: 1}, \
                wane: {method: trend, rate: 5%, limit: 1, step: 1}, linear: {method: revert, to: 1, over: 10, step: 1}}}""");
        assertCell(run, "hold.stop", 18075.12, 0.806340, 22416.2, -1948.32);
        assertCell(run, "hold.lasts", 19792.79, 2.094591, 9449.5, 22099.02);
        assertCell(run, "hold.one", 18215.81, 0.911861, 19976.5, 21.41);
        assertCell(run, "hold.wane", 18631.58, 1.223683, 15225.8, 5842.09);
        assertCell(run, "hold.linear", 18598.79, 1.199096, 15510.7, 5383.13);
        assertCell(run, "fitted.stop", 18151.62, 0.863714, 21015.8, -877.34);
        assertEquals(8, run.number(AT + "differing.base_case"));
    }

    @Test
    void breakEvenIsTheRootOfTheNetBenefit() {
        assertEquals(21.41, netBenefit(1, 17000), 0.01);
        Random random = new Random(4);
        for (int i = 0; i < 4; i++) {
            double years = 20 * random.nextDouble();
            Run run = Harness.run(TOY, BREAK_EVEN, "parameters.price_new=" + netBenefit(years, 0));
            assertEquals(years, run.number(AT + "break_even.base_case.duration"), 2e-6);
            assertEquals("new", run.value(AT + "break_even.base_case.best_after"));
            assertEquals(35, run.number(AT + "break_even.up_to"));
            assertEquals(List.of(), run.warnings());
        }
    }

    @Test
    void noBreakEvenIsNullWithAFinding() {
        Run run = Harness.run(TOY, BREAK_EVEN, "parameters.price_new=50000");
        assertNull(run.value(AT + "break_even.base_case.duration"));
        Harness.assertSays(
                ((Result) run.value("analyses.extrapolations")).sentences().get(0), "no break-even", "old is best");
    }

    @Test
    void warnsWhereTheDurationCountsInWholeCycles() {
        Run run = Harness.run(TOY, BREAK_EVEN, "structure.states.alive.to.dead={rate: 0.05 * ratio}");
        Harness.assertSays(run.warnings().toString(), "cycle_mean(effect)");
    }

    @Test
    void cellsAndBreakEvenUseTheModelsDraws() {
        Run run = Harness.run(
                TOY,
                TWO,
                AT + "break_even={input: effect, to: 1, psa: true}",
                "analyses.psa={draws: 200}",
                "parameters.price_new={distribution: normal, mean: 17000, se: 3000, base: 10000}");
        assertEquals(
                run.number("analyses.psa.probability_best.new"),
                run.number(AT + "cells.stop.psa.probability_best.new"));
        double price = run.number("analyses.psa.incremental.new.cost") - 1075.12;
        assertEquals(netBenefit(35, price), run.number(AT + "cells.lasts.psa.incremental_net_benefit.new"), 0.02);
        assertEquals(0, netBenefit(run.number(AT + "break_even.psa.duration"), price), 2.1);
        assertNull(run.value(AT + "break_even.base_case.duration"));
        assertEquals(true, run.value(AT + "cells.lasts.psa.differs"));
        assertEquals(false, run.value(AT + "cells.lasts.base_case.differs"));
    }

    @Test
    void anAssumptionRemovesUncertaintyAndItsPinsOnly() {
        Run run = Harness.run(
                TOY, "@three_futures", "analyses.psa.draws=20", TWO, "pin={effect: {choice: lasts}, price_new: 16000}");
        assertEquals(23099.02, run.number(AT + "stated.base_case.incremental_net_benefit.new"), 0.01);
        assertEquals(-948.32, run.number(AT + "cells.stop.psa.incremental_net_benefit.new"), 0.01);
    }

    @Test
    void reachesAnInputInEveryStrategyAndSubgroup() {
        Run run = Harness.run(
                TOY,
                "strategies.new.ratio={value: hr, evidence: 5}",
                "strategies.dear={price: 30000, ratio: {value: hr, evidence: 5}}",
                "strategies.new.price=price_new - rebate",
                "subgroups={a: {share: 1, rebate: 0}, b: {share: 1, rebate: 3000}}",
                AT + "inputs={ratio: {stop: {method: revert, to: 1}}}");
        String cell = AT + "cells.stop.base_case.";
        assertEquals(-14948.32, run.number(cell + "incremental_net_benefit.dear"), 0.01);
        assertEquals("old", run.value("subgroups.a." + cell + "best"));
        assertEquals("new", run.value("subgroups.b." + cell + "best"));
    }

    @Test
    void aHarmAvoidedCountsAsAGain() {
        Run run = Harness.run(TOY, TWO, BREAK_EVEN, "decision.better=less", "parameters.utility=-0.75");
        assertCell(run, "lasts", 19792.79, -2.094591, 9449.5, 22099.02);
        assertEquals(0, netBenefit(run.number(AT + "break_even.base_case.duration"), 17000), 0.01);
    }

    @Test
    void faultsComeTogetherAndPointAtWhatTheUserWrote() {
        Harness.assertSays(
                Harness.fault(
                        TOY,
                        AT
                                + "inputs={efect: {a: continue}, baseline: {a: {method: revrt}, b: {method: revert}, c: []}}",
                        AT + "break_even={input: effect, to: nowhere}"),
                "Did you mean 'effect'",
                "Did you mean 'revert'",
                "'to' is missing",
                "'c' is empty",
                "nowhere",
                "--set:1:",
                "--set:2:");
        Harness.assertSays(
                Harness.fault(TOY, "analyses.extrapolations={}", "decision={}"), "nothing to compare", "threshold");
        Harness.assertSays(Harness.fault(TOY, AT + "inputs={effect: {method: hold}}"), "each with a name");
        Harness.assertSays(Harness.fault(TOY, BREAK_EVEN, "horizon=5"), "no durations to search");
        Harness.assertSays(
                Harness.fault(TOY, AT + "inputs={baseline: {odd: {method: scale, by: -1}}}"), "under baseline: odd");
        Harness.assertSays(
                Harness.fault(
                        TOY,
                        "variables.x={value: 1, evidence: 1}",
                        AT + "inputs={x: {a: hold}, effect: {a: hold}, baseline: {a: hold}}"),
                "one input or two");
    }

    @Test
    void theExampleRunsWithEveryScenario() {
        assertEquals(List.of(), Harness.run(TOY).warnings());
        Run run = Harness.run(TOY, "@compare", "@triage", "@three_futures", "analyses.psa.draws=50");
        assertEquals(1859.01, run.number(AT + "cells.two_years.psa.incremental_net_benefit.new"), 0.01);
        assertEquals(List.of(), run.warnings());
        assertEquals(
                List.of(),
                Harness.run(TOY, "@uncertain_duration", "analyses.psa.draws=500")
                        .warnings());
    }
}
