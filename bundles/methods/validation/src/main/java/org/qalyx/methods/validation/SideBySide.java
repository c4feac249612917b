package org.qalyx.methods.validation;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Increment;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.decision.Status;

/** The totals, increments, ICERs and best strategy of each run of a cross-check. */
final class SideBySide {
    private SideBySide() {}

    static void describe(List<Solution> solutions, Result into) {
        Phrases phrases = new Phrases(solutions.get(0).comparison().decision());
        Table table = new Table(
                        "runs",
                        "Runs side by side, with increments against "
                                + solutions.get(0).strategies().get(0))
                .column("Run", Format.TEXT)
                .column("Strategy", Format.TEXT)
                .column(phrases.inCurrency("Cost"), Format.MONEY)
                .column(phrases.effect(), Format.NUMBER)
                .column("Extra cost", Format.MONEY)
                .column("Extra " + phrases.effect(), Format.NUMBER)
                .column("Frontier ICER", Format.MONEY)
                .column("Note", Format.TEXT);
        for (Solution solution : solutions) {
            Result run = into.at("runs", solution.name())
                    .put("patients", solution.patients().orElse(null))
                    .put("best", solution.best().orElse(null));
            for (Quantity quantity : solution.quantities()) {
                run.at(quantity.group(), quantity.strategy(), quantity.name())
                        .put("value", quantity.value())
                        .put("se", solution.patients().isPresent() ? quantity.error() : null);
            }
            solution.strategies().forEach(strategy -> row(solution, strategy, run, table));
        }
        into.add(table);
    }

    private static void row(Solution solution, String strategy, Result run, Table table) {
        Comparison comparison = solution.comparison();
        int index = solution.index(strategy);
        Optional<Increment> step = comparison.increment(index);
        Double icer =
                step.flatMap(one -> one.icer().stream().boxed().findFirst()).orElse(null);
        Status status = comparison.status(index);
        run.at("frontier", strategy)
                .put("status", status.key())
                .put("icer", icer)
                .put(
                        "comparator",
                        step.map(one -> comparison.strategies().get(one.comparator()))
                                .orElse(null));
        boolean first = strategy.equals(solution.strategies().get(0));
        List<Quantity> extra = solution.increments(strategy);
        String note = solution.best().filter(strategy::equals).isPresent()
                ? "best"
                : status == Status.FRONTIER ? "" : status.key();
        table.row(
                solution.name(),
                strategy,
                comparison.cost(index),
                comparison.effect(index),
                first ? null : extra.get(0).value(),
                first ? null : extra.get(1).value(),
                icer,
                note);
    }
}
