package org.qalyx.core.regression;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.information.Inquiry;

/**
 * Something that would be learnt: a parameter, or a summary of a study's data.
 *
 * @param values one finite value for each draw; shared, and never changed
 * @param factor whether the values only tell alternatives apart
 */
public record Predictor(String name, double[] values, boolean factor) {
    /** Returns columns of an inquiry's draws. */
    public static List<Predictor> of(Inquiry inquiry, List<String> parameters) {
        Draws draws = inquiry.simulation().draws();
        return parameters.stream()
                .map(name -> new Predictor(name, draws.column(name), inquiry.isDiscrete(name)))
                .toList();
    }

    /** Tells whether the values differ by no more than rounding. */
    public boolean isConstant() {
        double tolerance = 1e-14 * Math.abs(values[0]);
        return Arrays.stream(values).allMatch(value -> Math.abs(value - values[0]) <= tolerance);
    }
}
