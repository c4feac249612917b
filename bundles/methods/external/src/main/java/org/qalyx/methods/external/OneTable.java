package org.qalyx.methods.external;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.qalyx.api.Arguments;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;

/** Reads draws from one table, and tells its parameters from its results. */
final class OneTable {
    static final String OTHER_RESULTS = "other_results";
    /** What spreadsheets commonly keep beside costs and QALYs. Valued as a parameter, it would seem to explain all. */
    private static final Pattern DERIVED = Pattern.compile(
            "(?i)i?n[mh]?b|icer|net_?(monetary_|health_)?benefit|lys?|lyg|life_?years|(inc|incr|incremental|delta)[._ ]?(costs?|qalys?|n[mh]?b)");

    private final Sheet sheet;
    private final Arguments arguments;
    private final Result notes;
    private final Layout layout;

    OneTable(Sheet sheet, Arguments arguments, Result notes) {
        this.sheet = sheet;
        this.arguments = arguments;
        this.notes = notes;
        layout = Layout.of(sheet, arguments, notes);
    }

    Imported read() {
        Map<String, double[][]> outcomes = new LinkedHashMap<>();
        List<String> rest = new ArrayList<>(sheet.columns());
        for (String outcome : layout.outcomes()) {
            outcomes.put(outcome, sheet.numbers(layout.columns(outcome, sheet)));
            rest.removeAll(layout.columns(outcome, sheet));
        }
        List<String> inputs = ColumnNames.option(arguments, "inputs", rest);
        rest.removeAll(ColumnNames.option(arguments, "ignore", rest));
        List<String> results = rest.stream()
                .filter(column -> !inputs.contains(column) && isResult(column))
                .toList();
        rest.removeAll(results);
        for (String column : results) {
            layout.naming().outcomeOf(column, layout.strategies().get(0)).ifPresent(outcome -> {
                List<String> columns = layout.columns(outcome, sheet);
                if (columns.size() == layout.strategies().size()
                        && results.containsAll(columns)
                        && !outcome.contains(".")) {
                    outcomes.putIfAbsent(outcome, sheet.numbers(columns));
                }
            });
        }
        notes.put(OTHER_RESULTS, results);
        if (!results.isEmpty()) {
            notes.say("The cost is " + String.join(" + ", layout.costs()) + " and the effect "
                    + String.join(" + ", layout.effects()) + ". Taken for further results, and not for parameters: "
                    + Phrases.list(results) + ". Name any that are parameters with --inputs.");
        }
        return new Imported(
                sheet.parameters(rest, notes), layout.strategies(), outcomes, layout.costs(), layout.effects());
    }

    private boolean isResult(String column) {
        // A strategy that --strategies leaves out still has results.
        for (String strategy : layout.naming()
                .columnsOf(layout.costs().get(0), sheet.columns())
                .keySet()) {
            Optional<String> outcome = layout.naming().outcomeOf(column, strategy);
            if (outcome.isPresent() && hasEffect(strategy) && isOutcome(outcome.get())) {
                return true;
            }
        }
        return DERIVED.matcher(column).matches();
    }

    private boolean hasEffect(String strategy) {
        return Naming.find(
                        strategy,
                        layout.naming()
                                .columnsOf(layout.effects().get(0), sheet.columns())
                                .keySet())
                .isPresent();
    }

    /** With underscores, a column for each strategy is as likely a parameter, such as p_response_new. */
    private boolean isOutcome(String name) {
        return Naming.find(name, layout.outcomes()).isPresent()
                || DERIVED.matcher(name).matches()
                || name.matches("(?i)costs?|qalys?")
                || (layout.naming() == Naming.DOTTED
                        && layout.columns(name, sheet).size()
                                == layout.strategies().size());
    }
}
