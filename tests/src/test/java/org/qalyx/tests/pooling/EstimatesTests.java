package org.qalyx.tests.pooling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class EstimatesTests {
    // Karnon (2001): the rank-weighted costs of table 5.1, and major toxicity with chemotherapy.
    private static final String COSTS =
            "v,w;284.94,10;226.65,9;198.59,8;269,7;67,6;141.86,5;700.46,4;467.60,3;596,2;648,1";
    private static final String TOXICITY = "v,w;0.096,353;0.070,263;0.036,300;0.045,778;0.040,270";
    private static final String COST = "estimates, kind: cost, value: v, weight: w";
    private static final String PROPORTION = "estimates, kind: proportion, value: v, n: w";

    @Test
    void threeWaysKeepThePublishedMoments() {
        for (String way : List.of("theoretical", "empirical", "fitted")) {
            Run run = Models.sampled(Models.parameter(COSTS, COST + ", way: " + way));
            assertEquals(282.126, run.number("base_case.totals.b.cost"), 5e-4);
            assertEquals(170.292, run.number("evidence.x.sd"), 5e-4);
            Models.assertDraws(282.126, 170.292, run);
        }
    }

    @Test
    void theoreticalFamiliesMatchKarnon() {
        Run run = Harness.run(Models.parameter(TOXICITY, PROPORTION));
        assertEquals(109, run.number("evidence.x.alpha"), 0.5);
        assertEquals(1855, run.number("evidence.x.beta"), 0.5);
        // SciPy's quantile of the gamma with shape 2.7447 and scale 102.79.
        assertEquals(700.58301662, Harness.run(Models.parameter(COSTS, COST)).number("evidence.x.upper"), 1e-6);
    }

    @Test
    void fittedDistancesMatchSciPy() {
        Run costs = Harness.run(Models.parameter(COSTS, COST + ", way: fitted"));
        assertEquals(0.231522548, costs.number("evidence.x.distances.gamma"), 1e-8);
        assertEquals(0.201606968, costs.number("evidence.x.distances.lognormal"), 1e-8);
        assertEquals(0.251195775, costs.number("evidence.x.distances.weibull"), 1e-8);
        assertEquals(720.148393, costs.number("evidence.x.upper"), 1e-5);
        Run shares = Harness.run(Models.parameter(TOXICITY, PROPORTION + ", way: fitted"));
        assertEquals(0.339489578, shares.number("evidence.x.distances.beta"), 1e-8);
        assertEquals(0.332100277, shares.number("evidence.x.distances.logit-normal"), 1e-7);
        assertEquals("logit-normal", shares.value("evidence.x.family"));
    }

    @Test
    void bootstrapMatchesEnumeration() {
        // The four resamples of two studies have means 10, 40, 40 and 50.
        Run run = Models.sampled(Models.parameter("v,w;10,1;50,3;99,0", COST + ", way: bootstrap, resamples: 100000"));
        assertEquals(40, run.number("base_case.totals.b.cost"), 1e-12);
        Models.assertDraws(35, 15, run);
        Harness.assertSays(run.warnings().toString(), "only 2 studies");
    }

    @Test
    void utilitiesMayBeNegative() {
        for (String way : List.of("theoretical", "fitted")) {
            Models.assertDraws(
                    0.1,
                    0.2,
                    Models.sampled(Models.parameter(
                            "v;-0.1;0.3", "estimates, kind: utility, value: v, min: -0.594, way: " + way)));
        }
    }

    @Test
    void oneScenarioSwitchesEveryParameter() {
        Path model = Models.withTable(TOXICITY, """
tables: {pooling: {columns: [way], rows: [[theoretical]]}}
parameters:
  x: {distribution: estimates, data: studies.csv, kind: proportion, value: v, n: w, way_from: pooling}
  y: {distribution: estimates, data: studies.csv, kind: duration, value: w, way_from: pooling}
structure: {type: tree, start: end, nodes: {end: {on_entry: {cost: k * x * y}}}}
scenarios: {empirical: {tables.pooling.rows: [[empirical]]}}
""");
        assertEquals("theoretical", Harness.run(model).value("evidence.y.way"));
        Run run = Harness.run(model, "@empirical");
        assertEquals(0.096, run.number("evidence.x.upper"));
        assertEquals(778, run.number("evidence.y.upper"));
        Harness.assertSays(Harness.fault(model, "tables.pooling.rows=[[fited]]"), "Did you mean 'fitted'");
    }

    @Test
    void badEstimatesAreNamed() {
        for (String way : List.of("theoretical", "empirical", "fitted", "bootstrap")) {
            Models.assertRefused(
                    Models.parameter("v,w;5,0;7,1", COST + ", way: " + way), "studies.csv:3", "'v'", "Only one study");
        }
        Models.assertRefused(Models.parameter("v,w;5,1;5,2", COST), "are the same");
        Models.assertRefused(Models.parameter("v,w;5,1;6,-2", COST), "studies.csv:3", "'w'", "0 or more");
        Models.assertRefused(Models.parameter("v,w;5,0;6,0", COST), "add up to 0");
        Models.assertRefused(Models.parameter("v,w;0.5,10;60,10", PROPORTION), "studies.csv:3", "from 0 to 1");
        Models.assertRefused(Models.parameter("v;0;1", "estimates, kind: utility, value: v"), "No beta distribution");
        Models.assertRefused(
                Models.parameter(COSTS, COST + ", way: bootstrap, resamples: 2000000"), "bootstrap_resamples");
    }
}
