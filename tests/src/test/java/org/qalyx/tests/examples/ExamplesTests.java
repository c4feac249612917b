package org.qalyx.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;

/**
 * The examples against their sources, which each model file cites. Values are the published ones or, where a comment
 * says so, those of an independent implementation. Sampled values may be four standard errors off.
 */
class ExamplesTests {
    private static final String FEW_DRAWS = "analyses.psa.draws=20";

    @Test
    void hivMatchesTheWorkbook() {
        var run = Harness.run(Harness.example("hiv"));
        assertClose(44663.453564, run.number("base_case.totals.monotherapy.cost"));
        assertClose(7.9912066458, run.number("base_case.totals.monotherapy.life_years"));
        assertClose(50601.651331, run.number("base_case.totals.combination.cost"));
        assertClose(6275.9556035, run.number("base_case.incremental.combination.icer"));
        assertEquals(List.of(), run.warnings());
        // Recomputed independently from 400,000 draws.
        assertSampled(44673, 18062, run.number("analyses.psa.mean.monotherapy.cost"));
        assertSampled(5906.5, 1768, run.number("analyses.psa.differences.combination.monotherapy.cost.mean"));
        assertSampled(0.93222, 0.170, run.number("analyses.psa.incremental.combination.effect"));
        assertSampled(0.9428, 0.232, run.number("analyses.psa.probability_best.combination"));
        assertSampled(62.96, 365, run.number("analyses.psa.evpi"));
    }

    @Test
    void hivScenariosMatchAnIndependentImplementation() {
        assertClose(6307.432530, icer("hiv", "combination", "@half_cycle_life_years", FEW_DRAWS));
        assertClose(5976.586443, icer("hiv", "combination", "@lifelong_combination", FEW_DRAWS));
    }

    @Test
    void hipReplacementMatchesTheWorkbooks() {
        var run = Harness.run(Harness.example("hip-replacement"));
        assertClose(512.43465834, run.number("base_case.totals.standard.cost"));
        assertClose(14.653189615, run.number("base_case.totals.standard.qaly"));
        assertClose(2198.4866649, run.number("base_case.incremental.np1.icer"));
        assertClose(45270.577968, run.number("base_case.incremental.np2.icer"));
        assertEquals("np1", run.value("base_case.best"));
        assertEquals(List.of(), run.warnings());
        // Recomputed independently from 131,072 Sobol points.
        assertSampled(515.009, 43.9, run.number("analyses.psa.mean.standard.cost"));
        assertSampled(14.70040, 0.558, run.number("analyses.psa.mean.np2.qaly"));
        assertSampled(0.7426, 0.437, run.number("analyses.psa.probability_best.np1"));
        assertSampled(41.51, 108, run.number("analyses.psa.evpi"));
    }

    @Test
    void hipScenariosMatchAnIndependentImplementation() {
        var two = Harness.run(Harness.example("hip-replacement"), "@two_prostheses");
        assertSampled(24.153, 41.1, two.number("analyses.psa.evpi"));
        var groups = Harness.run(Harness.example("hip-replacement"), "@by_age_and_sex", FEW_DRAWS);
        assertEquals("dominated", groups.value("subgroups.woman_40.base_case.incremental.standard.status"));
        assertClose(35511.92918, groups.number("subgroups.woman_80.base_case.incremental.np1.icer"));
        assertClose(3420.467211, groups.number("subgroups.man_40.base_case.incremental.np2.icer"));
        assertClose(415.2842528, groups.number("subgroups.man_60.base_case.incremental.np1.icer"));
        assertClose(289460.7354, groups.number("subgroups.man_80.base_case.incremental.np2.icer"));
    }

    @Test
    void migraineMatchesAnIndependentImplementation() {
        // The published ICER, from rounded pathways, is 29,366.
        var run = Harness.run(Harness.example("migraine"));
        assertClose(22.05805736, run.number("base_case.totals.sumatriptan.cost"));
        assertClose(0.201275956 / 365, run.number("base_case.totals.caffeine.qaly"));
        assertClose(29363.02288, run.number("base_case.incremental.sumatriptan.icer"));
        assertEquals(List.of(), run.warnings());
        assertClose(58457.68478, icer("migraine", "sumatriptan", "@less_relief"));
        assertClose(19618.75731, icer("migraine", "sumatriptan", "@more_relief"));
    }

    @Test
    void sunitinibMatchesAnIndependentImplementation() {
        // The published ICER, a mean over draws, is 42,877.
        var run = Harness.run(Harness.example("sunitinib"));
        assertClose(5226.4192065, run.number("base_case.totals.supportive_care.cost"));
        assertClose(36219.618397, run.number("base_case.totals.sunitinib.cost"));
        assertClose(0.96722821559, run.number("base_case.totals.sunitinib.qaly"));
        assertEquals(8.50871, run.number("base_case.totals.sunitinib.progression_free_months"), 5e-6);
        assertEquals(42913, run.number("base_case.incremental.sunitinib.icer"), 0.5);
        assertEquals(List.of(), run.warnings());
        // Recomputed with NumPy from 400,000 draws.
        assertSampled(33033, 8932, run.number("analyses.psa.incremental.sunitinib.cost"));
        assertSampled(0.7115, 0.453, run.number("analyses.psa.probability_best.sunitinib"));
        assertSampled(398.7, 878, run.number("analyses.psa.evpi"));
        assertEquals(41965, icer("sunitinib", "sunitinib", "@five_years", FEW_DRAWS), 0.5);
        assertEquals(55973, icer("sunitinib", "sunitinib", "@corrected", FEW_DRAWS), 0.5);
    }

    private static double icer(String example, String strategy, String... overrides) {
        return Harness.run(Harness.example(example), overrides).number("base_case.incremental." + strategy + ".icer");
    }

    private static void assertClose(double expected, double found) {
        assertEquals(expected, found, 1e-8 * expected);
    }

    /** The examples take 10,000 draws. */
    private static void assertSampled(double expected, double sd, double found) {
        assertEquals(expected, found, 4 * sd / 100);
    }
}
