package org.qalyx.tests.anova;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class NoiseWarningTests {
    private static final String SHARE = "analyses.psa.patient_noise.share";

    @Test
    void warnsWithTheShareAndTheRemedy() {
        Run run = Harness.run(Models.NOISY, "analyses.psa.draws=2000");
        // The noise of 25 patients equals the variance due to the parameters.
        assertEquals(0.5, run.number(SHARE), 0.065);
        Harness.assertSays(run.warnings().toString(), "%", "'anova'", "structure.patients to about");
    }

    @Test
    void noiseThatAllStrategiesShareDoesNotCount() {
        Run run = Harness.run(Models.NOISY, "analyses.psa.draws=200", "strategies.new.benefit=mean_gain");
        assertEquals(0, run.number(SHARE), 1e-9);
        assertFalse(run.warnings().toString().contains("noise"));
    }

    @Test
    void onePatientADrawCannotTell() {
        Run run = Harness.run(Models.NOISY, "analyses.psa.draws=200", "structure.patients=1");
        assertNull(run.value(SHARE));
        Harness.assertSays(run.warnings().toString(), "one patient a draw", "'anova'");
    }
}
