package org.qalyx.core.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.qalyx.api.RandomStream;
import org.qalyx.api.survival.SurvivalData;

class ProductLimitTest {
    @Test
    void agreesWithCountingEachRiskSet() {
        RandomStream random = RandomStream.seeded(3);
        int size = 200;
        SurvivalData data = new SurvivalData(new double[size], new double[size], new boolean[size], new double[size]);
        for (int i = 0; i < size; i++) {
            data.entries()[i] = Math.floor(4 * random.nextDouble());
            data.times()[i] = data.entries()[i] + Math.ceil(20 * random.nextDouble());
            data.events()[i] = data.times()[i] < 18 && random.nextDouble() < 0.7;
            data.weights()[i] = 0.1 + random.nextDouble();
        }
        ProductLimit table = ProductLimit.of(data);
        assertEquals(17, table.size());
        double survival = 1;
        double greenwood = 0;
        for (int time = 1; time <= 17; time++) {
            double atRisk = 0;
            double events = 0;
            for (int i = 0; i < size; i++) {
                atRisk += data.entries()[i] < time && time <= data.times()[i] ? data.weights()[i] : 0;
                events += data.events()[i] && data.times()[i] == time ? data.weights()[i] : 0;
            }
            survival *= 1 - events / atRisk;
            greenwood += events / (atRisk * (atRisk - events));
            assertEquals(atRisk, table.atRisk()[time - 1], 1e-11);
            assertEquals(survival, table.survivalAt(time + 0.5), 1e-13);
            assertEquals(survival * survival * greenwood, table.variance()[time - 1], 1e-14);
        }
    }

    @Test
    void survivalEndsAtExactlyZeroWhateverTheWeights() {
        ProductLimit table = ProductLimit.of(new SurvivalData(
                new double[] {0, 1.5, 1.5, 1.5},
                new double[] {1, 2, 3, 4},
                new boolean[] {true, true, true, true},
                new double[] {0.7, 0.1, 0.2, 0.3}));
        assertEquals(0, table.survival()[0]);
        assertEquals(0, table.variance()[3]);
    }
}
