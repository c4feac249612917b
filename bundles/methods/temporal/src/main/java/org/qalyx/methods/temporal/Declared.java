package org.qalyx.methods.temporal;

import java.util.Map;
import java.util.Objects;

/** Reads one draw of the parameters that a method declared. */
final class Declared {
    private Declared() {}

    static double[] components(Map<String, double[]> values, String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    static double number(Map<String, double[]> values, String name) {
        return components(values, name)[0];
    }
}
