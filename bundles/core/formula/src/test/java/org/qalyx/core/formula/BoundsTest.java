package org.qalyx.core.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Clock;

/** The expected answers come from a look at every lane. */
class BoundsTest {
    private static final int LANES = 40;
    private static final Origin HERE = Origin.of(Setting.of("x"));

    private final SplittableRandom random = new SplittableRandom(7);
    private final Graph graph = new Graph(new Limits(Map.of("formula_depth", 1000L)));

    @Test
    void limitsFromTheInputsHoldInEveryLaneOfRandomFormulas() {
        List<Node> nodes = randomFormulas();
        Columns columns = new Columns(graph, LANES, new double[] {0, 1, 2, 3});
        int knownWithoutLooking = 0;
        for (int block = 0; block < 20; block++) {
            columns.load(randomDraws(block), 0, LANES - block);
            for (int time = 0; time < 4; time++) {
                columns.moveTo(time, 0);
                for (Node node : nodes) {
                    double[] values = Arrays.copyOf(columns.values(node), columns.size());
                    Bounds bounds = columns.bounds(node);
                    if (!Double.isNaN(bounds.low())) {
                        assertTrue(within(values, bounds.low(), bounds.high()), bounds + Arrays.toString(values));
                        knownWithoutLooking += node.varies() == (Varies.BY_DRAW | Varies.WITH_TIME) ? 1 : 0;
                    }
                    assertEquals(within(values, 0, 1), columns.allWithin(node, 0, 1));
                }
            }
        }
        assertTrue(knownWithoutLooking > 1000, "only " + knownWithoutLooking);
    }

    private List<Node> randomFormulas() {
        List<Node> nodes = new ArrayList<>(List.of(graph.time(Clock.MODEL, HERE), graph.constant(0.05, HERE)));
        for (int column = 0; column < 3; column++) {
            nodes.add(graph.input(column, HERE));
        }
        while (nodes.size() < 400) {
            int kind = random.nextInt(9);
            nodes.add(
                    switch (kind) {
                        case 6 -> graph.choose(any(nodes), any(nodes), any(nodes), HERE);
                        case 7, 8 -> graph.probability(any(nodes), kind == 7, HERE);
                        default -> graph.apply(Operator.values()[kind], any(nodes), any(nodes), HERE);
                    });
        }
        return nodes;
    }

    /** Early nodes are favoured, or nearly every formula would be undefined somewhere. */
    private Node any(List<Node> nodes) {
        return nodes.get(random.nextInt(1 + random.nextInt(1 + random.nextInt(nodes.size()))));
    }

    private double[][] randomDraws(int block) {
        double[][] draws = {
            random.doubles(LANES, 0, 0.04).toArray(),
            random.doubles(LANES, -2, 2).toArray(),
            random.doubles(LANES, -3, -1).toArray()
        };
        if (block % 4 == 0) {
            draws[random.nextInt(3)][random.nextInt(LANES - block)] = block % 8 == 0 ? Double.NaN : Double.MAX_VALUE;
        }
        return draws;
    }

    private static boolean within(double[] values, double low, double high) {
        return Arrays.stream(values).allMatch(value -> value >= low && value <= high);
    }
}
