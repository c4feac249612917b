package org.qalyx.core.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.numerics.Summary;

/** The whole account of a probabilistic analysis, for draws from a model or from any other tool. */
public final class SimulationReport {
    private final Simulation simulation;
    private final List<String> names;
    private final Comparison means;
    private final Phrases phrases;
    /** By the outcomes summed, so that a cost or an effect of one part is summarised once. */
    private final Map<List<String>, List<Summary>> summaries = new HashMap<>();

    private SimulationReport(Simulation simulation) {
        this.simulation = simulation;
        names = simulation.strategies();
        means = Comparison.ofMeans(simulation);
        phrases = new Phrases(simulation.decision());
    }

    /**
     * Puts the values that docs/analyses.md lists for {@code psa}, with their tables, charts and findings, and passes on
     * the simulation's warnings. There must be two draws or more.
     *
     * @return the comparison of the means
     */
    public static Comparison describe(Simulation simulation, Context context, Result into) {
        SimulationReport report = new SimulationReport(simulation);
        report.describe(context, into);
        return report.means;
    }

    private void describe(Context context, Result into) {
        Pass<Table> outcomes = new Pass<>(() -> outcomes(into));
        Pass<CurvesReport> curves = new Pass<>(() -> new CurvesReport(simulation));
        Pass<Differences> pairs = new Pass<>(() -> new Differences(simulation, means));
        Pass<Optional<Acceptability>> atStated = new Pass<>(() -> simulation.decision().threshold().stream()
                .mapToObj(threshold -> Acceptability.at(simulation, threshold))
                .findFirst());
        into.put("draws", simulation.draws().count());
        // Only the first of these writes to the result.
        Pass.makeAll(context, outcomes, curves, pairs, atStated);

        into.add(outcomes.get().asDetail());
        new ComparisonReport(means, "Cost-effectiveness, from the means of the draws").describe(into);
        Optional<Acceptability> stated = atStated.get();
        into.add(intervals(stated));
        Differences differences = pairs.get();
        differences.describe(into);
        describeStated(stated, into);
        if (names.size() > 1 && stated.isPresent()) {
            sayHowSure(stated.get(), into);
            differences.closeCall(stated.get().threshold()).ifPresent(into::say);
        }
        curves.get().describe(into);
        if (simulation.decision().population().isPresent()) {
            new PopulationReport(simulation).describe(stated, into);
        }
        simulation.warnings().forEach(into::warn);
    }

    private Table outcomes(Result into) {
        Table table = new Table("outcomes", "Outcomes over the draws")
                .column("Strategy", Format.TEXT)
                .column("Outcome", Format.TEXT)
                .column("Mean", Format.NUMBER)
                .column("SD", Format.NUMBER)
                .column("2.5%", Format.NUMBER)
                .column("97.5%", Format.NUMBER)
                .column("Monte Carlo error", Format.NUMBER);
        for (int strategy = 0; strategy < names.size(); strategy++) {
            String name = names.get(strategy);
            for (String outcome : simulation.outcomes()) {
                int index = simulation.outcomes().indexOf(outcome);
                Summary summary = summaries(List.of(outcome), s -> simulation.totals(s, index))
                        .get(strategy);
                Double error = ComparisonReport.orNull(summary.error());
                into.at("mean", name).put(outcome, summary.mean());
                into.at("sd", name).put(outcome, summary.sd());
                into.at("interval", name).put(outcome, List.of(summary.lower(), summary.upper()));
                into.at("standard_errors", name).put(outcome, error);
                table.row(name, outcome, summary.mean(), summary.sd(), summary.lower(), summary.upper(), error);
            }
        }
        return table;
    }

    private List<Summary> summaries(List<String> parts, IntFunction<double[]> column) {
        return summaries.computeIfAbsent(
                parts,
                absent -> IntStream.range(0, names.size())
                        .mapToObj(s -> summarise(simulation, means, s, column.apply(s)))
                        .toList());
    }

    static Summary summarise(Simulation simulation, Comparison means, int strategy, double[] column) {
        Summary summary = Summary.of(column, simulation.draws().replicates());
        means.finite(summary.sd(), "The spread between draws of", strategy);
        return summary;
    }

    private Table intervals(Optional<Acceptability> stated) {
        Table table = new Table("uncertainty", phrases.inCurrency("Uncertainty, with 95% intervals"))
                .column("Strategy", Format.TEXT)
                .column("Cost from", Format.MONEY)
                .column("Cost to", Format.MONEY)
                .column(phrases.effect() + " from", Format.NUMBER)
                .column(phrases.effect() + " to", Format.NUMBER);
        if (stated.isPresent()) {
            table.column("Probability best", Format.PROBABILITY).column("Expected loss", Format.MONEY);
        }
        for (int strategy : means.byCost()) {
            Summary cost =
                    summaries(simulation.decision().costs(), simulation::costs).get(strategy);
            Summary effect = summaries(simulation.decision().effects(), simulation::effects)
                    .get(strategy);
            List<Object> cells = new ArrayList<>(
                    List.of(names.get(strategy), cost.lower(), cost.upper(), effect.lower(), effect.upper()));
            stated.ifPresent(at -> {
                cells.add(at.probabilities().get(strategy).value());
                cells.add(at.expectedLosses().get(strategy));
            });
            table.row(cells.toArray());
        }
        return table;
    }

    private void describeStated(Optional<Acceptability> stated, Result into) {
        for (int i = 0; i < names.size(); i++) {
            int strategy = i;
            String name = names.get(strategy);
            Optional<Estimate> probability = stated.map(at -> at.probabilities().get(strategy));
            into.at("probability_best")
                    .put(name, probability.map(Estimate::value).orElse(null));
            into.at("probability_best_se").put(name, error(probability));
            into.at("expected_loss")
                    .put(
                            name,
                            stated.map(at -> at.expectedLosses().get(strategy)).orElse(null));
        }
        Optional<Estimate> evpi = stated.map(Acceptability::evpi);
        into.put("evpi", evpi.map(Estimate::value).orElse(null)).put("evpi_se", error(evpi));
    }

    private static @Nullable Double error(Optional<Estimate> estimate) {
        return ComparisonReport.orNull(estimate.map(Estimate::error).orElse(OptionalDouble.empty()));
    }

    private void sayHowSure(Acceptability at, Result into) {
        String sure = "The probability that " + names.get(at.best()) + " is the best choice is "
                + Phrases.percent(at.frontierProbability());
        int likeliest = Collections.max(
                means.byCost(),
                Comparator.comparingDouble(s -> at.probabilities().get(s).value()));
        double most = at.probabilities().get(likeliest).value();
        boolean outvoted = most > at.frontierProbability()
                && !means.winnersAt(at.threshold()).contains(likeliest);
        into.say(
                outvoted
                        ? sure + "; " + names.get(likeliest) + " wins more draws (" + Phrases.percent(most)
                                + "), but has a lower net benefit on average."
                        : sure + ".");
        Estimate evpi = at.evpi();
        if (evpi.value() == 0) {
            into.say("No draw would change the decision, so the expected value of perfect information (EVPI) is 0.");
        } else {
            String error = evpi.error().isPresent()
                    ? "; Monte Carlo error " + Phrases.rough(evpi.error().getAsDouble())
                    : "";
            into.say("Removing all uncertainty would be worth " + phrases.money(evpi.value()) + " a person (EVPI"
                    + error + ").");
        }
    }
}
