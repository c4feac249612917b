package org.qalyx.tests.nested;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Valuation;
import org.qalyx.tests.Harness;
import org.qalyx.tests.correlation.Probe;

/** If the expected net benefit given the group is normal with mean 0 and deviation s, EVPPI is s / sqrt(2 pi). */
class NestedEstimatorTest {
    private static final double UNIT = 1 / Math.sqrt(2 * Math.PI);

    private record Asked(Simulation simulation, Optional<Model> model, List<Double> thresholds, Context context)
            implements Inquiry {
        @Override
        public boolean isDiscrete(String parameter) {
            return false;
        }
    }

    @Test
    void everyThresholdMatchesTheClosedForm() {
        Valuation valuation = value(4000, 200, List.of("x"));
        assertNear(UNIT, valuation, 0);
        assertNear(3 * UNIT, valuation, 1);
        // The positive part of a standard normal has variance 1/2 - 1/(2 pi).
        assertEquals(Math.sqrt((0.5 - UNIT * UNIT) / 4000), valuation.errors().get(0), 0.001);
        assertEquals(List.of(), valuation.notes());
    }

    @Test
    void aPriceMovesTheDecisionBetweenThresholds() {
        // With x + 1 for 2, the value at k is k L(|k - 2| / k), where L(1) = 0.083315 and L(1/3) = 0.254236.
        Valuation valuation = value(4000, 100, List.of("x"), "strategies.new={gain: x + 1 + y / 10, price: 2}");
        assertNear(0.083315, valuation, 0);
        assertNear(3 * 0.254236, valuation, 1);
    }

    @Test
    void aCorrelatedPartnerAddsItsExpectation() {
        double r = 2 * StrictMath.sin(Math.PI * 0.6 / 6);
        assertNear((1 + r) * UNIT, value(3000, 60, List.of("x"), "correlations=[{between: [x, y], rank: 0.6}]"), 0);
    }

    @Test
    void aShortPsaIsReplacedByFreshDraws() {
        assertNear(Math.sqrt(2) * UNIT, value(4000, 1000, List.of("x", "y"), "analyses.psa.draws=10"), 0);
    }

    @Test
    void innerDrawsHaveFreshPatients() {
        // Means of 100 patients add a variance of 25 / 100; a shared patient would add far more.
        Valuation valuation = value(
                2000,
                100,
                List.of("x"),
                "horizon=1 year",
                "analyses.psa.draws=2",
                "outcomes={cost: {discount: 0}, qaly: {discount: 0}}",
                "strategies.new.gain=x + luck",
                "structure={type: microsim, cycle: 1 year, patients: 1000, start: alive,"
                        + " attributes: {luck: {distribution: normal, mean: 0, se: 5}}, states: {alive: {on_entry: {qaly: gain}}}}");
        assertNear(Math.sqrt(1.25) * UNIT, valuation, 0);
        assertEquals((Math.sqrt(1.25) - 1) * UNIT, bias(valuation), 0.015);
    }

    @Test
    void pureNoiseIsCalledBias() {
        Valuation valuation = value(4000, 25, List.of("x"), "strategies.new.gain=y");
        assertNear(UNIT / 5, valuation, 0);
        assertEquals(UNIT / 5, bias(valuation), 0.015);
    }

    @Test
    void badSizesAndAMissingModelAreRefused() {
        Harness.assertSays(
                assertThrows(InputException.class, () -> value(1, 3, List.of("x")))
                        .getMessage(),
                "2 outer",
                "4 inner");
        Harness.assertSays(
                assertThrows(InputException.class, () -> value(100_000, 100_000, List.of("x")))
                        .getMessage(),
                "evppi_evaluations");
        Harness.assertSays(
                assertThrows(
                                InputException.class,
                                () -> Probe.ask(context -> estimate(context, Optional.empty(), 10, 10, List.of("x"))))
                        .getMessage(),
                "come without one");
    }

    private static Valuation value(int outer, int inner, List<String> group, String... overrides) {
        return Probe.ask(context -> estimate(context, Optional.of(context.model()), outer, inner, group), overrides);
    }

    private static Valuation estimate(
            AnalysisContext context, Optional<Model> model, int outer, int inner, List<String> group) {
        Setting place = context.model().source();
        EvppiEstimator nested = context.plugins().find(EvppiEstimator.class, "nested", place);
        return nested.estimate(
                Arguments.of(nested.signature(), Map.of("outer", outer, "inner", inner)),
                new Asked(context.simulation(), model, List.of(1.0, 3.0), context),
                group,
                context.random(),
                place);
    }

    private static double bias(Valuation valuation) {
        Matcher amount = Pattern.compile("upward by about ([0-9.]+)")
                .matcher(valuation.notes().toString());
        assertTrue(amount.find(), valuation::toString);
        return Double.parseDouble(amount.group(1));
    }

    private static void assertNear(double expected, Valuation valuation, int threshold) {
        double error = valuation.errors().get(threshold);
        assertTrue(error < 0.06 * expected, valuation::toString);
        assertEquals(expected, valuation.values().get(threshold), 3.5 * error);
    }
}
