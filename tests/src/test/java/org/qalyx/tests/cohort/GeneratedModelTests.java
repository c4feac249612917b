package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Properties that hold for any model. */
class GeneratedModelTests {
    private static final int MODELS = 300;

    @Test
    void nobodyIsLostAndTotalsEqualTheNaiveOnes() {
        for (int seed = 0; seed < MODELS; seed++) {
            GeneratedModel model = new GeneratedModel(seed);
            Run run = Harness.run(model.yaml(), model.overrides());
            String context = "seed " + seed + "\n" + model.yaml();
            assertEquals(GeneratedModel.CYCLES * GeneratedModel.DT, Models.qaly(run), 1e-12, context);
            double expected = NaiveCohort.cost(model);
            assertEquals(expected, Models.cost(run), 1e-12 * expected, context);
        }
    }
}
