package org.qalyx.core.decision;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Population;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.numerics.Summary;

/** Writes the EVPI of all who face the decision: with one decision for everyone, and with one in each subgroup. */
final class PopulationReport {
    private final Simulation simulation;
    private final Population population;
    private final Phrases phrases;
    private final Map<String, Simulation> subgroups;

    PopulationReport(Simulation simulation) {
        this.simulation = simulation;
        population = simulation.decision().requirePopulation();
        phrases = new Phrases(simulation.decision());
        subgroups = simulation.subgroups().size() > 1 ? simulation.subgroups() : Map.of();
    }

    void describe(Optional<Acceptability> stated, Result into) {
        Result values = into.at("population").put("people", population.people());
        put(values, "evpi", stated.map(at -> forAll(at.evpi(), population.people())));
        if (stated.isPresent() && simulation.strategies().size() > 1) {
            into.say("For the " + Phrases.number(population.people()) + " people who face the decision" + terms()
                    + ", the EVPI is "
                    + phrases.money(population.people() * stated.get().evpi().value())
                    + (subgroups.isEmpty()
                            ? ". Research that costs more cannot pay."
                            : ", if one decision is made for everyone."));
        }
        if (!subgroups.isEmpty()) {
            put(values, "evpi_by_subgroup", stated.map(at -> describeSubgroups(at, into)));
        }
        describeCurves(into);
    }

    private String terms() {
        if (population.horizon() == 0) {
            return " now";
        }
        String span =
                " within " + Wording.number(population.horizon()) + (population.horizon() == 1 ? " year" : " years");
        return span
                + (population.discount() == 0
                        ? " (not discounted)"
                        : " (discounted at " + Wording.number(100 * population.discount()) + "% from the "
                                + (population.firstYearDiscounted() ? "first" : "second") + " year)");
    }

    private Estimate describeSubgroups(Acceptability overall, Result into) {
        Table table = new Table("population_evpi", phrases.inCurrency("Population EVPI"))
                .column("Decision for", Format.TEXT)
                .column("Best on average", Format.TEXT)
                .column("People", Format.MONEY)
                .column("EVPI per person", Format.MONEY)
                .column("Population EVPI", Format.MONEY);
        // The subgroups share their draws, so the error of the sum comes from the summed losses.
        double[] losses = new double[simulation.draws().count()];
        double total = 0;
        for (Map.Entry<String, Simulation> subgroup : subgroups.entrySet()) {
            Acceptability at = Acceptability.at(subgroup.getValue(), overall.threshold());
            double people = people(subgroup.getValue());
            Estimate evpi = forAll(at.evpi(), people);
            put(into.at("population", "subgroups", subgroup.getKey()).put("people", people), "evpi", Optional.of(evpi));
            table.row(
                    subgroup.getKey(),
                    simulation.strategies().get(at.best()),
                    people,
                    at.evpi().value(),
                    evpi.value());
            addLosses(subgroup.getValue(), at, losses);
            total += evpi.value();
        }
        double everyone = population.people();
        table.row("Each subgroup apart", null, everyone, total / everyone, total);
        table.row(
                "Everyone alike",
                simulation.strategies().get(overall.best()),
                everyone,
                overall.evpi().value(),
                everyone * overall.evpi().value());
        if (simulation.strategies().size() > 1) {
            into.add(table)
                    .say("With a decision in each subgroup, the population EVPI is " + phrases.money(total) + ".");
        }
        return new Estimate(
                total, Summary.of(losses, simulation.draws().replicates()).error());
    }

    private static void addLosses(Simulation subgroup, Acceptability at, double[] into) {
        double[] chosen = subgroup.netBenefits(at.best(), at.threshold());
        double[] highest = chosen.clone();
        for (int strategy = 0; strategy < subgroup.strategies().size(); strategy++) {
            double[] benefits = subgroup.netBenefits(strategy, at.threshold());
            Arrays.setAll(highest, draw -> Math.max(highest[draw], benefits[draw]));
        }
        double people = people(subgroup);
        Arrays.setAll(into, draw -> into[draw] + people * (highest[draw] - chosen[draw]));
    }

    private void describeCurves(Result into) {
        double[] thresholds = simulation.decision().thresholds().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Result curves = into.at("curves");
        double[] overall = ((List<?>) Objects.requireNonNull(curves.values().get("evpi")))
                .stream()
                        .mapToDouble(evpi -> population.people() * ((Number) evpi).doubleValue())
                        .toArray();
        curves.put("population_evpi", overall);
        Chart chart = new Chart(
                        "population_evpi",
                        "Population EVPI",
                        phrases.inCurrency("Threshold " + phrases.perUnit()),
                        phrases.inCurrency("EVPI"))
                .line(subgroups.isEmpty() ? "Population EVPI" : "One decision for everyone", thresholds, overall);
        if (!subgroups.isEmpty()) {
            double[] apart = new double[thresholds.length];
            for (Simulation subgroup : subgroups.values()) {
                List<Acceptability> points =
                        Acceptability.over(subgroup, simulation.decision().thresholds());
                double people = people(subgroup);
                Arrays.setAll(
                        apart, t -> apart[t] + people * points.get(t).evpi().value());
            }
            curves.put("population_evpi_by_subgroup", apart);
            chart.line("A decision in each subgroup", thresholds, apart);
        }
        simulation.decision().threshold().ifPresent(threshold -> chart.marker("Threshold", threshold));
        if (simulation.strategies().size() > 1) {
            into.add(chart);
        }
    }

    private static double people(Simulation of) {
        return of.decision().requirePopulation().people();
    }

    private static Estimate forAll(Estimate each, double people) {
        return new Estimate(
                people * each.value(),
                each.error().stream().map(error -> people * error).findFirst());
    }

    private static void put(Result into, String key, Optional<Estimate> estimate) {
        into.put(key, estimate.map(Estimate::value).orElse(null))
                .put(
                        key + "_se",
                        ComparisonReport.orNull(estimate.map(Estimate::error).orElse(OptionalDouble.empty())));
    }
}
