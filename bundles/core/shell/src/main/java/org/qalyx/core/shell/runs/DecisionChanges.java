package org.qalyx.core.shell.runs;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Sets the decisions of two runs side by side. */
final class DecisionChanges {
    private DecisionChanges() {}

    /** Returns nothing for runs that make no decision, such as fits. */
    static Optional<Result> describe(Object a, Object b, String first, String second) {
        Map<String, Object> before = figures(a);
        Map<String, Object> after = figures(b);
        Set<String> names = new LinkedHashSet<>(before.keySet());
        names.addAll(after.keySet());
        if (names.isEmpty()) {
            return Optional.empty();
        }
        Result result = new Result("Decision");
        boolean changed = compare(a, b, "", first, second, result);
        for (String name : Trees.entries(Trees.at(a, "subgroups")).keySet()) {
            Object other = Trees.at(b, "subgroups", name);
            changed |= other != null
                    && compare(
                            Trees.at(a, "subgroups", name), other, " in the subgroup " + name, first, second, result);
        }
        result.put("changed", changed);
        result.at("best").put("a", best(a)).put("b", best(b));
        result.at("frontier").put("a", Trees.at(base(a), "frontier")).put("b", Trees.at(base(b), "frontier"));
        Table table = new Table("figures", "Main figures")
                .column("Figure", Table.Format.TEXT)
                .column(first, Table.Format.NUMBER)
                .column(second, Table.Format.NUMBER)
                .column("Difference", Table.Format.NUMBER);
        for (String name : names) {
            Difference pair =
                    new Difference(List.of(name), Difference.Change.CHANGED, before.get(name), after.get(name));
            table.row(name, pair.a(), pair.b(), pair.amount());
        }
        return Optional.of(before.equals(after) ? result : result.add(table));
    }

    private static boolean compare(
            @Nullable Object a, @Nullable Object b, String where, String first, String second, Result into) {
        boolean newBest = !Objects.equals(best(a), best(b));
        if (newBest) {
            into.say("The best strategy" + where + " changes from " + Objects.toString(best(a), "none stated") + " ("
                    + first + ") to " + Objects.toString(best(b), "none stated") + " (" + second + ").");
        } else if (where.isEmpty() && best(a) != null) {
            into.say("The best strategy is " + best(a) + " in both.");
        }
        Object before = Trees.at(base(a), "frontier");
        Object after = Trees.at(base(b), "frontier");
        boolean newFrontier = !Objects.equals(before, after);
        if (newFrontier) {
            into.say("The frontier" + where + " changes from " + Objects.toString(before, "none") + " to "
                    + Objects.toString(after, "none") + ".");
        }
        return newBest || newFrontier;
    }

    /** A tool that makes a decision states it at the top of its results. */
    private static @Nullable Object base(@Nullable Object run) {
        Object base = Trees.at(run, "base_case");
        return base == null ? run : base;
    }

    private static @Nullable String best(@Nullable Object run) {
        return Trees.at(base(run), "frontier") != null && Trees.at(base(run), "best") instanceof String name
                ? name
                : null;
    }

    private static Map<String, Object> figures(Object run) {
        Map<String, Object> figures = new LinkedHashMap<>();
        Trees.entries(Trees.at(base(run), "incremental"))
                .forEach((name, row) -> add(figures, name + ": ICER", Trees.at(row, "icer")));
        Trees.entries(Trees.at(base(run), "totals"))
                .forEach((name, totals) -> Trees.entries(totals)
                        .forEach((outcome, total) -> add(figures, name + ": total " + outcome, total)));
        Object psa = Objects.requireNonNullElse(Trees.at(run, "analyses", "psa"), run);
        Trees.entries(Trees.at(psa, "probability_best"))
                .forEach((name, share) -> add(figures, name + ": probability of being best", share));
        add(figures, "EVPI", Trees.at(psa, "evpi"));
        return figures;
    }

    private static void add(Map<String, Object> figures, String name, @Nullable Object value) {
        if (value instanceof Number) {
            figures.put(name, value);
        }
    }
}
