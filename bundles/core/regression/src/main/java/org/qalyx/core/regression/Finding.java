package org.qalyx.core.regression;

/** What one group is worth per person at one threshold. */
record Finding(ParameterGroup group, double value, double error) {
    String name() {
        return group.name();
    }

    boolean isAboveZero() {
        return value > 2 * error;
    }

    String remark() {
        if (group.columns().isEmpty()) {
            return "not uncertain";
        }
        return isAboveZero() ? "" : "cannot be told from zero";
    }
}
