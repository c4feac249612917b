package org.qalyx.core.decision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.core.decision.Cases.at;
import static org.qalyx.core.decision.Cases.decision;
import static org.qalyx.core.decision.Cases.number;
import static org.qalyx.core.decision.Cases.simulation;
import static org.qalyx.core.decision.Cases.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.numerics.Summary;

class AcceptabilityTests {
    /** Reflux disease: Briggs, Claxton and Sculpher (2006), Table 5.4. */
    private static final double[][] REFLUX = {
        {43.96, 714, 47.00, 1116, 41.78, 649, 38.95, 825, 46.05, 738, 46.49, 959},
        {44.34, 642, 47.18, 1085, 40.92, 671, 39.63, 799, 45.50, 753, 46.60, 936},
        {44.37, 695, 47.22, 1100, 42.33, 634, 39.54, 822, 46.29, 727, 46.29, 982},
        {44.17, 667, 47.10, 1097, 40.82, 679, 39.02, 816, 45.47, 762, 46.43, 949},
        {44.01, 676, 47.12, 1091, 42.17, 622, 39.03, 799, 45.94, 726, 46.40, 948},
        {44.14, 709, 47.42, 1079, 41.10, 693, 39.62, 813, 45.69, 773, 46.56, 961},
        {44.21, 692, 47.26, 1109, 41.69, 656, 39.42, 807, 46.06, 740, 46.72, 950},
        {44.41, 719, 46.99, 1130, 41.59, 681, 39.09, 840, 46.06, 766, 46.51, 978},
        {44.27, 693, 47.18, 1088, 40.69, 717, 40.72, 804, 45.36, 796, 46.68, 950},
        {44.59, 651, 47.46, 1083, 40.66, 717, 39.39, 809, 45.35, 792, 46.66, 953},
    };

    /** Net benefits of four strategies in five draws: the same book, Tables 6.1 and 6.2. */
    private static final double[][] BENEFITS = {
        {9, 12, 14, 8}, {12, 10, 8, 7}, {14, 20, 15, 12}, {11, 10, 12, 9}, {14, 13, 11, 10}
    };

    @Test
    void refluxDrawsGiveTheValuesRecomputedFromTheTable() {
        List<Acceptability> curve =
                Acceptability.over(simulation(at(200), 10, REFLUX), List.of(10.0, 50.0, 200.0, 250.0, 300.0));
        assertPoint(curve.get(0), 0, 14.00, 0.5, 0, 0.5, 0, 0, 0);
        assertPoint(curve.get(1), 4, 23.45, 0.4, 0, 0, 0, 0.6, 0);
        assertPoint(curve.get(2), 4, 32.30, 0, 0.2, 0, 0, 0.5, 0.3);
        assertPoint(curve.get(3), 1, 56.85, 0, 0.3, 0, 0, 0.5, 0.2);
        assertPoint(curve.get(4), 1, 29.20, 0, 0.5, 0, 0, 0.5, 0);
        assertEquals(0.3, curve.get(3).frontierProbability(), 1e-12);
    }

    @Test
    void theTextbookTablesGiveTheirEvpi() {
        assertPoint(Acceptability.at(benefits(2), 1), 1, 0.8, 0.6, 0.4);
        assertPoint(Acceptability.at(benefits(3), 1), 1, 1.4, 0.4, 0.2, 0.4);
        Acceptability all = Acceptability.at(benefits(4), 1);
        assertPoint(all, 1, 1.4, 0.4, 0.2, 0.4, 0);
        assertEquals(14.4 - 9.2, all.expectedLosses().get(3), 1e-12);
    }

    @Test
    void theReportTellsTheBestStrategyFromTheLikeliest() {
        Result result = new Result("");
        SimulationReport.describe(
                simulation(at(250), 10, REFLUX).withWarnings(List.of("Mind this.")), new OneThread(), result);
        assertEquals("B", value(result, "best"));
        assertEquals(10700.45, number(result, "net_benefit.B.monetary"), 1e-8);
        assertEquals(56.85, number(result, "evpi"), 1e-8);
        assertEquals(List.of("C", "A", "E", "E", "B"), value(result, "curves.best"));
        assertEquals(
                10700.45 - number(result, "net_benefit.E.monetary"),
                number(result, "differences.B.E.net_benefit.mean"),
                1e-8);
        String words = String.join(" ", result.sentences());
        assertTrue(words.contains("B is the best choice is 30%; E wins more draws (50%)"), words);
        assertTrue(words.contains("The lead of B over E is within Monte Carlo error"), words);
        assertEquals(List.of("Mind this."), result.warnings());
    }

