package org.qalyx.core.contracts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.RandomStream;
import org.qalyx.api.formula.FormulaFunction;

/** The contract of {@link FormulaFunction}. */
final class FunctionContract {
    private static final double[] VALUES = {0, 0.1, 0.25, 0.5, 0.9, 1, 2, 3.5, 10, 60, 1000, -0.5, -3};
    private static final int ROWS = 400;

    private FunctionContract() {}

    static void check(Trial trial) {
        FormulaFunction function = trial.plugin(FormulaFunction.class);
        trial.check("it gives numbers, and NaN outside its domain", () -> {
            if (Arrays.stream(oneByOne(function, columns(trial, function))).noneMatch(Double::isFinite)) {
                Stop.require(trial.example().madeUp(), "It gave no finite number, not even for its example.");
                throw Stop.notChecked("It needs an example: it gave no finite number for any made-up arguments.");
            }
        });
        trial.check("applyAll gives the same bits as apply", () -> {
            double[][] columns = columns(trial, function);
            double[] expected = oneByOne(function, columns);
            double[] found = new double[ROWS];
            function.applyAll(columns, found, ROWS);
            for (int row = 0; row < ROWS; row++) {
                Stop.require(
                        Double.compare(found[row], expected[row]) == 0,
                        "For %s, applyAll gives %s and apply %s.",
                        Arrays.toString(row(columns, row)),
                        Double.toString(found[row]),
                        Double.toString(expected[row]));
            }
            Stop.require(
                    Arrays.deepEquals(columns, columns(trial, function)),
                    "applyAll changed the columns that it was given.");
        });
        trial.check(Repeats.CHECK, () -> {
            double[][] columns = columns(trial, function);
            Repeats.often(() -> oneByOne(function, columns));
        });
    }

    /** The first row is the example, and the others range inside and outside the domain. */
    private static double[][] columns(Trial trial, FormulaFunction function) {
        List<Argument> arguments = function.signature().arguments();
        double[][] columns = new double[arguments.size() + (function.variadic() ? 1 : 0)][ROWS];
        RandomStream random = RandomStream.seeded(1);
        for (int i = 0; i < columns.length; i++) {
            Arrays.setAll(columns[i], row -> VALUES[(int) (random.nextDouble() * VALUES.length)]);
            String name = arguments.get(Math.min(i, arguments.size() - 1)).name();
            if (trial.arguments().has(name)) {
                columns[i][0] = trial.arguments().number(name);
            }
        }
        return columns;
    }

    private static double[] oneByOne(FormulaFunction function, double[][] columns) {
        return IntStream.range(0, ROWS)
                .mapToDouble(row -> function.apply(row(columns, row)))
                .toArray();
    }

    private static double[] row(double[][] columns, int row) {
        return Arrays.stream(columns).mapToDouble(column -> column[row]).toArray();
    }
}
