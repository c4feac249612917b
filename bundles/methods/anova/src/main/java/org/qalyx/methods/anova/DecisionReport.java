package org.qalyx.methods.anova;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Phrases;

/** Writes the probabilities of being best and the EVPI, with and without the noise of patients, into a result. */
final class DecisionReport {
    /** The share of a variance by which holding negative components may raise it before that is a warning. */
    private static final double MATERIAL = 0.05;

    private final Simulation simulation;
    private final Shrinkage shrinkage;
    private final Context context;
    private final List<String> names;
    private final double threshold;
    private final Phrases phrases;
    /** The thresholds of the curves and the stated one, so that one pass serves both. */
    private final List<Double> prices;

    private final List<Prospect> hybrid;
    private final List<Prospect> normal;
    private final List<Prospect> naive;

    DecisionReport(Simulation simulation, Increments increments, Context context) {
        this.simulation = simulation;
        this.context = context;
        shrinkage = new Shrinkage(increments);
        names = simulation.strategies();
        threshold = simulation.decision().requireThreshold();
        phrases = new Phrases(simulation.decision());
        prices = Stream.concat(simulation.decision().thresholds().stream(), Stream.of(threshold))
                .sorted()
                .toList();
        hybrid = shrinkage.hybrid().over(prices, context.random().fork("hybrid"));
        normal = shrinkage.normal().over(prices, context.random().fork("normal"));
        naive = Acceptability.over(simulation, prices).stream()
                .map(Prospect::of)
                .toList();
    }

    void describe(Result into) {
        int best = Comparison.ofMeans(simulation).bestAt(threshold);
        into.put("best", names.get(best))
                .at("curves")
                .put("thresholds", simulation.decision().thresholds());
        putValues(hybrid, into);
        putValues(normal, into.at("normal"));
        putValues(naive, into.at("naive"));
        Jackknife jackknife = new Jackknife(shrinkage.increments(), threshold, context);
        Table table = new Table("probabilities", "Probability of being best")
                .column("Strategy", Table.Format.TEXT)
                .column("Noise removed", Table.Format.PROBABILITY)
                .column("SE", Table.Format.PROBABILITY)
                .column("If normal", Table.Format.PROBABILITY)
                .column("Noise left in", Table.Format.PROBABILITY);
        for (int s = 0; s < names.size(); s++) {
            ToDoubleFunction<Prospect> chance = probability(s);
            double error = jackknife.error(chance);
            into.at("probability_best_se").put(names.get(s), error);
            table.row(names.get(s), stated(hybrid, chance), error, stated(normal, chance), stated(naive, chance));
        }
        double error = jackknife.error(Prospect::evpi);
        into.put("evpi_se", error)
                .add(table)
                .say("The probability that " + names.get(best) + " is the best choice is "
                        + Phrases.percent(stated(hybrid, probability(best)))
                        + "; with the noise left in, it would seem to be "
                        + Phrases.percent(stated(naive, probability(best))) + ".")
                .say("Removing all uncertainty about the parameters would be worth "
                        + phrases.money(stated(hybrid, Prospect::evpi)) + " a person (EVPI; Monte Carlo error "
                        + Phrases.rough(error) + "); with the noise left in, it would seem to be "
                        + phrases.money(stated(naive, Prospect::evpi)) + ".");
        describeNegativeComponents(into);
        addCurves(into);
    }

    private void putValues(List<Prospect> method, Result into) {
        for (int s = 0; s < names.size(); s++) {
            into.at("probability_best").put(names.get(s), stated(method, probability(s)));
            into.at("curves", "ceac").put(names.get(s), curve(method, probability(s)));
        }
        into.put("evpi", stated(method, Prospect::evpi)).at("curves").put("evpi", curve(method, Prospect::evpi));
    }

    private void describeNegativeComponents(Result into) {
        int negative = shrinkage.negativeComponents();
        into.put("negative_components", negative);
        if (negative == 0) {
            return;
        }
        String fact =
                "The estimated covariance of costs and effects due to the parameters is not positive definite: it is negative in "
                        + negative + " of " + shrinkage.components()
                        + " independent directions, which the probabilities and the EVPI treat as certain.";
        boolean material = IntStream.range(1, names.size())
                .anyMatch(s -> shrinkage.addedVariance(s, threshold)
                        > MATERIAL
                                * Math.max(
                                        0,
                                        shrinkage
                                                .increments()
                                                .netBenefit(s, threshold)
                                                .between()));
        if (material) {
            into.warn(fact + " That overstates the uncertainty in net benefit. Use more patients.");
        } else {
            into.say(fact + " At the stated threshold that raises no variance of incremental net benefit by over "
                    + Phrases.percent(MATERIAL) + ".");
        }
    }

    private void addCurves(Result into) {
        double[] x = simulation.decision().thresholds().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Chart ceac = chart("ceac", "Acceptability curves, with patient noise removed", "Probability of being best");
        Chart ifNormal =
                chart("ceac_normal", "Acceptability curves, if net benefits are normal", "Probability of being best");
        Table table = new Table("curves", phrases.inCurrency("Acceptability and the value of information by threshold"))
                .column("Threshold", Table.Format.MONEY);
        List<double[]> columns = new ArrayList<>(List.of(x));
        for (int s = 0; s < names.size(); s++) {
            ceac.line(names.get(s), x, curve(hybrid, probability(s)));
            ifNormal.line(names.get(s), x, curve(normal, probability(s)));
            table.column("Probability: " + names.get(s), Table.Format.PROBABILITY)
                    .column("If normal: " + names.get(s), Table.Format.PROBABILITY);
            columns.add(curve(hybrid, probability(s)));
            columns.add(curve(normal, probability(s)));
        }
        Chart evpi = chart("evpi", "Expected value of perfect information", phrases.inCurrency("EVPI per person"));
        for (Map.Entry<String, List<Prospect>> method : List.of(
                Map.entry("noise removed", hybrid),
                Map.entry("if normal", normal),
                Map.entry("noise left in", naive))) {
            double[] values = curve(method.getValue(), Prospect::evpi);
            evpi.line("EVPI, " + method.getKey(), x, values);
            table.column("EVPI, " + method.getKey(), Table.Format.MONEY);
            columns.add(values);
        }
        IntStream.range(0, x.length)
                .forEach(row ->
                        table.row(columns.stream().map(column -> column[row]).toArray()));
        into.add(table.asDetail()).add(ceac).add(ifNormal).add(evpi);
    }

    private Chart chart(String id, String title, String yLabel) {
        return new Chart(id, title, phrases.inCurrency("Threshold " + phrases.perUnit()), yLabel)
                .marker("Threshold", threshold);
    }

    private double stated(List<Prospect> method, ToDoubleFunction<Prospect> quantity) {
        return quantity.applyAsDouble(method.get(prices.indexOf(threshold)));
    }

    private double[] curve(List<Prospect> method, ToDoubleFunction<Prospect> quantity) {
        return simulation.decision().thresholds().stream()
                .map(price -> method.get(Collections.binarySearch(prices, price)))
                .mapToDouble(quantity)
                .toArray();
    }

    private static ToDoubleFunction<Prospect> probability(int strategy) {
        return prospect -> prospect.probabilities().get(strategy);
    }
}
