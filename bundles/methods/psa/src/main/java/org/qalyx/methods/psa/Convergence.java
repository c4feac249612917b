package org.qalyx.methods.psa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.decision.Phrases;

/** The main results from the first 128, 256, ... draws. The rows double, so together they cost about two passes. */
final class Convergence {
    private static final int FIRST_ROW = 128;

    private record Row(int draws, Estimate lead, Estimate probability, Estimate evpi) {}

    private Convergence() {}

    static void describe(Simulation simulation, Lead lead, Context context, Result into) {
        List<Row> rows = rows(simulation, lead, context);
        String best = simulation.strategies().get(lead.best());
        Result values = into.at("convergence")
                .put("strategy", best)
                .put("comparator", simulation.strategies().get(lead.next()))
                .put("draws", rows.stream().map(Row::draws).toList());
        put(values, "net_benefit", rows.stream().map(Row::lead).toList());
        put(values, "probability_best", rows.stream().map(Row::probability).toList());
        put(values, "evpi", rows.stream().map(Row::evpi).toList());

        Phrases phrases = new Phrases(simulation.decision());
        Table table = new Table("convergence", phrases.inCurrency("Results as the draws grow"))
                .column("Draws", Format.COUNT)
                .column("Net benefit of " + lead.label(simulation), Format.NUMBER)
                .column("Error of net benefit", Format.NUMBER)
                .column("Probability " + best + " is best", Format.PROBABILITY)
                .column("Error of probability", Format.NUMBER)
                .column("EVPI", Format.NUMBER)
                .column("Error of EVPI", Format.NUMBER);
        rows.forEach(row -> table.row(
                row.draws,
                row.lead.value(),
                error(row.lead),
                row.probability.value(),
                error(row.probability),
                row.evpi.value(),
                error(row.evpi)));
        into.add(table.asDetail());
    }

    /** The longest rows are begun first, which keeps all threads busy to the end. */
    private static List<Row> rows(Simulation simulation, Lead lead, Context context) {
        int draws = simulation.draws().count();
        List<Integer> counts = new ArrayList<>(List.of(draws));
        for (long count = FIRST_ROW; count < draws; count *= 2) {
            counts.add(1, (int) count);
        }
        List<Row> rows = new ArrayList<>(context.inParallel(
                "Summarising",
                counts.size(),
                i -> row(i == 0 ? simulation : firstDraws(simulation, counts.get(i)), lead)));
        Collections.reverse(rows);
        return rows;
    }

    private static Row row(Simulation simulation, Lead lead) {
        Acceptability at = Acceptability.at(simulation, lead.threshold());
        return new Row(
                simulation.draws().count(),
                lead.in(simulation),
                at.probabilities().get(lead.best()),
                at.evpi());
    }

    /** Replicates take the draws in turn, so their beginnings are independent replicates too. */
    private static Simulation firstDraws(Simulation whole, int count) {
        Decision decision = whole.decision();
        List<String> outcomes = Stream.concat(decision.costs().stream(), decision.effects().stream())
                .distinct()
                .toList();
        double[][][] totals = new double[whole.strategies().size()][][];
        Arrays.setAll(
                totals,
                strategy -> outcomes.stream()
                        .map(outcome -> Arrays.copyOf(
                                whole.totals(strategy, whole.outcomes().indexOf(outcome)), count))
                        .toArray(double[][]::new));
        Draws draws = new Draws(Map.of(), count, Math.min(count, whole.draws().replicates()));
        return new Simulation(draws, whole.strategies(), outcomes, decision, totals);
    }

    private static void put(Result into, String key, List<Estimate> estimates) {
        into.put(key, estimates.stream().map(Estimate::value).toList());
        into.put(key + "_se", estimates.stream().map(Convergence::error).toList());
    }

    private static @Nullable Double error(Estimate estimate) {
        return estimate.error().isPresent() ? estimate.error().getAsDouble() : null;
    }
}
