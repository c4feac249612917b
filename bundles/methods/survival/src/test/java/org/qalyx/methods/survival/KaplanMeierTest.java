package org.qalyx.methods.survival;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.RandomStream;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFit;

class KaplanMeierTest {
    private static final double[] NONE = {};

    private final KaplanMeier family = new KaplanMeier();

    @Test
    void theEstimateStepsAtEvents() {
        // By definition S is 4/5, then 4/5 x 3/4, then 3/5 x 1/2.
        SurvivalFit fit = estimate(Families.data(0, 2, -2, 5, -7));
        Curve curve = fit.curve(fit.coefficients().baseValues(), NONE);
        assertEquals(0, curve.cumulativeHazard(0));
        assertEquals(-Math.log(0.8), curve.cumulativeHazard(1.99), 1e-15);
        assertEquals(-Math.log(0.6), curve.cumulativeHazard(2), 1e-15);
        assertEquals(-Math.log(0.6) / 2, curve.hazard(1), 1e-15);
        assertEquals(Math.log(2) / 3, curve.hazard(2), 1e-15);
        assertEquals(0, curve.hazard(5));
        assertEquals(7, curve.knownUntil());
        assertEquals(
                Double.POSITIVE_INFINITY,
                estimate(Families.data(1, 2)).curve(new double[] {0.3}, NONE).knownUntil());
    }

    @Test
    void drawsHaveTheMomentsOfAProductOfBetas() {
        // Without censoring the product of the betas is itself Beta(survivors, events): here Beta(6, 4).
        SurvivalFit fit = estimate(Families.data(1, 2, 2, 3, -4, -4, -4, -4, -4, -4));
        RandomStream random = RandomStream.seeded(1);
        double[] draw = new double[1];
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < 20_000; i++) {
            fit.coefficients().sample(random, draw);
            double survival = Math.exp(-fit.curve(draw, NONE).cumulativeHazard(3));
            sum += survival;
            squares += (survival - 0.6) * (survival - 0.6);
        }
        assertEquals(0.6, sum / 20_000, 0.004);
        assertEquals(0.24 / 11, squares / 20_000, 0.001);
        assertEquals(
                fit.curve(draw, NONE).cumulativeHazard(3), fit.curve(draw, NONE).cumulativeHazard(3.5));
    }

    @Test
    void anEmptiedRiskSetIsReported() {
        SurvivalData late = new SurvivalData(
                new double[] {0, 2}, new double[] {1, 3}, new boolean[] {true, false}, new double[] {1, 1});
        assertTrue(estimate(late).warnings().get(0).contains("entered later"));
        assertEquals(List.of(), estimate(Families.data(1, 2)).warnings());
    }

    @Test
    void faultsAreNamed() {
        double[] times = {1, 2};
        Families.assertFault(
                "rises from 0.5 to 0.6",
                () -> Families.curve(family, Map.of("times", times, "survival", new double[] {0.5, 0.6})));
        Families.assertFault(
                "'survival' has 1", () -> Families.curve(family, Map.of("times", times, "survival", new double[1])));
        Families.assertFault(
                "estimated from data",
                () -> family.estimate(Families.given(family, Map.of("times", times)), Families.data(1)));
    }

    private SurvivalFit estimate(SurvivalData data) {
        return family.estimate(Families.given(family, Map.of()), data);
    }
}
