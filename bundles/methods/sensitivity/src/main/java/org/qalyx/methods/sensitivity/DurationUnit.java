package org.qalyx.methods.sensitivity;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units in which a model file states a duration. */
enum DurationUnit {
    YEARS(365.25),
    MONTHS(365.25 / 12),
    WEEKS(7),
    DAYS(1);

    private final double days;

    DurationUnit(double days) {
        this.days = days;
    }

    /** Finds a unit by its name, singular or plural. */
    static Optional<DurationUnit> named(String word) {
        return Arrays.stream(values())
                .filter(unit -> unit.plural().equals(word) || unit.plural().equals(word + "s"))
                .findFirst();
    }

    String plural() {
        return name().toLowerCase(Locale.ROOT);
    }

    double convert(double amount, DurationUnit from) {
        return from == this ? amount : amount * from.days / days;
    }
}
