package org.qalyx.tests.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Run;

/**
 * Martikainen (2008), Application of Decision-Analytic Modelling in Health Economic Evaluations, table 11: the fall in
 * total cholesterol, with each trial's dose arms merged by size. No variances are printed, so these assume an SD of 0.5
 * mmol/l. The expected values were recomputed independently on that assumption; they are not the published ones.
 */
class StanolTest {
    private static final String HEADING = "study,y,v,size,dose,weeks,age\n";
    private static final String ALONE = HEADING + """
1,0.39,0.00952381,112,4,8,33
2,0.5,0.0416667,24,3,5,37
3,0.61,0.0212848,55,2.3,8,43
4,0.37,0.00263158,95,2.7,3.5,45
5,0.31,0.0669643,15,1,9,45
6,0.37,0.0149287,67,3.4,6,46
7,0.41,0.0491071,22,1.4,6,47
8,0.57,0.00735294,34,2,4,49
9,0.53,0.00735294,153,2.2,52,50
10,0.55,0.0113636,22,3,7,51
11,0.5175,0.0113636,22,1.925,4,51
12,0.33,0.0166667,15,1.8,3,52
13,0.46,0.0119048,21,2.4,5,53
14,0.331306,0.0044156,298,2.6532,8,53
15,0.42,0.0250627,40,2,8,55
16,0.46,0.00543478,46,2.5,3,57
17,0.36,0.0227273,11,3,6,58
18,0.32,0.00641026,39,2.5,4,31
19,0.314627,0.0110843,101,2.5075,4,47
""";
    private static final String WITH_STATIN = HEADING + """
20,0.17,0.0714286,14,1.5,6,55
21,0.24,0.03125,8,3,7,60
22,0.56,0.025,10,3,12,52
23,0.41,0.00676788,148,3,8,56
24,0.54,0.0227273,11,2.25,8,67
""";

    @Test
    void theFixedEffectsAgree() {
        Run alone = Pooled.run(ALONE, "effect=y variance=v method=fixed");
        assertEquals(0.4182, alone.number("estimate"), 1e-4);
        assertEquals(0.0224, alone.number("se"), 1e-4);
        assertEquals(15.6835, alone.number("q"), 2e-4);
        Run added = Pooled.run(WITH_STATIN, "effect=y variance=v method=dersimonian-laird");
        assertEquals(0, added.number("tau2"));
        assertEquals(0.4205, added.number("estimate"), 1e-4);
        assertEquals(0.0600, added.number("se"), 1e-4);
        assertEquals(3.3441, added.number("q"), 1e-4);
    }

    @Test
    void noCovariateExplainsTheEffect() {
        Map.of("size", 0.15, "dose", 0.28, "weeks", 0.19, "age", 0.26)
                .forEach((name, p) -> assertEquals(
                        p,
                        Pooled.run(ALONE, "effect=y variance=v method=dersimonian-laird covariates=" + name)
                                .number("coefficients." + name + ".p"),
                        0.005,
                        name));
    }
}
