package org.qalyx.methods.fitting.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.methods.fitting.diagnostics.Samples.number;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.SurvivalData;

class CoxReportTest {
    private static Result cox(SurvivalData data, double[]... design) {
        Result result = new Result("");
        CoxReport.describe(data, List.of("a", "b").subList(0, design.length), design, result);
        return result;
    }

    private static double[] column(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    @Test
    void matchesAClosedForm() {
        // L = r / (2r + 1) * 1 / (r + 1), which is greatest at r^2 = 1/2.
        Result result = cox(Samples.of(1, 2, 3), new double[] {1, 0, 1});
        assertEquals(Math.sqrt(0.5), number(result.at("terms", "a"), "hazard_ratio"), 1e-9);
    }

    @Test
    void matchesROnTheLeukaemiaTrial() {
        // coxph and cox.zph of R's survival 3.5-3.
        SurvivalData data = Samples.of(column(42, i -> i < 21 ? Samples.TREATED[i] : Samples.PLACEBO[i - 21]));
        Result result = cox(data, column(42, i -> i < 21 ? 0 : 1));
        assertEquals(1.57212514883, number(result.at("terms", "a"), "coefficient"), 1e-8);
        assertEquals(0.41239671771, number(result.at("terms", "a"), "se"), 1e-8);
        assertEquals(-85.00842457737, number(result, "log_likelihood"), 1e-8);
        assertEquals(0.87981289496, number(result.at("proportional_hazards"), "p"), 1e-7);
        double[] residuals = result.charts().get(0).series().get(0).y();
        assertEquals(2.4672548406, residuals[0], 1e-7);
        assertEquals(4.7613367660, Math.max(residuals[28], residuals[29]), 1e-7);
        assertTrue(result.sentences().get(0).contains("no evidence against"));
    }

    @Test
    void matchesRWithTiesLateEntryAndWeights() {
        // R's survival 3.5-3: coxph(robust = FALSE), and cox.zph on the weighted Kaplan-Meier scale.
        double[] entries = column(60, i -> i % 3 == 0 ? i % 7 : 0);
        double[] times = column(60, i -> entries[i] + 1 + (i * i * 7 + i) % 13);
        boolean[] events = Samples.of(column(60, i -> i % 5 == 0 ? -1 : 1)).events();
        SurvivalData data = new SurvivalData(entries, times, events, column(60, i -> 0.5 + i % 4 / 2.0));
        Result result = cox(data, column(60, i -> i % 2), column(60, i -> 40 + i * 11 % 23));
        assertEquals(0.061468627855, number(result.at("terms", "a"), "coefficient"), 1e-8);
        assertEquals(-0.021452115545, number(result.at("terms", "b"), "coefficient"), 1e-8);
        assertEquals(0.020655534051, number(result.at("terms", "b"), "se"), 1e-8);
        assertEquals(-194.687664168907, number(result, "log_likelihood"), 1e-8);
        assertEquals(0.81200015453, number(result.at("terms", "a", "proportional_hazards"), "chi_square"), 1e-7);
        assertEquals(1.21494341152, number(result.at("terms", "b", "proportional_hazards"), "chi_square"), 1e-7);
        assertEquals(0.37944023064, number(result.at("proportional_hazards"), "p"), 1e-7);
        assertTrue(result.warnings().get(0).contains("weight"));
    }

    @Test
    void findsHazardsThatCross() {
        Random random = new Random(1);
        double[] times = column(400, i -> StrictMath.pow(-StrictMath.log(random.nextDouble()), i % 2 == 0 ? 1.5 : 0.5));
        Result result = cox(Samples.of(times), column(400, i -> i % 2));
        assertTrue(result.sentences().get(0).contains("change with time for a (p < 0.001)"));
    }

    @Test
    void warnsInsteadOfGivingNumbers() {
        Result noEvents = cox(Samples.of(1, 2, 3, -2, -4, -5), new double[] {0, 0, 0, 1, 1, 1});
        assertTrue(noEvents.warnings().get(0).contains("'a' heading for zero"));
        assertFalse(noEvents.values().containsKey("terms"));
        Result ordered = cox(Samples.of(column(200, i -> i + 1)), column(200, i -> -i));
        assertTrue(ordered.warnings().get(0).contains("monotone"));
        Result constant = cox(Samples.of(1, 2, 3), new double[] {0.1, 0.1, 0.1});
        assertTrue(constant.warnings().get(0).contains("constant"));
    }

    @Test
    void tinySamplesGiveNumbersExactlyWhenTheMaximumIsFinite() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            int size = 2 + random.nextInt(7);
            SurvivalData data = Samples.of(column(size, i -> (1 + random.nextInt(4)) * (i % 3 == 2 ? -1 : 1)));
            double[] arm = column(size, i -> random.nextInt(2));
            // It is finite if each arm has an event while someone in the other is at risk.
            boolean finite = IntStream.of(0, 1)
                    .allMatch(group -> IntStream.range(0, size)
                            .filter(i -> arm[i] == group && data.events()[i])
                            .anyMatch(i -> IntStream.range(0, size)
                                    .anyMatch(j -> arm[j] != group && data.times()[j] >= data.times()[i])));
            assertEquals(finite, cox(data, arm).values().get("converged"), "trial " + trial);
        }
    }
}
