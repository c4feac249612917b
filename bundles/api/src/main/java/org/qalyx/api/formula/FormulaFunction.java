package org.qalyx.api.formula;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Plugin;

/**
 * A pure function of numbers, called in formulas by its name with underscores for hyphens. Its signature lists the
 * arguments in order. Outside its domain it returns NaN, which is an error only if the model uses that value; a NaN
 * argument always gives NaN, whatever the function returns.
 */
@ConsumerType
public interface FormulaFunction extends Plugin {
    double apply(double[] arguments);

    /** Tells whether the last argument may be repeated. */
    default boolean variadic() {
        return false;
    }

    /**
     * Returns the function as a spreadsheet formula in English, without the equals sign. Without one, an exported
     * workbook holds base-case values in its place.
     *
     * @param arguments each is safe beside any operator
     */
    default Optional<String> spreadsheet(List<String> arguments) {
        return Optional.empty();
    }

    /** Applies the function to the first {@code count} rows of the columns, with the same bits as one at a time. */
    default void applyAll(double[][] columns, double[] into, int count) {
        double[] arguments = new double[columns.length];
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = columns[i][row];
            }
            into[row] = apply(arguments);
        }
    }
}
