package org.qalyx.tests.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.RandomStream;
import org.qalyx.api.result.Chart;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** All expected values are closed forms. */
class SynthesizeTest {
    private static final String GIVEN = "effect=y variance=v";
    private static final String EQUAL = "y,v\n1,0.5\n2,0.5\n6,0.5\n";
    private static final String COUNTS = "events=a n=n control_events=c control_n=m method=fixed";
    private static final String SPARSE = "study,a,n,c,m\nA,10,50,20,40\nB,0,9,4,9\nC,0,20,0,10\n";
    private static final double Z = 1.959963984540054;

    /** With equal variances both estimators give the sample variance, 7, less that within studies. */
    @Test
    void equalVariancesGiveTheSampleMoments() {
        for (String method : List.of("reml", "dersimonian-laird")) {
            Run run = Pooled.run(EQUAL, GIVEN + " method=" + method);
            assertEquals(3, run.number("estimate"), 1e-12);
            assertEquals(6.5, run.number("tau2"), 1e-10);
            assertEquals(Math.sqrt(7.0 / 3), run.number("se"), 1e-10);
            assertEquals(28, run.number("q"), 1e-10);
            assertEquals(1, run.number("q_p") / StrictMath.exp(-14), 1e-10);
            assertEquals(6.5 / 7, run.number("i2"), 1e-10);
            assertEquals(3 + Z * Math.sqrt(6.5 + 7.0 / 3), run.number("prediction.upper"), 1e-9);
            assertEquals(7 / -StrictMath.log(0.975) - 0.5, run.number("tau2_upper"), 1e-7);
        }
    }

