package org.qalyx.methods.distributions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Distribution;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.EstimatedFamily;

/** Joint draws made elsewhere, such as a posterior sample. Whole rows are taken, which keeps their correlations. */
@Component(service = DistributionFamily.class, property = "name=draws")
public final class DrawsFamily implements EstimatedFamily {
    static final ArgumentSets SETS = new ArgumentSets("draws", "file");

    @Override
    public Signature signature() {
        return SETS.signature(
                "Rows taken at random from a table of joint draws, such as a posterior sample.",
                Argument.of(
                                Argument.Kind.TABLE,
                                "file",
                                "a table with one draw a row, or CODA files as {index, chains}")
                        .optional(),
                Argument.of(
                                Argument.Kind.TEXTS,
                                "select",
                                "the nodes or columns to keep; by default all that hold numbers")
                        .optional(),
                Argument.of(Argument.Kind.NAMED_TEXTS, "rename", "new names, as in {effect: 'd[2]'}")
                        .optional());
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        return read(arguments);
    }

    @Override
    public Distribution estimate(Arguments arguments, Context context, Result report) {
        Rows rows = read(arguments);
        DataTable table = arguments.table("file");
        if (table.has(DrawColumns.CHAIN)) {
            context.limits()
                    .require(
                            "mcmc_values",
                            (double) table.rows() * rows.components().size(),
                            arguments.setting("file"));
            ChainCheck.report(table.texts(DrawColumns.CHAIN), rows.components(), rows.columns(), report);
        }
        return rows;
    }

    private static Rows read(Arguments arguments) {
        SETS.match(arguments);
        Map<String, String> chosen = new DrawColumns(arguments).byComponent();
        Faults faults = new Faults();
        List<double[]> columns = new ArrayList<>();
        chosen.values()
                .forEach(column ->
                        faults.check(() -> columns.add(arguments.table("file").numbers(column))));
        faults.throwIfAny();
        return new Rows(List.copyOf(chosen.keySet()), columns.toArray(double[][]::new));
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
