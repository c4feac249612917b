package org.qalyx.methods.external;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A way to head a column with an outcome and a strategy. Letter case is ignored, unless it tells columns apart. */
enum Naming {
    DOTTED,
    OUTCOME_FIRST,
    STRATEGY_FIRST;

    /** Returns an outcome's columns, by strategy as written. */
    Map<String, String> columnsOf(String outcome, List<String> columns) {
        Map<String, String> found = new LinkedHashMap<>();
        for (String column : columns) {
            rest(column, heading(outcome, ""), this == STRATEGY_FIRST)
                    .ifPresent(strategy -> found.merge(
                            strategy,
                            column,
                            (first, second) -> second.equals(heading(outcome, strategy)) ? second : first));
        }
        return found;
    }

    String heading(String outcome, String strategy) {
        return switch (this) {
            case DOTTED -> outcome + "." + strategy;
            case OUTCOME_FIRST -> outcome + "_" + strategy;
            case STRATEGY_FIRST -> strategy + "_" + outcome;
        };
    }

    /** Returns what a heading has besides a strategy's name, if it has that. */
    Optional<String> outcomeOf(String column, String strategy) {
        return rest(column, heading("", strategy), this != STRATEGY_FIRST);
    }

    /** Finds a name as written, or else in any letter case. */
    static Optional<String> find(String name, Collection<String> among) {
        return among.contains(name)
                ? Optional.of(name)
                : among.stream().filter(name::equalsIgnoreCase).findFirst();
    }

    private static Optional<String> rest(String column, String part, boolean atEnd) {
        int left = column.length() - part.length();
        return left > 0 && column.regionMatches(true, atEnd ? left : 0, part, 0, part.length())
                ? Optional.of(atEnd ? column.substring(0, left) : column.substring(part.length()))
                : Optional.empty();
    }
}
