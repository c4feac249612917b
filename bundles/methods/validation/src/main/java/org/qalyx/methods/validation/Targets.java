package org.qalyx.methods.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Model;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.TimeUnits;

/** Reads the targets of a validation, written out or as rows of a table. */
final class Targets {
    private static final double TAIL_OF_CI = 0.025;
    private static final List<String> INLINE = List.of("time", "value", "se", "ci", "n");
    private static final List<String> COLUMNS = List.of("time", "value", "se", "n", "lower", "upper");

    /** Makes the error for one number of a target. */
    private interface Complaint {
        InputException about(String key, String cause, String remedy);
    }

    private final String name;
    private final Arguments given;
    private final Variant.Course course;
    private final Measure measure;
    private final Optional<String> subgroup;

    private Targets(String name, Arguments given, Model model, Variant.Course course) {
        this.name = name;
        this.given = given;
        this.course = course;
        measure = measure(given, model, course.states());
        Set<String> subgroups = model.source()
                .find("subgroups")
                .map(all -> all.entries().keySet())
                .orElse(Set.of());
        // A single subgroup is everyone, and is not analysed apart.
        subgroup =
                given.source().find("subgroup").map(one -> one.oneOf(subgroups)).filter(one -> subgroups.size() > 1);
    }

    static List<Target> read(Arguments arguments, Model model) {
        Variant.Course course = Variant.courseOf(model);
        if (!course.isTimed()) {
            throw arguments
                    .source()
                    .keyFault(
                            "This model has no states over time to compare with targets.",
                            "Remove this analysis, or use a model with states.");
        }
        if (arguments.groups("targets").isEmpty()) {
            throw arguments.fault(
                    "targets",
                    "There is no target.",
                    "Add one, as in 'registry: {not_in: dead, time: 5 years, value: 0.6}'.");
        }
        List<Target> all = new ArrayList<>();
        Faults faults = new Faults();
        arguments
                .groups("targets")
                .forEach((name, given) -> faults.check(() -> {
                    model.limits()
                            .require(
                                    "targets",
                                    (double) all.size()
                                            + (given.has("data")
                                                    ? given.table("data").rows()
                                                    : 1),
                                    given.source());
                    Targets reader = new Targets(name, given, model, course);
                    all.addAll(given.has("data") ? reader.rows() : List.of(reader.inline()));
                }));
        faults.throwIfAny();
        return all;
    }

    private static Measure measure(Arguments given, Model model, List<String> states) {
        boolean survival = given.has("not_in");
        Setting listed = given.setting(survival ? "not_in" : "in");
        if (survival == given.has("in") || listed.items().isEmpty()) {
            throw given.source()
                    .keyFault(
                            "A target needs states under one of 'not_in' and 'in'.",
                            "Write 'not_in: dead' for survival, or 'in: [mild, severe]' for occupancy.");
        }
        List<String> names = listed.items().stream()
                .map(state -> state.oneOf(states))
                .distinct()
                .toList();
        if (!given.has("strategy") && model.strategies().size() > 1) {
            throw given.source()
                    .keyFault(
                            "'strategy' is missing.",
                            "Name the one that this figure describes: " + String.join(", ", model.strategies()) + ".");
        }
        String strategy = given.has("strategy")
                ? given.setting("strategy").oneOf(model.strategies())
                : model.strategies().get(0);
        return new Measure(
                strategy,
                model.strategies().indexOf(strategy),
                names,
                names.stream().map(states::indexOf).toList(),
                survival);
    }

    private Target inline() {
        if (!given.has("time") || !given.has("value")) {
            throw given.source().keyFault("A target needs 'time' and 'value', or 'data'.", "Add what is missing.");
        }
        if (given.has("unit")) {
            throw given.fault(
                    "unit", "'unit' is for the times in 'data'.", "Write the unit in the time, as in '18 months'.");
        }
        Map<String, Double> numbers = new HashMap<>();
        Stream.of("time", "value", "se", "n").filter(given::has).forEach(key -> numbers.put(key, given.number(key)));
        if (given.has("ci")) {
            if (given.numbers("ci").length != 2) {
                throw given.fault("ci", "An interval has two limits.", "Write it as [0.55, 0.65].");
            }
            numbers.put("lower", given.numbers("ci")[0]);
            numbers.put("upper", given.numbers("ci")[1]);
        }
        return target(numbers, (key, cause, remedy) -> given.fault(given.has(key) ? key : "ci", cause, remedy));
    }

