package org.qalyx.tests.partitioned;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;

/** What a partitioned-survival model refuses, and what it then says. */
class FaultTests {
    @Test
    void oneStateIsTooFew() {
        Harness.assertSays(fault("structure.states={alive: {}}"), "at least two states");
    }

    @Test
    void faultsInTheStatesAreReportedTogether() {
        Harness.assertSays(
                fault("structure.states={a: {untill: pfs, per_year: {qalys: 1}}, b: {until: oss, to: {c: 1}},"
                        + " c: {until: os}}"),
                "'a' has no 'until'",
                "'untill' is not known",
                "'qalys' is not one of the model's outcomes",
                "'oss'",
                "has no exits",
                "The last state, 'c'");
    }

    @Test
    void untilNeedsACurve() {
        Harness.assertSays(fault("structure.states.stable.until=r_pfs"), "stable.until", "not a curve");
    }

    @Test
    void movesThatTheCurvesDoNotDetermineCannotBePaid() {
        Harness.assertSays(fault("structure.states.progressed.on_entry.cost=1"), "not how many arrive", "on_exit");
        Harness.assertSays(fault("structure.states.progressed.on_exit.cost=1"), "how many leave 'progressed'");
        Harness.assertSays(fault("structure.states.dead.on_exit.cost=1"), "nobody leaves 'dead'");
    }

    @Test
    void onlyTheFirstStateHasAClock() {
        for (String place : List.of("states.progressed.per_year", "states.dead.on_entry", "per_cycle")) {
            Harness.assertSays(
                    fault("variables.fading=exp(-state_time)", "structure." + place + ".cost=fading"),
                    "only in its first state",
                    "'markov'");
        }
    }

    @Test
    void aFormulaWithoutAValueNamesTheCycle() {
        Harness.assertSays(fault("structure.states.progressed.per_year.cost=log(3 - time)"), "log", "cycle 4");
    }

    @Test
    void aCurveWithoutAValueNamesTheCycle() {
        Harness.assertSays(
                fault(
                        "curves.broken={base: os, hazard_ratio: sqrt(2 - time)}",
                        "structure.states.progressed.until=broken"),
                "cycle 3");
    }

    private static String fault(String... overrides) {
        return Harness.fault(Models.THREE_STATES, overrides);
    }
}
