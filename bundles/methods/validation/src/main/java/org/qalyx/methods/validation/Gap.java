package org.qalyx.methods.validation;

import java.util.Optional;

/** One quantity in a run, against the same in the reference. */
record Gap(String run, Quantity quantity, Quantity reference) {
    /** A variance that is truly zero comes out as the rounding of squares, so its root is far above that of sums. */
    private static final double ROUNDING_OF_ERRORS = 10;

    double difference() {
        return quantity.value() - reference.value();
    }

    double error() {
        return Math.sqrt(quantity.error() * quantity.error() + reference.error() * reference.error());
    }

    boolean isNoisy() {
        return error() > ROUNDING_OF_ERRORS * rounding();
    }

    double allowed(double errors, double tolerance) {
        return rounding() + (isNoisy() ? errors * error() : tolerance * reference.size());
    }

    Optional<Double> relative() {
        return reference.size() > rounding() ? Optional.of(difference() / reference.size()) : Optional.empty();
    }

    private double rounding() {
        return Math.max(quantity.rounding(), reference.rounding());
    }
}
