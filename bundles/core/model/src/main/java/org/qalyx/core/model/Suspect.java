package org.qalyx.core.model;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;

/**
 * A plug-in whose answers are checked.
 *
 * @param title such as "The sampler 'x' of org.example.x 1.0.0"
 * @param at where the model asked for it
 */
record Suspect(String title, Setting at) {
    double number(double value, String method) {
        if (Double.isNaN(value)) {
            throw notANumber(method);
        }
        return value;
    }

    void numbers(double[] values, int count, String method) {
        for (int i = 0; i < count; i++) {
            number(values[i], method);
        }
    }

    <T> T present(@Nullable T value, String method) {
        if (value == null) {
            throw new PluginFailure(title + " gave no answer (null from " + method + ").", null);
        }
        return value;
    }

    private InputException notANumber(String method) {
        return at.fault(
                title + " gave a value that is not a number (NaN from " + method + ").",
                "Check its arguments. If they are right, tell the plug-in's author.");
    }
}
