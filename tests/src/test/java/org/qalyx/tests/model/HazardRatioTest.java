package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Expected values are the integrals in closed form. */
class HazardRatioTest {
    private static double cumulativeHazard(String base, String ratio, double time) {
        return Models.value(
                "-log(survival(treated, " + time + "))",
                "curves.life=" + base,
                "curves.treated={base: life, hazard_ratio: '" + ratio + "'}");
    }

    @Test
    void multipliesByAConstant() {
        assertEquals(0.5, cumulativeHazard("{family: weibull, shape: 2, scale: 10}", "two", 5), 1e-13);
    }

    @Test
    void integratesASmoothRatioAgainstAHazardThatIsInfiniteAtZero() {
        // The integral of (1 + t) 0.5 t^-0.5 is t^0.5 + t^1.5 / 3.
        assertEquals(12, cumulativeHazard("{family: weibull-ph, shape: 0.5, scale: 1}", "1 + time", 9), 1e-8);
    }

    @Test
    void seesABriefSpike() {
        String ratio = "if(time > 3.3 and time < 3.301, 1000, 1)";
        assertEquals(0.1 * (5 + 0.999), cumulativeHazard("{family: exponential, rate: 0.1}", ratio, 5), 1e-9);
    }

    @Test
    void findsJumpsAndBendsThatCannotBeForeseen() {
        String base = "{family: exponential, rate: 1}";
        assertEquals(5 + (5 - Math.sqrt(2)), cumulativeHazard(base, "if(time^2 < 2, 1, 2)", 5), 1e-8);
        assertEquals(0.7 * 0.7 / 2 + 0.7 * 4.3, cumulativeHazard(base, "min(time, 0.7)", 5), 1e-8);
    }

    @Test
    void convertsUnits() {
        assertEquals(2 * 24 * 0.01, cumulativeHazard("{family: exponential, rate: 0.01, unit: months}", "2", 2), 1e-13);
        Harness.assertSays(
                Models.fault("0", "curves.life={family: weibull, shape: 1, scale: 6 months, unit: months}"),
                "in months already");
    }

    @Test
    void givesTheSameSurvivalWhateverTheCycle() {
        for (String cycle : List.of("1 year", "1 month", "2.5 years")) {
            Run run = Harness.run(
                    Models.MARKOV,
                    "structure.cycle=" + cycle,
                    "curves.c={family: gompertz, shape: 0.1, rate: p}",
                    "curves.d={base: c, hazard_ratio: 'if(time < 1.3, 0.5, exp(-0.1 * time))'}",
                    "structure.states.alive={to: {dead: {curve: d}}}",
                    "structure.states.dead={on_entry: {cost: 1}}");
            double expected = 0.5 * (Math.exp(0.13) - 1) + 0.1 * 8.7;
            assertEquals(1 - Math.exp(-expected), run.number("base_case.totals.old.cost"), 1e-9, cycle);
        }
    }

    @Test
    void namesFaults() {
        String use = "survival(treated, 5)";
        Harness.assertSays(
                Models.fault(use, "curves.treated={base: life, hazard_ratio: 2 - time}"), "ratio is -", "at time");
        Harness.assertSays(Models.fault(use, "curves.treated={base: life, hazard_ratio: cycle}"), "cannot use 'cycle'");
        Harness.assertSays(Models.fault("0", "curves.life.shape=time"), "cannot change with time");
        Harness.assertSays(Models.fault("0", "curves.life.shape=two - 3"), "'shape' is -1");
        Harness.assertSays(Models.fault("0", "curves.life.family=weibul"), "Did you mean 'weibull'", "gompertz");
    }
}
