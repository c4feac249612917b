package org.qalyx.core.model;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.Distribution;
import org.qalyx.api.InputException;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Varies;

/** Fills columns with draws of the uncertain parameters. Thread-safe. */
public final class ParameterSampler {
    private final List<Uncertain> parameters;
    private final int columnCount;

    ParameterSampler(List<Uncertain> parameters, int columnCount) {
        this.parameters = parameters;
        this.columnCount = columnCount;
    }

    public List<Sampler.Slot> slots() {
        return parameters.stream()
                .map(parameter ->
                        new Sampler.Slot(parameter.name(), parameter.atBase().dimension()))
                .toList();
    }

    /** Makes the draws from {@code first} up to {@code end}. */
    public void sample(Sampler.Design design, int first, int end, double[][] columns) {
        double[] row = new double[columnCount];
        for (int slot = 0; slot < parameters.size(); slot++) {
            Uncertain parameter = parameters.get(slot);
            int[] places = parameter.columns();
            double[] values = new double[places.length];
            boolean conditional = parameter.distribution().varies(Varies.BY_DRAW);
            for (int draw = first; draw < end; draw++) {
                design.sample(
                        slot, draw, conditional ? given(parameter, columns, draw, row) : parameter.atBase(), values);
                for (int i = 0; i < places.length; i++) {
                    if (!Double.isFinite(values[i])) {
                        throw parameter
                                .source()
                                .fault("The value drawn is not finite.", "Check the distribution's arguments.")
                                .during("draw " + (draw + 1));
                    }
                    if (places[i] >= 0) {
                        columns[places[i]][draw] = values[i];
                    }
                }
            }
        }
    }

    private static Distribution given(Uncertain parameter, double[][] columns, int draw, double[] row) {
        Arrays.setAll(row, column -> columns[column][draw]);
        try {
            return Point.of(row).make(parameter.distribution());
        } catch (InputException fault) {
            throw fault.during("draw " + (draw + 1));
        }
    }
}
