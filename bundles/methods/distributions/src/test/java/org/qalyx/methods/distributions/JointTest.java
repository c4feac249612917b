package org.qalyx.methods.distributions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.methods.distributions.Made.joint;
import static org.qalyx.methods.distributions.Made.list;
import static org.qalyx.methods.distributions.Made.map;
import static org.qalyx.methods.distributions.Made.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.DataTable;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.core.source.Sources;

class JointTest {
    private static final DistributionFamily NORMAL = new MultivariateNormalFamily();
    private static final Map<String, Object> MEANS = map("a", 1.0, "b", -2.0);
    private static final int DRAWS = 20_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {30, 1, 0.3, 1e-3, 1e-310})
    void dirichletSharesHaveTheirMomentsAtAnySize(double size) {
        Distribution shares = joint(new DirichletFamily(), "counts", map("a", 3 * size, "b", 0.0, "c", size));
        assertEquals(List.of("a", "b", "c"), shares.components());
        assertArrayEquals(list(0.75, 0, 0.25), shares.baseValues(), 1e-12);
        double variance = 0.75 * 0.25 / (4 * size + 1);
        for (double[][] draws : bothWays(shares)) {
            for (double[] draw : draws) {
                assertEquals(0, draw[1]);
                assertEquals(1, draw[0] + draw[2], 1e-15);
            }
            assertEquals(0.75, mean(draws, d -> d[0]), 4 * Math.sqrt(variance / DRAWS));
            assertEquals(variance, mean(draws, d -> (d[0] - 0.75) * (d[0] - 0.75)), 0.05 * variance);
        }
    }

    @Test
    void dirichletCountsMustBeUsable() {
        refused("add up to 0", new DirichletFamily(), "counts", map("a", 0.0));
        refused("-1 among its counts", new DirichletFamily(), "counts", map("a", 2.0, "b", -1.0));
    }

    @Test
    void normalComponentsHaveTheirCovariance() {
        double[][] covariance = {{4, 0, -1.2}, {0, 0, 0}, {-1.2, 0, 1}};
        Distribution normal = joint(NORMAL, "mean", map("a", 1.0, "k", 7.0, "b", -2.0), "covariance", covariance);
        for (double[][] draws : bothWays(normal)) {
            assertEquals(4, mean(draws, d -> (d[0] - 1) * (d[0] - 1)), 0.16);
            assertEquals(-1.2, mean(draws, d -> (d[0] - 1) * (d[2] + 2)), 0.07);
            assertEquals(1, mean(draws, d -> (d[2] + 2) * (d[2] + 2)), 0.04);
            assertEquals(0, mean(draws, d -> Math.abs(d[1] - 7)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b;4,1;1,9",
                "b,a;9,1;1,4",
                "V1,V2;4,1;1,9",
                "term,a,b;b,1,9;a,4,1",
                ",b,a;b,9,1;a,1,4",
                "term,V1,V2;b,9,1;a,1,4"
            })
    void aCovarianceFileIsMatchedByName(String csv) throws IOException {
        double[] expected = new double[2];
        double[] actual = new double[2];
        joint(NORMAL, "mean", MEANS, "covariance", new double[][] {{4, 1}, {1, 9}})
                .invert(list(0.2, 0.9), expected);
        joint(NORMAL, "mean", MEANS, "covariance", table(csv)).invert(list(0.2, 0.9), actual);
        assertArrayEquals(expected, actual);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,c;4,1;1,9|no column named 'b'",
                "term,a,b;a,4,1;a,1,9|no row named 'b'",
                "a,b;4,1|of 1 by 2",
                "a,b;4,1;0.5,9|not symmetric",
                "a,b;4,7;7,9|not positive definite",
                "a,b;0,1;1,9|not positive definite",
                "a,b;-4,0;0,9|negative variance"
            })
    void aBadCovarianceIsExplained(String csv, String expected) throws IOException {
        refused(expected, NORMAL, "mean", MEANS, "covariance", table(csv));
    }

    @Test
    void drawsAreWholeRowsOfTheNumericColumns() throws IOException {
        Distribution rows = joint(new DrawsFamily(), "file", table("x,chain,y;1,first,10;2,first,20;6,second,60"));
        assertEquals(List.of("x", "y"), rows.components());
        assertArrayEquals(list(3, 30), rows.baseValues());
        for (double[][] draws : bothWays(rows)) {
            assertEquals(0, mean(draws, d -> Math.abs(d[1] - 10 * d[0])));
            assertEquals(3, mean(draws, d -> d[0]), 0.06);
        }
        refused("NA", new DrawsFamily(), "file", table("x,y;1,2;3,NA;5,6"));
        refused("finds no numbers", new DrawsFamily(), "file", table("x;one"));
    }

    private DataTable table(String csv) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), csv.replace(';', '\n'));
        return new Sources(SiteLimits.defaults()).table(Setting.of(file.toString()));
    }

    /** Returns draws by the fast way and by inversion. */
    private static List<double[][]> bothWays(Distribution distribution) {
        RandomStream random = RandomStream.seeded(1);
        double[][] sampled = new double[DRAWS][distribution.components().size()];
        double[][] inverted = new double[DRAWS][distribution.components().size()];
        for (int i = 0; i < DRAWS; i++) {
            distribution.sample(random, sampled[i]);
            distribution.invert(
                    DoubleStream.generate(random::nextDouble)
                            .limit(distribution.dimension())
                            .toArray(),
                    inverted[i]);
        }
        return List.of(sampled, inverted);
    }

    private static double mean(double[][] draws, ToDoubleFunction<double[]> quantity) {
        return Stream.of(draws).mapToDouble(quantity).sum() / draws.length;
    }
}
