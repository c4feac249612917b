package org.qalyx.methods.synthesis;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;

/** Reads columns by the arguments that name them, and notes which were used, so that none is ignored in silence. */
final class Columns {
    final Arguments arguments;
    final DataTable table;
    private final Set<String> used = new HashSet<>();

    Columns(Arguments arguments) {
        this.arguments = arguments;
        this.table = arguments.table("data");
    }

    boolean has(String argument) {
        return arguments.has(argument);
    }

    double[] numbers(String argument) {
        return table.numbers(name(argument));
    }

    double[] numbers(String argument, DoublePredicate allowed, String remedy) {
        double[] values = numbers(argument);
        for (int row = 0; row < values.length; row++) {
            if (!allowed.test(values[row])) {
                throw fault(row, argument, "'" + argument + "' cannot be " + Wording.number(values[row]) + ".", remedy);
            }
        }
        return values;
    }

    double[] spreads(String argument) {
        return numbers(
                argument,
                value -> value > 0,
                "It must be above zero, or the study would take all the weight. Correct it, or remove the row.");
    }

    double[] counts(String argument, int least) {
        return numbers(
                argument,
                value -> value >= least && value == Math.rint(value),
                "Give a whole number of patients, at least " + least + ".");
    }

    /** Returns the patients of the arm whose arguments have this prefix, checked against its events. */
    double[] patients(String prefix, double[] events) {
        boolean added = has(prefix + "non_events") && !has(prefix + "n");
        double[] patients = added ? counts(prefix + "non_events", 0) : counts(prefix + "n", 1);
        for (int row = 0; row < events.length; row++) {
            patients[row] += added ? events[row] : 0;
            if (patients[row] == 0) {
                throw fault(row, prefix + "events", "This arm has no patients.", "Correct it, or remove the row.");
            }
            if (events[row] > patients[row]) {
                throw fault(
                        row,
                        prefix + "events",
                        "There are more events (" + Wording.number(events[row]) + ") than patients ("
                                + Wording.number(patients[row]) + ").",
                        "Count each patient once, and check that the columns are not swapped.");
            }
        }
        return patients;
    }

    List<String> texts(String argument) {
        return filled(name(argument));
    }

    List<String> filled(String column) {
        List<String> texts = table.texts(column);
        if (texts.contains("")) {
            throw table.fault(texts.indexOf(""), column, "The cell is empty.", "Fill it in, or remove the row.");
        }
        return texts;
    }

    Optional<List<String>> studies() {
        if (has("study")) {
            return Optional.of(texts("study"));
        }
        return table.has("study") ? Optional.of(filled("study")) : Optional.empty();
    }

    /** Returns the argument that says which kind of result the table holds. */
    String lead() {
        return Stream.of("effect", "events", "mean")
                .filter(this::has)
                .findFirst()
                .orElseThrow(() -> arguments.fault(
                        "data",
                        "Nothing says which columns hold the studies' results.",
                        "Name 'effect' with 'variance' or 'se'; or 'events' with 'n'; or 'mean' with 'sd' and 'n'. The columns are: "
                                + String.join(", ", table.columns()) + "."));
    }

    InputException fault(int row, String argument, String cause, String remedy) {
        return table.fault(row, name(argument), cause, remedy);
    }

    /** Checks a column that only some rows need. */
    void requireColumn(String argument) {
        name(argument);
    }

    void requireAllUsed() {
        for (Argument argument : Inputs.RESULTS) {
            String name = argument.name();
            if (has(name) && !used.contains(name)) {
                throw arguments.fault(
                        name,
                        "'" + name + "' would not be used with the other columns that are named.",
                        "Give the results in one form only, and name 'treatment' if the table is a network.");
            }
        }
    }

    private String name(String argument) {
        if (!has(argument)) {
            throw arguments.fault(
                    lead(),
                    "'" + argument + "' is missing.",
                    "Name its column too. The columns are: " + String.join(", ", table.columns()) + ".");
        }
        String column = arguments.text(argument);
        if (!table.has(column)) {
            throw arguments.fault(
                    argument,
                    table.name() + " has no column '" + column + "'.",
                    Wording.suggest(column, table.columns()));
        }
        used.add(argument);
        return column;
    }
}
