package org.qalyx.tests.evsi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;

/** The expected values are those of the normal closed form (Briggs, Claxton and Sculpher 2006, 7.1), for invented inputs. */
class EnbsTests {
    static final String MODEL = """
            format: 1
            name: Trial size
            outcomes: {cost: {}, qaly: {}}
            decision:
              threshold: 20000
              population: {incidence: 5000, horizon: 10, discount: 0.035, first_year: discounted}
            strategies:
              old: {gain: 0}
              new: {gain: benefit}
            parameters:
              benefit: {distribution: normal, mean: 0.05, se: 0.1}
              shared: {distribution: gamma, mean: 3000, se: 500}
            structure:
              type: tree
              start: result
              nodes:
                result: {on_entry: {qaly: gain, cost: shared}}
            analyses:
              psa: {draws: 2000}
              enbs:
                study: {design: normal, parameter: benefit, sd_by_arm: {new: 1.5, old: 1}}
                method: {method: normal, draws: 100}
                fixed_cost: 500000
                cost_per_patient: 1500
                extra_cost_by_arm: {new: 1000}
                duration: 0
            """;

    @Test
    void findsTheBestTrial() {
        var run = Harness.run(Harness.example("trial-size"), "analyses.psa.draws=1000");
        assertEquals(796, run.number("analyses.enbs.best.arms.new"));
        assertEquals(664, run.number("analyses.enbs.best.arms.old"));
        assertEquals(7859688.402, run.number("analyses.enbs.best.value"), 0.01);
        assertEquals(746, run.number("analyses.enbs.equal_arms.arms.old"));
        assertEquals(7834327.072, run.number("analyses.enbs.equal_arms.value"), 0.01);
        assertEquals(true, run.value("analyses.enbs.worthwhile"));
    }

    /** The exact ENBS is within 5% of its maximum for totals from about 1,000 to 2,100. */
    @Test
    void regressionFindsANearlyBestTrial() {
        var run = Harness.run(MODEL, "analyses.enbs.method=gam", "analyses.psa.draws=4000");
        assertEquals(7859688, run.number("analyses.enbs.best.value"), 3 * run.number("analyses.enbs.best.se"));
        assertEquals(1550, run.number("analyses.enbs.best.total"), 550);
    }

    @Test
    void valuesListedSizes() {
        var run = Harness.run(MODEL, "analyses.enbs.sizes=[1000, 50, 250]");
        assertEquals(28.64106997, run.number("analyses.enbs.sizes.50.evsi"), 1e-7);
        assertEquals(488215.1218, run.number("analyses.enbs.sizes.50.value"), 0.01);
        assertEquals(5508136.585, run.number("analyses.enbs.sizes.250.value"), 0.01);
        assertEquals(7589285.757, run.number("analyses.enbs.best.value"), 0.01);
        var uneven = Harness.run(MODEL, "analyses.enbs.sizes=[664]", "analyses.enbs.allocation={old: 166, new: 199}");
        assertEquals(7859688.402, uneven.number("analyses.enbs.best.value"), 0.01);
    }

    @Test
    void leavesOutThoseTreatedBeforeTheReportOnce() {
        double fromYearThree = IntStream.rangeClosed(3, 10)
                .mapToDouble(year -> 5000 / StrictMath.pow(1.035, year))
                .sum();
        String sizes = "analyses.enbs.sizes=[250]";
        assertEquals(fromYearThree, people(sizes, "analyses.enbs.duration=2 years"), 1e-6);
        assertEquals(fromYearThree, people(sizes, "analyses.enbs.duration=1", "analyses.enbs.recruitment=500"), 1e-6);
        assertEquals(fromYearThree + 2000 / 1.035 / 1.035, people("analyses.enbs.sizes=[4000]"), 1e-6);
        assertEquals(500 / 1.035, people(sizes, "analyses.enbs.enrolled=elsewhere") - people(sizes), 1e-6);
    }

    @Test
    void staysWithinThePatientsThatCanBeHad() {
        assertEquals(500, Harness.run(MODEL, "analyses.enbs.max_patients=500").number("analyses.enbs.best.total"));
        assertEquals(500, Harness.run(MODEL, "analyses.enbs.duration=0.1").number("analyses.enbs.best.total"));
    }

    @Test
    void saysWhenNoStudyPays() {
        assertEquals(
                false, Harness.run(MODEL, "analyses.enbs.fixed_cost=9000000").value("analyses.enbs.worthwhile"));
        assertEquals(
                false, Harness.run(MODEL, "analyses.enbs.fixed_cost=90000000").value("analyses.enbs.worthwhile"));
    }

    @Test
    void refusesBadInput() {
        Harness.assertSays(Harness.fault(MODEL, "decision={threshold: 20000}"), "how many people");
        Harness.assertSays(Harness.fault(MODEL, "analyses.enbs.duration=10"), "Nobody faces");
        Harness.assertSays(Harness.fault(MODEL, "analyses.enbs.extra_cost_by_arm={nwe: 1}"), "Did you mean 'new'");
        Harness.assertSays(Harness.fault(MODEL, "analyses.enbs.allocation={new: 1}"), "'old' is missing");
        Harness.assertSays(Harness.fault(MODEL, "analyses.enbs.sizes=[30000]"), "cannot be recruited");
        Harness.assertSays(Harness.fault(MODEL, "analyses.enbs.max_patients=1"), "smallest study");
        Harness.assertSays(Harness.fault(MODEL, "strategies.new.gain=benefit + benefit * benefit"), "linear", "gam");
        Harness.assertSays(
                Harness.fault(MODEL, "parameters.benefit={distribution: uniform, min: 0, max: 1}"), "normal prior");
    }

    private static double people(String... overrides) {
        return Harness.run(MODEL, overrides).number("analyses.enbs.best.people");
    }
}
