package org.qalyx.core.decision;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;

/** Decisions and simulations made without a model. Strategies are named A, B, C and so on. */
final class Cases {
    private Cases() {}

    static Decision at(double threshold) {
        return decision(false, OptionalDouble.of(threshold));
    }

    static Decision decision(boolean lessIsBetter, OptionalDouble threshold) {
        return new Decision(
                List.of("cost"),
                List.of("qaly"),
                lessIsBetter,
                threshold,
                List.of(0.0, 10.0, 50.0, 200.0, 300.0),
                "GBP",
                Setting.of(Map.of()));
    }

    static List<String> names(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Character.toString('A' + i))
                .toList();
    }

    /** Takes a cost, then an effect, for each strategy. */
    static Comparison compare(Decision decision, double... pairs) {
        int count = pairs.length / 2;
        return Comparison.of(
                decision,
                names(count),
                IntStream.range(0, count).mapToDouble(i -> pairs[2 * i]).toArray(),
                IntStream.range(0, count).mapToDouble(i -> pairs[2 * i + 1]).toArray());
    }

    /** Takes a row for each draw, which holds an effect, then a cost, for each strategy. */
    static Simulation simulation(Decision decision, int replicates, double[][] rows) {
        double[][][] totals = new double[rows[0].length / 2][2][rows.length];
        for (int draw = 0; draw < rows.length; draw++) {
            for (int column = 0; column < rows[draw].length; column++) {
                totals[column / 2][column % 2][draw] = rows[draw][column];
            }
        }
        Draws draws = new Draws(Map.of(), rows.length, replicates);
        return new Simulation(draws, names(totals.length), List.of("qaly", "cost"), decision, totals);
    }

    static Result described(Comparison comparison) {
        Result result = new Result("");
        comparison.describe(result);
        return result;
    }

    static @Nullable Object value(Result result, String path) {
        String[] keys = path.split("\\.", -1);
        Map<String, @Nullable Object> values =
                result.at(Arrays.copyOf(keys, keys.length - 1)).values();
        assertTrue(values.containsKey(keys[keys.length - 1]), path);
        return values.get(keys[keys.length - 1]);
    }

    static double number(Result result, String path) {
        return ((Number) Objects.requireNonNull(value(result, path))).doubleValue();
    }
}
