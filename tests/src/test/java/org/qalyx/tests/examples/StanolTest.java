package org.qalyx.tests.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/**
 * The published results cannot be rebuilt, so expected values are recomputed independently: the posterior on a fine grid,
 * and the cohort and 400,000 draws in NumPy.
 */
class StanolTest {
    private static final Path MODEL = Harness.example("stanol");
    private static final String FEW_DRAWS = "analyses.psa.draws=20";
    private static final String ICER = "base_case.incremental.stanol_spread.icer";
    private static final String POOLED = "evidence.reduction.";

    @Test
    void poolsStanolAloneAndCarriesItIntoTheDecision() {
        Run run = Harness.run(MODEL);
        assertPooled(run, 0.4234, 0.3696, 0.4786);
        assertEquals(11547.448988, run.number(ICER), 1e-4);
        assertEquals(0.095045, run.number("analyses.psa.incremental.stanol_spread.effect"), 4 * 0.0234 / 100);
        assertEquals(0.9555, run.number("analyses.psa.probability_best.stanol_spread"), 4 * 0.206 / 100);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void aNewSettingIsLessCertain() {
        Run run = Harness.run(MODEL, "@new_setting");
        assertEquals(0.0657533, run.number(POOLED + "prediction.se"), 1e-6);
        assertEquals(0.9336, run.number("analyses.psa.probability_best.stanol_spread"), 4 * 0.249 / 100);
    }

    @Test
    void scenariosChangeTheEvidenceOrThePriors() {
        Run statin = Harness.run(MODEL, "@with_statin", FEW_DRAWS);
        assertPooled(statin, 0.4160, 0.2314, 0.5905);
        assertEquals(11760.503655, statin.number(ICER), 1e-3);
        assertEquals(
                11578.088154, Harness.run(MODEL, "@default_priors", FEW_DRAWS).number(ICER), 1e-3);
        assertEquals(
                13578.723166, Harness.run(MODEL, "@published_effect", FEW_DRAWS).number(ICER), 1e-4);
    }

    @Test
    void aFurtherTrialUpdatesTheDecision() throws IOException {
        Path copy = Harness.file(Files.readString(MODEL));
        Files.writeString(
                copy.resolveSibling("stanol-alone.csv"),
                Files.readString(MODEL.resolveSibling("stanol-alone.csv"))
                        + "New,parallel,200,200,400,50,8,2,0,0.05\n");
        assertEquals(12400.774102, Harness.run(copy, FEW_DRAWS).number(ICER), 1e-4);
    }

    private static void assertPooled(Run run, double mean, double lower, double upper) {
        assertEquals(mean, run.number(POOLED + "estimate"), 1e-4);
        assertEquals(lower, run.number(POOLED + "lower"), 1e-4);
        assertEquals(upper, run.number(POOLED + "upper"), 1e-4);
    }
}
