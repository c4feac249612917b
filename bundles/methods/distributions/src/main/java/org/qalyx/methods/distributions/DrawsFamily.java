package org.qalyx.methods.distributions;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Distribution;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.DistributionFamily;

/** Joint draws made elsewhere, such as a posterior sample. Whole rows are taken, which keeps their correlations. */
@Component(property = "name=draws")
public final class DrawsFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("draws", "file");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]++([eE][-+]?\\d++)?");

    @Override
    public Signature signature() {
        return SETS.signature(
                "Rows taken at random from a table of joint draws, such as a posterior sample.",
                Argument.of(Argument.Kind.TABLE, "file", "one draw a row; each numeric column is a component")
                        .optional());
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        SETS.match(arguments);
        DataTable table = arguments.table("file");
        List<String> names = table.columns().stream()
                .filter(column -> isComponent(table, column))
                .toList();
        if (names.isEmpty() || table.rows() == 0) {
            throw SETS.fault(
                    arguments,
                    "file",
                    "finds no numbers in " + table.name() + ".",
                    "Give a row of names, and then one row of numbers for each draw.");
        }
        Faults faults = new Faults();
        List<double[]> columns = new ArrayList<>();
        names.forEach(name -> faults.check(() -> columns.add(table.numbers(name))));
        faults.throwIfAny();
        return new Rows(names, columns.toArray(double[][]::new));
    }

    /**
     * A column of numbers with a few cells such as NA counts, so that
     * those cells are reported and the column does not just vanish.
     */
    private static boolean isComponent(DataTable table, String column) {
        return table.isNumeric(column)
                || 2
                                * table.texts(column).stream()
                                        .filter(DrawsFamily::isNumber)
                                        .count()
                        >= table.rows();
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    private record Rows(List<String> components, double[][] columns) implements Distribution {
        @Override
        public double[] baseValues() {
            double[] means = new double[columns.length];
            for (int i = 0; i < columns.length; i++) {
                for (double value : columns[i]) {
                    means[i] += value;
                }
                means[i] /= columns[i].length;
            }
            return means;
        }

        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            int row = (int) (uniforms[0] * columns[0].length);
            for (int i = 0; i < columns.length; i++) {
                into[i] = columns[i][row];
            }
        }
    }
}
