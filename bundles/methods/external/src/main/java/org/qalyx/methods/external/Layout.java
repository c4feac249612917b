package org.qalyx.methods.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;

/**
 * Where one table has the decision's results.
 *
 * @param costs the outcomes that add up to the cost
 * @param effects the outcomes that add up to the effect
 */
record Layout(Naming naming, List<String> costs, List<String> effects, List<String> strategies) {
    private static final String NAME_THEM =
            "name the strategies, as in --strategies A,B, so that other columns count as parameters.";

    static Layout of(Sheet sheet, Arguments arguments, Result notes) {
        List<Layout> tried = Arrays.stream(Naming.values())
                .map(naming -> guess(naming, sheet, arguments))
                .toList();
        Layout layout = tried.stream()
                .filter(one -> one.strategies().size() > 1)
                .findFirst()
                .or(() -> tried.stream()
                        .filter(one -> !one.strategies().isEmpty())
                        .findFirst())
                .orElseThrow(
                        () -> sheet.fault(
                                "No strategy has columns for both "
                                        + Phrases.list(tried.get(0).costs()) + " and "
                                        + Phrases.list(tried.get(0).effects()) + ". The columns are "
                                        + Phrases.list(sheet.table().columns()) + ".",
                                "Head them as cost.NAME and qaly.NAME, or cost_NAME and qaly_NAME. Name other outcomes with --cost-outcome and --effect-outcome."));
        if (layout.outcomes().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < layout.outcomes().size()) {
            throw arguments.fault(
                    arguments.has("effect_outcome") ? "effect_outcome" : "cost_outcome",
                    "An outcome would count twice.",
                    "Name each once, as a cost or as an effect.");
        }
        if (arguments.has("strategies")) {
            return new Layout(layout.naming, layout.costs, layout.effects, chosen(arguments, layout.strategies));
        }
        layout.checkUnmatched(sheet, notes);
        return layout;
    }

    /** Returns the strategies that the user named, each of which must be among those found. */
    static List<String> chosen(Arguments arguments, List<String> found) {
        return arguments.setting("strategies").items().stream()
                .map(name -> Naming.find(name.text(), found).orElseGet(() -> name.oneOf(found)))
                .distinct()
                .toList();
    }

    List<String> outcomes() {
        return Stream.concat(costs.stream(), effects.stream()).toList();
    }

    /** Returns an outcome's column for each strategy that has one. */
    List<String> columns(String outcome, Sheet sheet) {
        Map<String, String> found = naming.columnsOf(outcome, sheet.columns());
        return strategies.stream()
                .flatMap(strategy -> Naming.find(strategy, found.keySet()).stream())
                .map(strategy -> Objects.requireNonNull(found.get(strategy)))
                .toList();
    }

    private static Layout guess(Naming naming, Sheet sheet, Arguments arguments) {
        List<String> costs = named(arguments, "cost_outcome", "cost", naming, sheet);
        List<String> effects = named(arguments, "effect_outcome", "qaly", naming, sheet);
        List<String> strategies =
                new ArrayList<>(naming.columnsOf(costs.get(0), sheet.columns()).keySet());
        Stream.concat(costs.stream(), effects.stream()).forEach(outcome -> {
            Set<String> having = naming.columnsOf(outcome, sheet.columns()).keySet();
            strategies.removeIf(strategy -> Naming.find(strategy, having).isEmpty());
        });
        return new Layout(naming, costs, effects, strategies);
    }

    private static List<String> named(Arguments arguments, String option, String usual, Naming naming, Sheet sheet) {
        if (arguments.has(option) && !arguments.texts(option).isEmpty()) {
            return arguments.texts(option);
        }
        boolean plural = naming.columnsOf(usual + "s", sheet.columns()).size()
                > naming.columnsOf(usual, sheet.columns()).size();
        return List.of(plural ? usual + "s" : usual);
    }

    /** A lone cost_drug is most likely a parameter; a lone cost and a lone effect are most likely a misspelt pair. */
    private void checkUnmatched(Sheet sheet, Result notes) {
        List<String> lone = new ArrayList<>();
        int kinds = 0;
        for (String outcome : outcomes()) {
            List<String> others =
                    new ArrayList<>(naming.columnsOf(outcome, sheet.columns()).values());
            others.removeAll(outcomes().stream()
                    .flatMap(any -> columns(any, sheet).stream())
                    .toList());
            lone.addAll(others);
            kinds += others.isEmpty() ? 0 : 1;
        }
        if (lone.isEmpty()) {
            return;
        }
        String cause = "No strategy matches " + Phrases.list(lone) + ": each needs a column for "
                + Phrases.list(outcomes()) + ", under the same name.";
        if (kinds > 1 || naming == Naming.DOTTED || strategies.size() < 2) {
            throw sheet.fault(lone.get(0), cause, "Add or rename the columns, or " + NAME_THEM);
        }
        notes.warn(cause + " " + (lone.size() == 1 ? "It is" : "They are") + " taken for parameters; to confirm that, "
                + NAME_THEM);
    }
}
