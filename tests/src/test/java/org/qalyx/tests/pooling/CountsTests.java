package org.qalyx.tests.pooling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class CountsTests {
    private static final String COUNTS = "pooled-counts, events: r, n: n";

    @Test
    void countsMatchKarnonTable92() {
        Run run = Harness.run(Models.parameter("r,n;1,352;7,145;8,771", COUNTS));
        assertEquals(16.0 / 1268, run.number("base_case.totals.b.cost"), 1e-15);
    }

    @Test
    void qualityShrinksTheCounts() {
        // By hand: weights 0.25 and 1 give Beta(2.5 + 10, 22.5 + 15).
        Run run = Models.sampled(Models.parameter(
                "r,n,q,a,b;10,100,0.5,0.8,0.5;10,25,1,1,1", COUNTS + ", quality: q, pertinence: [a, b]"));
        assertEquals(50, run.number("evidence.x.adjusted_n"), 1e-12);
        Models.assertDraws(0.25, Math.sqrt(0.25 * 0.75 / 51), run);
    }

    @Test
    void splittingAStudyChangesNothing() {
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            int first = random.nextInt(50);
            int second = 1 + random.nextInt(40);
            double quality = 0.1 + 0.9 * random.nextDouble();
            Run run = Harness.run(Models.parameter(
                    "r,n,q;" + first + ",50," + quality + ";" + second + ",70," + quality, COUNTS + ", quality: q"));
            assertEquals(quality * (first + second), run.number("evidence.x.alpha"), 1e-12);
            assertEquals(quality * (120 - first - second), run.number("evidence.x.beta"), 1e-12);
        }
    }

    @Test
    void severalOutcomesGiveADirichlet() {
        // By hand: counts 10, 20 and 70 left over; a component is beta.
        Run run = Models.sampled(Models.parameter(
                "u,v,n,q;10,20,100,0.5;5,10,50,1", "pooled-counts, outcomes: [u, v], n: n, quality: q", "x.other"));
        assertEquals(20, run.number("evidence.x.counts.v"), 1e-12);
        Models.assertDraws(0.7, Math.sqrt(0.21 / 101), run);
    }

    @Test
    void noEventsNeedAPrior() {
        Models.assertRefused(Models.parameter("r,n;0,10;0,9", COUNTS), "studies.csv", "prior: 0.5");
        assertEquals(
                0.025,
                Harness.run(Models.parameter("r,n;0,10;0,9", COUNTS + ", prior: 0.5"))
                        .number("evidence.x.mean"),
                1e-15);
    }

    @Test
    void meansUseAdjustedSizes() {
        // By hand: sizes 25 and 75; variance (25 * 400 + 75 * 900) / 100^2.
        Path model = Models.parameter(
                "m,s,e,n,q;100,20,2,100,0.25;200,30,3,100,0.75", "pooled-mean, kind: cost, mean: m, n: n, quality: q");
        Models.assertDraws(175, Math.sqrt(7.75), Models.sampled(model, "parameters.x.sd=s"));
        assertEquals(Math.sqrt(7.75), Harness.run(model, "parameters.x.se=e").number("evidence.x.sd"), 1e-12);
    }

    @Test
    void badCellsAreNamed() {
        Models.assertRefused(
                Models.parameter("g,r,n;a,1,10;b,11,10", COUNTS + ", where: {g: b}"),
                "studies.csv:3",
                "'r'",
                "more events (11) than patients (10)");
        Models.assertRefused(
                Models.parameter("r,n,q;1,10,1;1,10,1.2", COUNTS + ", quality: q"),
                "studies.csv:3",
                "'q'",
                "from 0 to 1");
        Models.assertRefused(
                Models.parameter("r,n,q;1,10,0;1,10,0", COUNTS + ", quality: q"),
                "studies.csv:1",
                "'q'",
                "add up to 0");
        Models.assertRefused(Models.parameter("r,n;0,0", COUNTS), "studies.csv:2", "above 0");
        Models.assertRefused(
                Models.parameter("u,v,n;6,5,10", "pooled-counts, outcomes: [u, v], n: n", "x.u"),
                "studies.csv:2",
                "more events (11)");
        Models.assertRefused(
                Models.parameter("g,r,n;drug,1,10", COUNTS + ", where: {g: [drug, durg]}"), "Did you mean 'drug'");
    }
}
