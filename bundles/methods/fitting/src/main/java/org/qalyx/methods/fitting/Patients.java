package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.SurvivalData;

/**
 * The checked rows of a data file.
 *
 * @param background each row's hazard in the general population at its time; 0 without relative survival
 */
record Patients(DataTable table, SurvivalData data, double[] background, boolean relative, List<String> warnings) {
    /** Describes what says how to read the table; a model and the command line share these. */
    static List<Argument> arguments() {
        return List.of(
                Argument.of(Argument.Kind.TEXT, "time", "the column of times to the event or to censoring"),
                Argument.of(Argument.Kind.TEXT, "event", "the column that is 1 for an event and 0 for censoring"),
                optional("event_value", "the code that means an event, for data coded 1/2 or dead/alive"),
                optional("entry", "the column of times at which patients came under observation"),
                optional("weight", "the column that says how many patients each row counts for"),
                optional("background_hazard", "the column of population hazards at each row's time, in its unit"),
                Argument.of(Argument.Kind.SETTING, "where", "the rows to use, such as arm == control and age >= 65")
                        .optional());
    }

    static Patients read(DataTable whole, Arguments given) {
        Faults faults = new Faults();
        for (String role : List.of("time", "event", "entry", "weight", "background_hazard")) {
            if (given.has(role)) {
                faults.check(() -> requireColumn(whole, given.text(role), given.setting(role)));
            }
        }
        faults.throwIfAny();
        DataTable table = given.has("where") ? RowFilter.apply(whole, given.setting("where")) : whole;
        List<String> warnings = new ArrayList<>();
        Optional<double[]> times = faults.attempt(() -> column(table, given, "time", 0));
        Optional<double[]> entries = faults.attempt(() -> column(table, given, "entry", 0));
        Optional<double[]> weights = faults.attempt(() -> column(table, given, "weight", 1));
        Optional<double[]> background = faults.attempt(() -> column(table, given, "background_hazard", 0));
        Optional<boolean[]> events = faults.attempt(() -> events(table, given, warnings));
        faults.throwIfAny();
        SurvivalData data = new SurvivalData(
                entries.orElseThrow(), times.orElseThrow(), events.orElseThrow(), weights.orElseThrow());
        checkRows(table, given, data);
        if (Arrays.stream(data.weights()).anyMatch(weight -> weight != Math.rint(weight))) {
            warnings.add("The weights count as numbers of patients. If they are matching or sampling weights, the"
                    + " standard errors, AIC and BIC do not allow for that.");
        }
        if (given.has("background_hazard")) {
            warnings.add("With a background hazard, the fitted curve is the excess part only. A model must add the"
                    + " general population: {base: FITTED_CURVE, plus: POPULATION_CURVE}.");
        }
        return new Patients(table, data, background.orElseThrow(), given.has("background_hazard"), warnings);
    }

    static void requireColumn(DataTable table, String column, Setting at) {
        if (!table.has(column)) {
            throw at.fault(
                    "The table '" + table.name() + "' has no column '" + column + "'.",
                    Wording.suggest(column, table.columns()));
        }
    }

    double lastTime() {
        return Arrays.stream(data.times()).max().orElseThrow();
    }

    int events() {
        return (int) IntStream.range(0, data.size())
                .filter(row -> data.events()[row])
                .count();
    }

    private static Argument optional(String name, String description) {
        return Argument.of(Argument.Kind.TEXT, name, description).optional();
    }

    private static double[] column(DataTable table, Arguments given, String role, double otherwise) {
        if (!given.has(role)) {
            return DoubleStream.generate(() -> otherwise).limit(table.rows()).toArray();
        }
        double[] values = table.numbers(given.text(role));
        Cells.refuse(
                table,
                given.text(role),
                row -> values[row] < 0,
                "The " + role.replace('_', ' ') + " is negative.",
                "Correct it, or leave the row out with 'where'.");
        return values;
    }

    private static boolean[] events(DataTable table, Arguments given, List<String> warnings) {
        String column = given.text("event");
        List<String> typed = Cells.canonical(table, column);
        List<String> cells = given.has("event_value")
                ? typed
                : typed.stream().map(Cells::indicator).toList();
        Cells.refuse(
                table,
                column,
                row -> Cells.isMissing(cells.get(row)),
                "The event code is missing.",
                "Fill it in, or leave the row out with 'where'.");
        Set<String> codes = new LinkedHashSet<>(cells);
        String event = Cells.canonical(given.has("event_value") ? given.text("event_value") : "1");
        if (!given.has("event_value")) {
            for (String code : codes) {
                if (!code.equals("0") && !code.equals("1")) {
                    throw table.fault(
                            cells.indexOf(code),
                            column,
                            "The event code '" + code + "' is neither 1 (event) nor 0 (censored).",
                            "Say which code means an event, such as 'event_value: 2' for 1/2 data or 'event_value: dead'"
                                    + " for dead/alive data (--event-value on the command line).");
                }
            }
        }
        if (!codes.contains(event)) {
            throw table.fault(
                    -1,
                    column,
                    "There are no events: none of the " + table.rows() + " rows has '" + event + "' in '" + column
                            + "'.",
                    "A curve needs events. Check the column, 'event_value' and 'where'.");
        }
        if (codes.size() > 2) {
            warnings.add("The column '" + column + "' has " + codes.size() + " codes. All but '" + event
                    + "' count as censored.");
        }
        boolean[] events = new boolean[cells.size()];
        for (int row = 0; row < events.length; row++) {
            events[row] = cells.get(row).equals(event);
        }
        return events;
    }

    private static void checkRows(DataTable table, Arguments given, SurvivalData data) {
        double[] times = data.times();
        double[] entries = data.entries();
        Faults faults = new Faults();
        faults.check(() -> Cells.refuse(
                table,
                given.text("time"),
                row -> data.events()[row] && times[row] == 0,
                "There is an event at time 0, which no continuous curve can give.",
                "Give it a small positive time, such as half a day, or leave the row out with 'where'."));
        if (given.has("entry")) {
            faults.check(() -> Cells.refuse(
                    table,
                    given.text("entry"),
                    row -> entries[row] > times[row]
                            || (data.events()[row] && entries[row] > 0 && entries[row] == times[row]),
                    "The entry is not before the exit.",
                    "Measure both from the same origin, or leave the row out with 'where'."));
        }
        if (given.has("weight")) {
            faults.check(() -> Cells.refuse(
                    table,
                    given.text("weight"),
                    row -> data.weights()[row] == 0,
                    "The weight is 0.",
                    "Leave such rows out with 'where: " + given.text("weight") + " > 0'."));
        }
        faults.throwIfAny();
    }
}
