package org.qalyx.core.states.patient;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** The table from which each patient draws one row, with replacement. Immutable. */
final class PatientFile {
    private final DataTable table;
    private final int rows;
    private final double @Nullable [] cumulativeWeights;
    private final Purpose purpose;

    PatientFile(Arguments group, Registry registry) {
        table = group.table("file");
        rows = table.rows();
        if (rows == 0) {
            throw group.fault("file", "The patient file has no rows.", "Give it a row for each kind of patient.");
        }
        cumulativeWeights = group.has("weight") ? accumulate(table, group.setting("weight")) : null;
        purpose = registry.purpose("patient_file");
    }

    double[] column(Setting name) {
        return table.numbers(heading(table, name));
    }

    int drawRow(Luck luck) {
        double uniform = luck.uniform(purpose);
        double[] weights = cumulativeWeights;
        if (weights == null) {
            return (int) (uniform * rows);
        }
        double level = uniform * weights[rows - 1];
        int low = 0;
        int high = rows - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (weights[middle] > level) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static String heading(DataTable table, Setting name) {
        return table.heading(name.text()).orElseGet(() -> name.oneOf(table.columns()));
    }

    private static double[] accumulate(DataTable table, Setting name) {
        String column = heading(table, name);
        double[] weights = table.numbers(column);
        double sum = 0;
        for (int row = 0; row < weights.length; row++) {
            if (weights[row] < 0) {
                throw table.fault(row, column, "A weight cannot be negative.", "Write 0 to leave the row out.");
            }
            sum += weights[row];
            weights[row] = sum;
        }
        if (sum < Double.MIN_NORMAL || Double.isInfinite(sum)) {
            throw table.fault(
                    -1,
                    column,
                    "The weights add up to " + Wording.number(sum) + ".",
                    "Give at least one row a positive weight, of an ordinary size.");
        }
        return weights;
    }
}
