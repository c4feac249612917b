package org.qalyx.core.numerics;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.qalyx.api.Setting;

/** The units of time. A year is 12 months or 365.25 days. */
public enum TimeUnits {
    YEARS(1, 1),
    MONTHS(1, 12),
    WEEKS(7, 365.25),
    DAYS(1, 365.25);

    private final double multiplier;
    private final double divisor;

    TimeUnits(double multiplier, double divisor) {
        this.multiplier = multiplier;
        this.divisor = divisor;
    }

    /** Finds a unit by its name, singular or plural. */
    public static Optional<TimeUnits> named(String word) {
        return Arrays.stream(values())
                .filter(unit -> unit.plural().equals(word) || unit.plural().equals(word + "s"))
                .findFirst();
    }

    public static TimeUnits of(Setting setting) {
        return named(setting.text())
                .orElseThrow(() -> setting.fault(
                        "'" + setting.text() + "' is not a unit of time.", "Use years, months, weeks or days."));
    }

    public String plural() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double toYears(double amount) {
        return amount * multiplier / divisor;
    }

    /** Returns an amount of another unit in this one. Going by days keeps whole weeks and months exact. */
    public double convert(double amount, TimeUnits from) {
        return from == this ? amount : amount * from.days() / days();
    }

    private double days() {
        return DAYS.divisor * multiplier / divisor;
    }

    public double fromYears(double years) {
        return years * divisor / multiplier;
    }
}
