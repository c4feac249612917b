package org.qalyx.tests.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.tests.external.Tables.file;
import static org.qalyx.tests.external.Tables.voi;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Run;

/** Tables of Briggs, Claxton and Sculpher, Decision Modelling for Health Economic Evaluation (2006). */
class PublishedTests {
    /** Tables 6.1 and 6.2. */
    private static final String NET_BENEFITS = """
            A,B,C,D
            9,12,14,8
            12,10,8,7
            14,20,15,12
            11,10,12,9
            14,13,11,10
            """;
    /** Table 5.4. */
    private static final String REFLUX_DRAWS = """
            A_weeks,A_cost,B_weeks,B_cost,C_weeks,C_cost,D_weeks,D_cost,E_weeks,E_cost,F_weeks,F_cost
            43.96,714,47.00,1116,41.78,649,38.95,825,46.05,738,46.49,959
            44.34,642,47.18,1085,40.92,671,39.63,799,45.50,753,46.60,936
            44.37,695,47.22,1100,42.33,634,39.54,822,46.29,727,46.29,982
            44.17,667,47.10,1097,40.82,679,39.02,816,45.47,762,46.43,949
            44.01,676,47.12,1091,42.17,622,39.03,799,45.94,726,46.40,948
            44.14,709,47.42,1079,41.10,693,39.62,813,45.69,773,46.56,961
            44.21,692,47.26,1109,41.69,656,39.42,807,46.06,740,46.72,950
            44.41,719,46.99,1130,41.59,681,39.09,840,46.06,766,46.51,978
            44.27,693,47.18,1088,40.69,717,40.72,804,45.36,796,46.68,950
            44.59,651,47.46,1083,40.66,717,39.39,809,45.35,792,46.66,953
            """;
    /** Table 2.1. */
    private static final String REFLUX_MEANS = "678,44.22,1093,47.18,657,41.59,805,39.40,748,45.83,955,46.46\n";

    @Test
    void evpiOfFiveDraws() {
        Path costs = file("A,B,C,D\n" + "0,0,0,0\n".repeat(5));
        Path effects = file(NET_BENEFITS);
        Run all = voi("costs", costs, "effects", effects, "threshold", 1);
        assertEquals(1.4, all.number("evpi"), 1e-12);
        assertEquals("B", all.value("best"));
        assertEquals(0.2, all.number("probability_best.B"), 1e-12);
        Run two = voi(
                "costs",
                costs,
                "effects",
                effects,
                "threshold",
                1,
                "strategies",
                List.of("A", "B"),
                "prevalence",
                1000);
        assertEquals(0.8, two.number("evpi"), 1e-12);
        assertEquals(0.6, two.number("probability_best.A"), 1e-12);
        assertEquals(800, two.number("population.evpi"), 1e-9);
    }

    @Test
    void refluxFrontier() {
        Run run = voi(
                "psa_file",
                file("Cost_A,WEEKS_a,Cost_B,WEEKS_b,Cost_C,WEEKS_c,Cost_D,WEEKS_d,Cost_E,WEEKS_e,Cost_F,WEEKS_f\n"
                        + REFLUX_MEANS.repeat(2)),
                "effect_outcome",
                "weeks");
        assertEquals(List.of("C", "A", "E", "B"), run.value("frontier"));
        assertEquals("dominated", run.value("incremental.D.status"));
        assertEquals("extendedly-dominated", run.value("incremental.F.status"));
        assertEquals(256, run.number("incremental.B.icer"), 0.5);
    }

    /** The winners at 200 are those of Table 5.5; the rest was recomputed from Table 5.4 apart from Qalyx. */
    @Test
    void refluxDraws() {
        Run run = voi(
                "psa_file",
                file(REFLUX_DRAWS),
                "effect_outcome",
                "weeks",
                "threshold",
                200,
                "thresholds",
                List.of(300, 10, 50, 200, 250));
        assertEquals(0.3, run.number("probability_best.F"), 1e-12);
        assertEquals(List.of("A", "E", "E", "B", "B"), run.value("curves.best"));
        double[] evpi = {14, 23.45, 32.3, 56.85, 29.2};
        double[] ceaf = {0.5, 0.6, 0.5, 0.3, 0.5};
        for (int i = 0; i < evpi.length; i++) {
            assertEquals(evpi[i], run.number("curves.evpi." + i), 1e-8);
            assertEquals(ceaf[i], run.number("curves.ceaf." + i), 1e-12);
        }
    }
}
