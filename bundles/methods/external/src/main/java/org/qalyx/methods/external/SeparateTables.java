package org.qalyx.methods.external;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Limits;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;

/** Reads draws from tables of costs, effects and parameters, in which the same row is the same draw. */
final class SeparateTables {
    private static final String WORDS = "costs?|qalys?|effects?|effectiveness|eff|lys?";
    private static final Pattern OUTCOME_WORD =
            Pattern.compile("(?i)^(" + WORDS + "|c|e)([._ ]+(?=.)|(?=[0-9]))|(?<=.)[._ ]+(" + WORDS + ")$");

    private SeparateTables() {}

    static Imported read(Arguments arguments, Limits limits, Result notes) {
        Sheet costs = Sheet.of(arguments, "costs", limits, notes);
        Sheet effects = Sheet.of(arguments, "effects", limits, notes);
        requireAligned(costs, effects);
        Map<String, double[]> parameters = Map.of();
        if (arguments.has("parameters")) {
            Sheet sheet = Sheet.of(arguments, "parameters", limits, notes);
            requireAligned(costs, sheet);
            requireAligned(effects, sheet);
            List<String> names = new ArrayList<>(sheet.columns());
            names.removeAll(ColumnNames.option(arguments, "ignore", names));
            parameters = sheet.parameters(names, notes);
        }
        boolean alike = Set.copyOf(costs.columns()).equals(Set.copyOf(effects.columns()));
        Map<String, String> costColumns = byStrategy(costs, alike);
        Map<String, String> effectColumns = byStrategy(effects, alike);
        requireAll(costs, costColumns, effects, effectColumns.keySet());
        requireAll(effects, effectColumns, costs, costColumns.keySet());
        List<String> found = List.copyOf(costColumns.keySet());
        List<String> strategies = arguments.has("strategies") ? Layout.chosen(arguments, found) : found;
        String effect =
                arguments.has("effect_outcome") ? String.join(" + ", arguments.texts("effect_outcome")) : "effect";
        if (effect.equals("cost")) {
            throw arguments.fault("effect_outcome", "The effect cannot be called 'cost'.", "Choose another name.");
        }
        Map<String, double[][]> outcomes = new LinkedHashMap<>();
        outcomes.put("cost", numbers(costs, costColumns, strategies));
        outcomes.put(effect, numbers(effects, effectColumns, strategies));
        return new Imported(parameters, strategies, outcomes, List.of("cost"), List.of(effect));
    }

    private static double[][] numbers(Sheet sheet, Map<String, String> columns, List<String> strategies) {
        return sheet.numbers(strategies.stream()
                .map(name -> Objects.requireNonNull(
                        columns.get(Naming.find(name, columns.keySet()).orElseThrow())))
                .toList());
    }

    private static Map<String, String> byStrategy(Sheet sheet, boolean asWritten) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String column : sheet.columns()) {
            String strategy = asWritten ? column : OUTCOME_WORD.matcher(column).replaceFirst("");
            if (!asWritten && Naming.find(strategy, columns.keySet()).isPresent()) {
                throw sheet.fault(
                        column,
                        "Two columns stand for the strategy '" + strategy + "'.",
                        "Keep one column for each strategy.");
            }
            columns.put(strategy, column);
        }
        return columns;
    }

    private static void requireAll(Sheet sheet, Map<String, String> columns, Sheet other, Set<String> its) {
        columns.forEach((strategy, column) -> {
            if (Naming.find(strategy, its).isEmpty()) {
                throw sheet.fault(
                        column,
                        "The strategy '" + strategy + "' has no column in "
                                + other.table().name() + ", which has "
                                + Phrases.list(other.table().columns()) + ".",
                        "Give costs and effects a column for each strategy, headed with the same names.");
            }
        });
    }

    private static void requireAligned(Sheet first, Sheet second) {
        DataTable one = first.table();
        DataTable two = second.table();
        if (one.rows() != two.rows()) {
            throw second.fault(
                    two.name() + " has " + two.rows() + " draws, but " + one.name() + " has " + one.rows() + ".",
                    "Every table needs a row for each draw, in the same order. Export them all from one run.");
        }
        if (first.rowNames().isEmpty() || second.rowNames().isEmpty()) {
            return;
        }
        List<String> names = one.texts(first.rowNames().get());
        List<String> others = two.texts(second.rowNames().get());
        // Tables may count from different starts, but the same names in another order mean that one was sorted.
        if (!names.equals(others) && Set.copyOf(names).equals(Set.copyOf(others))) {
            int row = IntStream.range(0, names.size())
                    .filter(i -> !names.get(i).equals(others.get(i)))
                    .findFirst()
                    .orElseThrow();
            throw two.fault(
                    row,
                    second.rowNames().get(),
                    "This is draw " + others.get(row) + ", but the same row of " + one.name() + " is draw "
                            + names.get(row) + ".",
                    "Sort all tables in the same order.");
        }
    }
}
