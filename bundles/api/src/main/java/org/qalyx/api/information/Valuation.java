package org.qalyx.api.information;

import java.util.List;

/**
 * What information is worth per person at each of an inquiry's thresholds.
 *
 * @param errors the standard errors
 * @param notes what the user should know before relying on the values
 */
public record Valuation(List<Double> values, List<Double> errors, List<String> notes) {
    public Valuation {
        if (values.size() != errors.size()) {
            throw new IllegalArgumentException("Every value needs a standard error");
        }
        values = List.copyOf(values);
        errors = List.copyOf(errors);
        notes = List.copyOf(notes);
    }
}