    @Test
    void aSingleReplicateGivesNoErrors() {
        Result result = new Result("");
        SimulationReport.describe(simulation(at(250), 1, REFLUX), new OneThread(), result);
        assertEquals(56.85, number(result, "evpi"), 1e-8);
        assertNull(value(result, "evpi_se"));
        assertNull(value(result, "standard_errors.A.cost"));
    }

    @Test
    void overflowIsAFaultOfTheInput() {
        Simulation huge = simulation(at(1), 2, new double[][] {{1e200, 0, 0, 0}, {-1e200, 0, 0, 0}});
        assertThrows(InputException.class, () -> SimulationReport.describe(huge, new OneThread(), new Result("")));
        assertThrows(InputException.class, () -> Acceptability.at(huge, 1));
    }

    @Test
    void theEnvelopeAgreesWithTheDefinitions() {
        Random random = new Random(3);
        List<Double> thresholds = IntStream.range(0, 25).mapToObj(t -> t / 4.0).toList();
        for (int trial = 0; trial < 400; trial++) {
            // Whole numbers tie often, and exactly.
            boolean whole = random.nextBoolean();
            double[][] rows = new double[2 + random.nextInt(40)][2 * (1 + random.nextInt(5))];
            Arrays.stream(rows)
                    .forEach(row -> Arrays.setAll(row, i -> whole ? random.nextInt(4) : random.nextGaussian()));
            int replicates = random.nextBoolean() ? rows.length : 2 + random.nextInt(rows.length - 1);
            Simulation simulation =
                    simulation(decision(random.nextBoolean(), OptionalDouble.empty()), replicates, rows);
            for (Acceptability point : Acceptability.over(simulation, thresholds)) {
                assertDefinitions(simulation, point);
                assertEquals(point, Acceptability.at(simulation, point.threshold()));
            }
        }
    }

    private static void assertDefinitions(Simulation simulation, Acceptability point) {
        double[][] benefits = IntStream.range(0, simulation.strategies().size())
                .mapToObj(s -> simulation.netBenefits(s, point.threshold()))
                .toArray(double[][]::new);
        int count = simulation.draws().count();
        double[][] wins = new double[benefits.length][count];
        double[][] losses = new double[benefits.length][count];
        for (int i = 0; i < count; i++) {
            int draw = i;
            double highest =
                    Arrays.stream(benefits).mapToDouble(b -> b[draw]).max().orElseThrow();
            long tied = Arrays.stream(benefits).filter(b -> b[draw] == highest).count();
            for (int s = 0; s < benefits.length; s++) {
                wins[s][draw] = benefits[s][draw] == highest ? 1.0 / tied : 0;
                losses[s][draw] = highest - benefits[s][draw];
            }
        }
        int replicates = simulation.draws().replicates();
        for (int s = 0; s < benefits.length; s++) {
            assertEstimate(
                    Summary.of(wins[s], replicates), point.probabilities().get(s));
            assertEquals(Summary.meanOf(losses[s]), point.expectedLosses().get(s), 1e-10);
        }
        assertEstimate(Summary.of(losses[point.best()], replicates), point.evpi());
        assertEquals(Collections.min(point.expectedLosses()), point.evpi().value(), 1e-10);
        assertTrue(point.evpi().value() >= 0);
        assertEquals(
                1, point.probabilities().stream().mapToDouble(Estimate::value).sum(), 1e-12);
    }

    private static void assertEstimate(Summary expected, Estimate found) {
        assertEquals(expected.mean(), found.value(), 1e-10);
        assertEquals(expected.error().orElseThrow(), found.error().orElseThrow(), 1e-7);
    }

    private static Simulation benefits(int strategies) {
        double[][] rows = new double[BENEFITS.length][2 * strategies];
        for (int draw = 0; draw < rows.length; draw++) {
            for (int s = 0; s < strategies; s++) {
                rows[draw][2 * s] = BENEFITS[draw][s];
            }
        }
        return simulation(at(1), rows.length, rows);
    }

    private static void assertPoint(Acceptability point, int best, double evpi, double... probabilities) {
        assertEquals(best, point.best());
        assertEquals(evpi, point.evpi().value(), 1e-8);
        assertArrayEquals(
                probabilities,
                point.probabilities().stream().mapToDouble(Estimate::value).toArray(),
                1e-12);
    }
}
