package org.qalyx.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** The analyses of the long term on patient-level engines, for an effect that either stops after two years or lasts. */
class LongTermOnPatientsTests {
    private static final int PATIENTS = 1000;
    /** A year of life is worth 19,000 net, and the years gained vary between patients with an SD below 2.2. */
    private static final double ERROR = 19000 * 2.2 / Math.sqrt(PATIENTS);

    private static final double LASTS = lead(10);
    private static final double STOPS = lead(2);

    /** The closed form of the incremental net benefit in continuous time, if the effect ends at a given time. */
    private static double lead(double end) {
        double alive = StrictMath.exp(-0.1 * end);
        double treated = (1 - alive) / 0.1 + alive * (1 - StrictMath.exp(-0.2 * (10 - end))) / 0.2;
        return 19000 * (treated - (1 - StrictMath.exp(-2)) / 0.2) - 22000;
    }

    private static Run run(String engine) {
        return Harness.run(
                Models.DECAY,
                "structure.type=" + engine,
                "structure.patients=" + PATIENTS,
                "strategies.new={price: 22000, ratio: effect}",
                "variables.effect={value: 0.5, evidence: 2 years, uncertainty: {method: choice, options: {"
                        + "lasts: {weight: 2, extrapolation: continue}, stops: {weight: 1, extrapolation: {method: revert, to: 1}}}}}",
                "analyses={psa: {draws: 24}, net-benefit-over-time: {}, triage: {}, temporal-audit: {},"
                        + " extrapolations: {inputs: {effect: {stops: {method: revert, to: 1}}}},"
                        + " value-of-waiting: {incidence: 100, reveal_after: 2, investment: 1000000}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"microsim", "des"})
    void theyAgreeWithTheClosedForm(String engine) {
        Run run = run(engine);
        double[] choices = run.report().simulation().orElseThrow().draws().column("effect.choice");
        double lasting = Arrays.stream(choices)
                        .filter(choice -> choice == Arrays.stream(choices).min().orElseThrow())
                        .count()
                / 24.0;
        assertTrue(lasting > 0.5 && lasting < 1);
        // The yearly cycle of microsim is worth about 200.
        double ofMeans = 4 * ERROR / Math.sqrt(24) + 200;

        String course = "analyses.net-benefit-over-time.";
        assertEquals(LASTS, run.number(course + "net_benefit.new"), 4 * ERROR);
        assertEquals(
                lasting * LASTS + (1 - lasting) * STOPS, run.number(course + "probabilistic.net_benefit.new"), ofMeans);
        // The lead is -2,900 at year 6, and 1,800 at year 7.
        assertEquals(7, run.number(course + "break_even.new"), 1);

        assertEquals(STOPS, run.number("analyses.extrapolations.cells.stops.psa.incremental_net_benefit.new"), ofMeans);
        assertEquals(true, run.value("analyses.extrapolations.cells.stops.base_case.differs"));
        assertEquals("temporal-uncertainty-matters", run.value("analyses.triage.verdict"));

        assertEquals(0, run.number("analyses.temporal-audit.steps.0.evpi"));
        assertEquals(-(1 - lasting) * STOPS, run.number("analyses.temporal-audit.steps.1.evpi"), ofMeans);
        assertEquals(lasting, run.number("analyses.value-of-waiting.probability"), 1e-12);
    }
}
