package org.qalyx.methods.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.Portable;

/** Works out effects from counts of events, and reports each study on which the rule for empty cells acts. */
final class CountEffects {
    static final List<Argument> ARGUMENTS = List.of(
            Argument.choice(
                            "empty_cells",
                            "what to do where none or all of an arm have the event: add the correction to that study's cells, or to those of all studies, exclude the study, or refuse",
                            "add",
                            "add-to-all",
                            "exclude",
                            "refuse")
                    .orElse("add"),
            Argument.positive("correction", "what is added to each cell").orElse(0.5),
            Argument.choice(
                            "double_zero",
                            "for a ratio, what to do where none, or all, of both arms have the event",
                            "exclude",
                            "keep")
                    .orElse("exclude"));

    private final Columns columns;
    private final boolean controlled;
    private final Scale scale;
    private final double[] events;
    private final double[] patients;
    private final double[] controlEvents;
    private final double[] controls;

    CountEffects(Columns columns) {
        this.columns = columns;
        controlled = columns.has("control_events") || columns.has("control_n") || columns.has("control_non_events");
        scale = controlled
                ? Measure.ofArms(columns.arguments, Scale.LOG_ODDS_RATIO, Scale.LOG_RISK_RATIO, Scale.RISK_DIFFERENCE)
                : Measure.ofArms(columns.arguments, Scale.LOGIT_PROPORTION);
        events = columns.counts("events", 0);
        patients = columns.patients("", events);
        controlEvents = controlled ? columns.counts("control_events", 0) : new double[0];
        controls = controlled ? columns.patients("control_", controlEvents) : new double[0];
    }

    Effects effects(List<String> names, Result report) {
        String rule = columns.arguments.text("empty_cells");
        double correction = columns.arguments.number("correction");
        boolean dropDoubles = columns.arguments.text("double_zero").equals("exclude");
        int[] rows = IntStream.range(0, events.length)
                .filter(row -> !(isEmpty(row) && rule.equals("exclude")) && !(isDoubleZero(row) && dropDoubles))
                .toArray();
        IntPredicate kept = row -> Arrays.binarySearch(rows, row) >= 0;
        OptionalInt empty =
                IntStream.range(0, events.length).filter(this::isEmpty).findFirst();
        if (empty.isPresent() && rule.equals("refuse")) {
            throw columns.fault(
                    empty.getAsInt(),
                    "events",
                    "None or all of an arm of this study have the event.",
                    "Choose another rule with 'empty_cells'.");
        }
        boolean toAll = rule.equals("add-to-all") && Arrays.stream(rows).anyMatch(this::isEmpty);
        IntPredicate corrected = row -> kept.test(row) && (toAll || isEmpty(row));
        Result cells = report.at("empty_cells").put("rule", rule).put("correction", correction);
        tell(
                cells,
                "corrected",
                names,
                corrected,
                Wording.number(correction) + " was added to every cell (empty_cells: " + rule + ")");
        tell(
                cells,
                "excluded",
                names,
                row -> !kept.test(row),
                "Left out (" + (rule.equals("exclude") ? "empty_cells" : "no contrast between the arms; double_zero")
                        + ": exclude)");
        tell(
                cells,
                "double_zero_kept",
                names,
                row -> kept.test(row) && isDoubleZero(row),
                "The ratio comes from the correction alone (double_zero: keep)");
        double[] values = new double[rows.length];
        double[] variances = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            double added = corrected.test(row) ? correction : 0;
            Share treated = share(events[row], patients[row], added);
            Share control = controlled ? share(controlEvents[row], controls[row], added) : new Share(0, 0);
            values[i] = treated.value() - control.value();
            variances[i] = treated.variance() + control.variance();
        }
        return new Effects(scale, rows, values, variances);
    }

    /** One arm's risk on the analysis scale. */
    private record Share(double value, double variance) {}

    private Share share(double count, double size, double added) {
        double with = count + added;
        double without = size - count + added;
        double all = with + without;
        return switch (scale) {
            case LOG_RISK_RATIO -> new Share(Portable.log(with / all), without / (with * all));
            case RISK_DIFFERENCE -> new Share(with / all, with * without / (all * all * all));
            default -> new Share(Portable.log(with / without), 1 / with + 1 / without);
        };
    }

    private boolean isEmpty(int row) {
        return events[row] == 0
                || events[row] == patients[row]
                || (controlled && (controlEvents[row] == 0 || controlEvents[row] == controls[row]));
    }

    private boolean isDoubleZero(int row) {
        if (!controlled || !scale.transformed()) {
            return false;
        }
        double total = events[row] + controlEvents[row];
        return total == 0 || total == patients[row] + controls[row];
    }

    private static void tell(Result cells, String key, List<String> names, IntPredicate affected, String what) {
        List<String> found = IntStream.range(0, names.size())
                .filter(affected)
                .mapToObj(names::get)
                .toList();
        cells.put(key, found);
        if (!found.isEmpty()) {
            cells.warn("Empty cells. " + what + ": " + Phrases.list(found) + ".");
        }
    }
}
