package org.qalyx.methods.fitting;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.core.numerics.TimeUnits;

/** The times at which fits are compared, in the data's unit. */
record Outlook(String unit, double horizon, double[] landmarks) {

    private static final Pattern DURATION = Pattern.compile("year|month|week|day");
    private static final double USUAL_YEARS = 30;

    static List<Argument> arguments() {
        return List.of(
                Argument.choice("unit", "the unit of the times", "years", "months", "weeks", "days")
                        .orElse("years"),
                Argument.of(
                                Argument.Kind.NUMBERS,
                                "landmarks",
                                "times at which to report survival; by default 1, 5 and 10 years")
                        .within(Argument.Domain.POSITIVE)
                        .optional(),
                Argument.positive("horizon", "the end of the restricted mean and of the charts; by default 30 years")
                        .optional());
    }

    static Outlook read(Arguments given, double lastTime) {
        String unit = given.text("unit");
        double year = TimeUnits.named(unit).orElseThrow().fromYears(1);
        double usual = USUAL_YEARS * year;
        while (usual < lastTime) {
            usual *= 10;
        }
        double horizon = given.has("horizon") ? inUnit(given.number("horizon"), given.setting("horizon"), year) : usual;
        double[] landmarks = {usual / 30, usual / 6, usual / 3};
        if (given.has("landmarks")) {
            List<Setting> written = given.setting("landmarks").items();
            landmarks = IntStream.range(0, written.size())
                    .mapToDouble(i -> inUnit(given.numbers("landmarks")[i], written.get(i), year))
                    .toArray();
        }
        return new Outlook(unit, horizon, landmarks);
    }

    /** A bare number is in the data's unit, while a duration such as 6 months arrives in years. */
    private static double inUnit(double value, Setting written, double year) {
        return DURATION.matcher(written.toString()).find() ? value * year : value;
    }
}
