package org.qalyx.tests.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.tests.Harness;

class DistributionsInModelsTest {
    private static final String MODEL = """
            format: 1
            name: Every distribution
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 1}
            strategies: {a: {k: 1}, b: {k: 2}}
            parameters:
              p: {distribution: beta, events: 1, n: 4}
              g: {distribution: gamma, mean: 2, sd: 1}
              l: {distribution: lognormal, median: 3, ci: [1.5, 6]}
              n: {distribution: normal, mean: 4 * p, se: 1}
              u: {distribution: uniform, min: 0, max: 1}
              t: {distribution: triangular, min: 0, mode: 1, max: 5}
              d: {distribution: discrete, values: [4, 0], weights: [1, 3]}
              row: {distribution: dirichlet, counts: {x: 3, y: 1, z: 0}}
              fit: {distribution: multivariate-normal, mean: {x: 1, y: 2}, covariance: covariance.csv}
              post: {distribution: draws, file: draws.csv}
            structure:
              type: tree
              start: only
              nodes:
                only: {on_entry: {cost: p + g + l + n + u + t + d + row.x + fit.y + post.w, qaly: k}}
            analyses:
              psa: {draws: 20000}
            """;

    @TempDir
    Path folder;

    @Test
    void everyDistributionWorksFromAModelFile() throws IOException {
        Files.writeString(folder.resolve("covariance.csv"), "\"\",\"y\",\"x\"\n\"y\",1,0.5\n\"x\",0.5,2\n");
        Files.writeString(folder.resolve("draws.csv"), "v,w\n1,2\n3,4\n");
        var run = Harness.run(Files.writeString(folder.resolve("model.yaml"), MODEL));
        // The sum of the means, but for the lognormal's median in the base case. The sum's sd is about 3.3.
        double base = 0.25 + 2 + 3 + 1 + 0.5 + 2 + 1 + 0.75 + 2 + 3;
        assertEquals(base, run.number("base_case.totals.a.cost"), 1e-12);
        double skew = 3 * Math.expm1(Math.pow(Math.log(4) / 3.92, 2) / 2);
        assertEquals(base + skew, run.number("analyses.psa.mean.a.cost"), 0.08);
    }

    @Test
    void aFaultPointsAtItsArgument() {
        String fault = Harness.fault(MODEL.replace("events: 1, n: 4", "mean: 0.1, se: 0.5"));
        assertTrue(fault.contains(":7:42: parameters.p.se: The beta distribution cannot be as wide"), fault);
    }
}
