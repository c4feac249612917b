package org.qalyx.tests.partitioned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Curves that cross. */
class CappingTests {
    @Test
    void aCurveIsCappedOnlyWhileItIsAboveALaterOne() {
        // The cumulative hazards (t / 4)^2 and 0.2 t meet at 3.2 years.
        Run run = Models.run(
                "curves.pfs={family: weibull, shape: 2, scale: 4}", "structure.states.stable.on_exit.cost=cycle == 1");
        double[][] trace = Models.trace(run, 3);
        assertArrayEquals(new double[] {Math.exp(-0.6), 0, 1 - Math.exp(-0.6)}, trace[3], 1e-14);
        assertEquals(Math.exp(-1), trace[4][0], 1e-14);
        assertEquals(1 - Math.exp(-0.2), Models.cost(run), 1e-14);
        assertEquals(1, Models.crossings(run).size());
        Harness.assertSays(Models.crossings(run).get(0), "'pfs'", "'os'", "'stable'", "'progressed'", "'only'");
    }

    @Test
    void theWarningNamesTheCurveThatSetsTheCeiling() {
        Run run = Models.run(
                "parameters.r_pfs=0.15",
                "curves.second={family: exponential, rate: 0.1}",
                "structure.states={a: {until: pfs}, b: {until: second}, c: {until: os}, d: {}}");
        assertArrayEquals(new double[] {Math.exp(-2), 0, 0, 1 - Math.exp(-2)}, Models.trace(run, 4)[10], 1e-14);
        List<String> warnings = Models.crossings(run);
        assertEquals(2, warnings.size());
        Harness.assertSays(warnings.get(0), "'second' of the state 'b' rises above the curve 'os'");
        Harness.assertSays(warnings.get(1), "'pfs' of the state 'a' rises above the curve 'os'");
    }

    @Test
    void oneCurveWrittenInTwoWaysGetsNoWarning() {
        for (String curve : List.of("pfs", "os")) {
            Run run = Models.run(
                    "parameters.r_pfs=0.2",
                    "structure.cycle=1 week",
                    "curves." + curve + "={family: weibull, shape: 1, scale: 60, unit: months}");
            assertEquals(List.of(), Models.crossings(run));
        }
    }

    @Test
    void theDrawsAffectedAreCounted() {
        // The cost is 1 in just those draws in which the curves cross.
        Run run = Models.run(
                "parameters.r_pfs={distribution: uniform, min: 0.1, max: 0.5}",
                "structure.states.stable.on_entry.cost=r_pfs < r_os",
                "analyses.psa.draws=400");
        long crossed = Math.round(400 * run.number("analyses.psa.mean.only.cost"));
        assertEquals(100.0, (double) crossed, 35);
        assertEquals(1, Models.crossings(run).size());
        Harness.assertSays(Models.crossings(run).get(0), " " + crossed + " of 400 draws");
    }

    @Test
    void anyCurvesGiveSharesThatAreNotNegativeAndSumToOne() {
        Random random = new Random(3);
        for (int model = 0; model < 25; model++) {
            int curves = 1 + random.nextInt(6);
            double[] shapes = random.doubles(curves, 0.4, 3).toArray();
            double[] scales = random.doubles(curves, 0.5, 12).toArray();
            StringJoiner written = new StringJoiner(", ", "curves={", "}");
            StringJoiner states = new StringJoiner(", ", "structure.states={", ", dead: {}}");
            for (int j = 0; j < curves; j++) {
                written.add("c" + j + ": {family: weibull, shape: " + shapes[j] + ", scale: " + scales[j] + "}");
                states.add("s" + j + ": {until: c" + j + "}");
            }
            double[][] trace = Models.trace(
                    Models.run("structure.cycle=3 months", written.toString(), states.toString()), curves + 1);
            for (int step = 0; step < trace.length; step++) {
                double lowest = 1;
                for (int j = 0; j < curves; j++) {
                    lowest = Math.min(lowest, Math.exp(-Math.pow(step / 4.0 / scales[j], shapes[j])));
                }
                assertEquals(lowest, trace[step][0], 1e-13);
                assertEquals(1, Arrays.stream(trace[step]).sum(), 1e-14);
                assertTrue(Arrays.stream(trace[step]).allMatch(share -> share >= 0));
            }
        }
    }
}