    private List<Target> rows() {
        INLINE.stream().filter(given::has).findFirst().ifPresent(key -> {
            throw given.fault(key, "'" + key + "' cannot be given beside 'data'.", "Put it in the table.");
        });
        DataTable table = given.table("data");
        double perYear = given.has("unit") ? TimeUnits.of(given.setting("unit")).fromYears(1) : 1;
        for (String column : List.of("strategy", "subgroup", "ci")) {
            if (table.has(column)) {
                throw table.fault(
                        -1,
                        column,
                        "A table of targets cannot have the column '" + column + "'.",
                        "Use one table for each strategy and subgroup, and the columns 'lower' and 'upper' for an interval.");
            }
        }
        double[] times = table.numbers("time");
        double[] values = table.numbers("value");
        if (times.length == 0) {
            throw given.fault("data", "The table has no rows.", "Add a row for each time.");
        }
        List<Target> targets = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            int row = i;
            DataTable one = table.select(new int[] {row});
            Map<String, Double> numbers = new HashMap<>(Map.of("time", times[row] / perYear, "value", values[row]));
            COLUMNS.stream()
                    .filter(key -> one.has(key) && !one.texts(key).get(0).isEmpty())
                    .forEach(key -> numbers.putIfAbsent(key, one.numbers(key)[0]));
            targets.add(target(
                    numbers,
                    (key, cause, remedy) -> table.fault(row, numbers.containsKey(key) ? key : "value", cause, remedy)));
        }
        return targets;
    }

    private Target target(Map<String, Double> numbers, Complaint complaint) {
        double time = numbers.getOrDefault("time", Double.NaN);
        double value = numbers.getOrDefault("value", Double.NaN);
        if (time < 0 || Measure.isAfter(time, course.end())) {
            throw complaint.about(
                    "time",
                    "The model runs from 0 to " + Wording.time(course.end()) + " years, and this target is at "
                            + Wording.time(time) + ".",
                    "Check the time's unit, or lengthen the horizon.");
        }
        if (value < 0 || value > 1) {
            throw complaint.about("value", "A share must lie between 0 and 1.", "Write 62% as 0.62.");
        }
        return new Target(name, measure, subgroup, time, value, precision(numbers, value, complaint));
    }

    private static Optional<DoubleFunction<Margin>> precision(
            Map<String, Double> numbers, double value, Complaint complaint) {
        Double se = numbers.get("se");
        Double n = numbers.get("n");
        boolean interval = numbers.containsKey("lower") || numbers.containsKey("upper");
        if ((se != null && n != null) || (interval && (se != null || n != null))) {
            throw complaint.about(
                    se != null ? "se" : "n",
                    "The precision is stated twice.",
                    "Keep one of the standard error, the interval and n.");
        }
        if (se != null) {
            if (se <= 0 || se > 0.5) {
                throw complaint.about(
                        "se",
                        "The standard error of a share lies above 0 and at most at 0.5.",
                        "Write 2 percentage points as 0.02.");
            }
            return Optional.of(tail -> new Margin(-se * Normal.quantile(tail), -se * Normal.quantile(tail)));
        }
        if (n != null) {
            if (n < 1 || n > 1e12) {
                throw complaint.about(
                        "n", "The number of people must lie between 1 and 10^12.", "Give the size of the study.");
            }
            return Optional.of(tail -> Margin.ofShare(value, n, tail));
        }
        if (!interval) {
            return Optional.empty();
        }
        double lower = numbers.getOrDefault("lower", -1.0);
        double upper = numbers.getOrDefault("upper", 2.0);
        if (lower < 0 || upper > 1 || lower > value || upper < value) {
            throw complaint.about(
                    "lower",
                    "The interval needs two limits between 0 and 1, with the value between them.",
                    "Check both limits and their order.");
        }
        return Optional.of(tail -> new Margin(value - lower, upper - value).rescaled(TAIL_OF_CI, tail));
    }
}