    /** On two degrees of freedom the t distribution function is 1/2 + t / (2 sqrt(2 + t^2)). */
    @Test
    void knappHartungIsThenTheTTest() {
        Run run = Pooled.run(EQUAL, GIVEN + " knapp_hartung=true");
        double se = Math.sqrt(7.0 / 3);
        assertEquals(3 + se * 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95)), run.number("upper"), 1e-8);
        assertEquals(1 - 3 / se / Math.sqrt(2 + 9 / (se * se)), run.number("p"), 1e-10);
    }

    /** The estimate is the fixed point of the usual iteration, in any unit. */
    @Test
    void remlSolvesItsEquation() {
        RandomStream random = RandomStream.seeded(3);
        for (int trial = 0; trial < 20; trial++) {
            double unit = StrictMath.pow(10, trial - 10);
            double[] y = DoubleStream.generate(() -> 3 * unit * random.nextDouble())
                    .limit(3 + trial)
                    .toArray();
            double[] v = DoubleStream.generate(() -> unit * unit * (0.01 + random.nextDouble()))
                    .limit(y.length)
                    .toArray();
            Run run = Pooled.run(
                    IntStream.range(0, y.length)
                            .mapToObj(i -> y[i] + "," + v[i])
                            .collect(Collectors.joining("\n", "y,v\n", "\n")),
                    GIVEN);
            double tau2 = run.number("tau2");
            double weights = 0;
            double squares = 0;
            double excess = 0;
            for (int i = 0; i < y.length; i++) {
                double w = 1 / (v[i] + tau2);
                double gap = y[i] - run.number("estimate");
                weights += w;
                squares += w * w;
                excess += w * w * (gap * gap - v[i]);
            }
            assertEquals(Math.max(0, excess / squares + 1 / weights), tau2, 1e-10 * unit * unit);
        }
    }

    @Test
    void aFactorGivesTheDifferenceOfGroupMeans() {
        Run run = Pooled.run("y,v,g\n1,1,a\n3,1,a\n6,1,b c\n10,1,b c\n", GIVEN + " covariates=g");
        assertEquals(2, run.number("estimate"), 1e-10);
        assertEquals(6, run.number("coefficients.g_b_c.estimate"), 1e-10);
        assertEquals(4, run.number("tau2"), 1e-10);
        assertEquals(36.0 / 5, run.number("qm"), 1e-9);
    }

    @Test
    void effectsComeFromCounts() {
        first(Pooled.run(SPARSE, COUNTS), StrictMath.log(0.25), 0.1 + 0.025 + 0.05 + 0.05);
        first(Pooled.run(SPARSE, COUNTS + " measure=risk-ratio"), StrictMath.log(0.4), 0.1 - 0.02 + 0.05 - 0.025);
        first(Pooled.run(SPARSE, COUNTS + " measure=risk-difference"), -0.3, 0.16 / 50 + 0.25 / 40);
        first(Pooled.run(SPARSE, "events=a n=n"), StrictMath.log(0.25), 0.125);
    }

    @Test
    void effectsComeFromMeansAndLimits() {
        String means = "a,s,n,b,t,m\n5,2,10,3,2,10\n4,1,8,3,2,9\n";
        String columns = "mean=a sd=s n=n control_mean=b control_sd=t control_n=m";
        first(Pooled.run(means, columns), 2, 0.8);
        double g = 1 - 3.0 / 71;
        first(Pooled.run(means, columns + " measure=standardised-mean-difference"), g, 0.2 + g * g / 40);
        String ratios = "r,l,u\n0.5,0.25,1\n1,0.2,5\n";
        double log2 = StrictMath.log(2);
        first(Pooled.run(ratios, "effect=r lower=l upper=u measure=hazard-ratio"), -log2, log2 * log2 / (Z * Z));
        Harness.assertSays(
                Pooled.run(ratios, "effect=r lower=l upper=u").warnings().toString(), "far from symmetric");
    }

    @Test
    void theRuleForEmptyCellsIsReportedAndChangeable() {
        Run run = Pooled.run(SPARSE, COUNTS);
        assertEquals(List.of("B"), run.value("empty_cells.corrected"));
        assertEquals(List.of("C"), run.value("empty_cells.excluded"));
        assertEquals(StrictMath.log(0.5 / 9.5 * 5.5 / 4.5), Pooled.item(run, "effects", 1), 1e-12);
        Harness.assertSays(run.warnings().toString(), "0.5 was added", "Left out");
        Run all = Pooled.run(SPARSE, COUNTS + " empty_cells=add-to-all correction=1 double_zero=keep");
        assertEquals(StrictMath.log(11.0 / 41), Pooled.item(all, "effects", 0), 1e-12);
        assertEquals(StrictMath.log(11.0 / 21), Pooled.item(all, "effects", 2), 1e-12);
        Pooled.refuses(SPARSE, COUNTS + " empty_cells=exclude", "only one once");
        Pooled.refuses(SPARSE, COUNTS + " empty_cells=refuse", "csv:3", "None or all");
    }

    @Test
    void theForestHasARowForEachStudyAndThePooledEffect() {
        List<Chart.Series> series =
                Pooled.run(EQUAL, GIVEN).report().result().charts().get(0).series();
        assertEquals(List.of("Study 1", "Study 2", "Study 3"), series.get(0).labels());
        assertEquals(6 - Z * Math.sqrt(0.5), series.get(0).y()[2], 1e-12);
        assertEquals(Chart.Mark.INTERVALS, series.get(1).mark());
        assertEquals(3, series.get(1).x()[0], 1e-12);
    }

    @Test
    void badInputIsRefused() {
        Pooled.refuses("y,v\n1,1\n", GIVEN, "at least two studies");
        Pooled.refuses("y,v\n1,1\n2,0\n", GIVEN, "csv:3", "above zero");
        Pooled.refuses("a,n,c,m\n1,9,1,9\n1,9,10,9\n", COUNTS, "csv:3", "more events (10) than patients (9)");
        Pooled.refuses("y,v,a,b\n1,1,1,3\n2,1,2,5\n4,1,3,7\n3,1,4,9\n", GIVEN + " covariates=a,b", "collinear", "'b'");
        Pooled.refuses("y,v,a\n1,1,1\n2,1,2\n", GIVEN + " covariates=a", "too few studies");
        Pooled.refuses("y,v,a\n1,1,1\n2,1,2\n2,1,3o\n", GIVEN + " covariates=a", "csv:4");
        Pooled.refuses(EQUAL, GIVEN + " se=v", "'se' would not be used");
        Pooled.refuses(EQUAL, GIVEN + " measure=odds-ratio", "needs its confidence limits");
        Pooled.refuses(EQUAL, GIVEN + " method=fixed knapp_hartung=true", "does not reach");
        String arms = "study,t,a,n\nA,x,1,9\nA,y,2,9\nB,x,1,9\n";
        Pooled.refuses(arms, "treatment=t events=a n=n", "only one arm");
        Pooled.refuses(arms + "B,z,1,9\n", "treatment=t events=a n=n", "cannot pool this network");
        Pooled.refuses(
                "study,t,b,y,v\nA,y,x,1,1\nA,z,x,1,1\nB,y,x,1,1\n", GIVEN + " treatment=t baseline=b", "correlated");
    }

    private static void first(Run run, double effect, double variance) {
        assertEquals(effect, Pooled.item(run, "effects", 0), 1e-12);
        assertEquals(variance, Pooled.item(run, "variances", 0), 1e-12);
    }
}
