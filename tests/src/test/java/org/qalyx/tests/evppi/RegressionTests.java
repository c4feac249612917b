package org.qalyx.tests.evppi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.information.Valuation;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Variates;
import org.qalyx.core.regression.ExpectedBenefits;
import org.qalyx.core.regression.Predictor;
import org.qalyx.core.regression.Regression;

class RegressionTests {
    private static final Setting NOWHERE = Setting.of(Map.of());
    private static final List<Double> ONE = List.of(1.0);

    /** Draws of standard normal values, and of an incremental net benefit that is a function of them plus noise. */
    private record Problem(Simulation simulation, double[][] normals) {
        static Problem of(long seed, int draws, int size, double noise, ToDoubleFunction<double[]> benefit) {
            RandomStream random = RandomStream.seeded(seed);
            double[][] normals = new double[size][draws];
            double[][][] totals = new double[2][2][draws];
            double[] row = new double[size];
            for (int i = 0; i < draws; i++) {
                for (int j = 0; j < size; j++) {
                    row[j] = Variates.normal(random);
                    normals[j][i] = row[j];
                }
                totals[1][1][i] = benefit.applyAsDouble(row) + noise * Variates.normal(random);
            }
            Decision decision =
                    new Decision(List.of("cost"), List.of("qaly"), false, OptionalDouble.of(1), ONE, "", NOWHERE);
            return new Problem(
                    new Simulation(
                            new Draws(Map.of(), draws, draws),
                            List.of("old", "new"),
                            List.of("cost", "qaly"),
                            decision,
                            totals),
                    normals);
        }

        Predictor seen(int column, DoubleUnaryOperator as, boolean factor) {
            return new Predictor(
                    "x" + column, Arrays.stream(normals[column]).map(as).toArray(), factor);
        }

        List<Predictor> all() {
            return IntStream.range(0, normals.length)
                    .mapToObj(j -> seen(j, x -> x, false))
                    .toList();
        }

        Valuation value(List<Predictor> predictors) {
            return Regression.splines(simulation, predictors, NOWHERE).value(ONE, RandomStream.seeded(1));
        }
    }

    private static void assertValue(double exact, Valuation found) {
        assertEquals(exact, found.values().get(0), 3.5 * found.errors().get(0));
        assertTrue(found.errors().get(0) < 0.1 * exact, found::toString);
    }

    @Test
    void errorsMatchTheSpreadOfEstimates() {
        RandomStream random = RandomStream.seeded(5);
        int problems = 100;
        double squares = 0;
        for (int seed = 0; seed < problems; seed++) {
            double mean = 0.3 + 0.7 * random.nextDouble();
            Problem problem = Problem.of(seed, 1000, 1, 2 * random.nextDouble(), x -> x[0] + mean);
            Valuation found = problem.value(problem.all());
            double z = (found.values().get(0) - EvppiTests.normalValue(mean, 1))
                    / found.errors().get(0);
            squares += z * z;
        }
        assertEquals(1, Math.sqrt(squares / problems), 0.25);
    }

    @Test
    void unitsOfAPredictorDoNotMatter() {
        Problem problem = Problem.of(1, 1000, 1, 1, x -> x[0] * x[0] - 1.2);
        double plain = problem.value(problem.all()).values().get(0);
        for (double unit : new double[] {1e-200, 1e200}) {
            assertEquals(
                    plain,
                    problem.value(List.of(problem.seen(0, x -> (x + 1000) * unit, false)))
                            .values()
                            .get(0),
                    1e-7);
        }
    }

    @Test
    void followsAKinkInASkewedPredictor() {
        // E max(0, |x| - 1) is twice the normal loss at 1, and the mean is below zero.
        Problem problem = Problem.of(2, 8000, 1, 0.5, x -> Math.abs(x[0]) - 1);
        assertValue(
                2 * EvppiTests.normalValue(1, 1),
                problem.value(List.of(problem.seen(0, x -> Portable.exp(3 * x), false))));
    }

    @Test
    void aFactorInteractsWithASmooth() {
        // The slope is 1 or -1, so neither predictor tells anything alone.
        Problem problem = Problem.of(3, 4000, 2, 1, x -> (Math.abs(x[0]) < 0.6745 ? 1 : -1) * x[1] - 0.5);
        Predictor level = problem.seen(0, x -> Math.abs(x) < 0.6745 ? 2 : x < 0 ? 1 : 3, true);
        assertValue(EvppiTests.normalValue(0.5, 1), problem.value(List.of(level, problem.seen(1, x -> x, false))));
        assertEquals(0, problem.value(List.of(level)).values().get(0));
    }

    @Test
    void findsAPairThatMattersOnlyTogetherInALargeGroup() {
        // E |xy| = 2 / pi, and the sign is even.
        Problem problem = Problem.of(4, 2000, 16, 0.3, x -> x[13] * x[15]);
        assertValue(1 / Math.PI, problem.value(problem.all()));
    }

    @Test
    void aProcessFollowsAnInteractionOfManyPredictors() {
        Problem problem = Problem.of(
                5, 2500, 6, 0.3, x -> StrictMath.sin(0.75 * Arrays.stream(x).sum()) + 0.2);
        // The sum is normal, so the exact value is an integral in one dimension.
        double exact = IntStream.range(-800, 800)
                .mapToDouble(k -> k / 100.0)
                .map(z -> Normal.density(z) * Math.max(0, -StrictMath.sin(0.75 * Math.sqrt(6) * z) - 0.2) / 100)
                .sum();
        Valuation process = Regression.gaussianProcess(problem.simulation(), problem.all(), NOWHERE)
                .value(ONE, RandomStream.seeded(1));
        assertValue(exact, process);
        Valuation handedOver = problem.value(problem.all());
        assertEquals(process.values(), handedOver.values());
        assertTrue(handedOver.notes().toString().contains("Gaussian process"));
    }

    @Test
    void fitsExpectedNetBenefits() {
        Problem problem = Problem.of(6, 500, 1, 0, x -> 3 * x[0] + 7);
        ExpectedBenefits fit = Regression.splines(problem.simulation(), problem.all(), NOWHERE);
        double[] old = fit.netBenefits(0, 2);
        double[] lead = fit.netBenefits(1, 2);
        Arrays.setAll(lead, i -> lead[i] - old[i]);
        assertArrayEquals(
                Arrays.stream(problem.normals()[0]).map(x -> 6 * x + 14).toArray(), lead, 1e-6);
    }
}
