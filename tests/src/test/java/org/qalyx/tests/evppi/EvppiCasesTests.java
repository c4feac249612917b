package org.qalyx.tests.evppi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.RandomStream;
import org.qalyx.core.numerics.Variates;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class EvppiCasesTests {
    /** Mahon (2014), Table 51, risk group 1. The example is a calibrated rebuild, so it agrees only to about 80. */
    @Test
    void rita3AgreesWithThePublishedValues() {
        var run = Harness.run(
                Harness.example("rita3"),
                "subgroups={group_1: {share: 100%, age: 45, male: 0, diabetes: 0, previous_mi: 0, smoker: 0, pulse: 72, st_depression: 0, angina: 1, lbbb: 0}}",
                "analyses={psa: {draws: 2500}, evppi: {groups: {all: [temporal], effect: [effect.choice], gain: [utility_gain.choice], age: [beta_age], cost: [cost_step], recovery: [recovery], old: [old_age.choice]}}}");
        Map.of("all", 977.0, "effect", 128.0, "gain", 516.0).forEach((group, published) -> {
            String path = "analyses.evppi.groups." + group;
            assertEquals(published, run.number(path + ".value"), 80 + 2 * run.number(path + ".se"), group);
            assertEquals(true, run.value(path + ".above_zero"));
        });
        for (String group : List.of("age", "cost", "recovery", "old")) {
            assertEquals(0, run.number("analyses.evppi.groups." + group + ".value"), 5, group);
        }
        assertEquals(6, ((List<?>) run.value("analyses.evppi.groups.all.parameters")).size());
    }

    /** Net benefit is linear in the cost of a revision, so the other parameters can be averaged out first. */
    @Test
    void hipAgreesWithTheOneLoopShortcut() {
        Path model = Harness.example("hip-replacement");
        String threshold = "decision.threshold=2200";
        String psa = "analyses={psa: {draws: 10000}}";
        double free = lead(Harness.run(model, threshold, psa, "pin.c_revision=0"));
        double slope = lead(Harness.run(model, threshold, psa, "pin.c_revision=1")) - free;
        // The cost is a gamma with a mean of 5294 and a standard error of 1487.
        double scale = 1487.0 * 1487 / 5294;
        RandomStream random = RandomStream.seeded(1);
        double exact =
                DoubleStream.generate(() -> Math.max(0, free + slope * scale * Variates.gamma(5294 / scale, random)))
                                .limit(200_000)
                                .average()
                                .orElseThrow()
                        - Math.max(0, free + slope * 5294);
        var run = Harness.run(model, threshold, psa, "analyses.evppi={groups: {cost: [c_revision]}}");
        double error = run.number("analyses.evppi.groups.cost.se");
        assertEquals(exact, run.number("analyses.evppi.groups.cost.value"), 3 * error);
        assertTrue(error < exact / 5, () -> exact + " with an error of " + error);
    }

    private static double lead(Run run) {
        return run.number("analyses.psa.net_benefit.np1.monetary")
                - run.number("analyses.psa.net_benefit.standard.monetary");
    }
}
