package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.qalyx.api.Configured;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Population;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Valuation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Phrases;

/** Values groups of parameters, and writes what was found into a result. */
public final class EvppiReport {
    private static final int MOST_CHARTED = 20;
    private static final int MOST_CURVES = 8;

    private record Valued(ParameterGroup group, Valuation valuation) {}

    private final Inquiry inquiry;
    private final Phrases phrases;
    private final double[] thresholds;
    private final boolean patientLevel;

    private EvppiReport(Inquiry inquiry) {
        this.inquiry = inquiry;
        phrases = new Phrases(inquiry.simulation().decision());
        thresholds = numbers(inquiry.thresholds());
        patientLevel = inquiry.simulation().noise().isPresent()
                || inquiry.model().filter(model -> model.patients().isPresent()).isPresent();
    }

    /**
     * Puts {@code groups}, {@code ranking} and {@code evppi_thresholds}, with tables, charts and sentences. Without a
     * threshold in the decision, there are only curves.
     *
     * @param groups a mapping from names to lists of parameters; without it, every parameter is ranked
     * @param source where faults that concern no one group belong
     */
    public static void describe(
            Inquiry inquiry, Configured<EvppiEstimator> method, Optional<Setting> groups, Setting source, Result into) {
        List<ParameterGroup> resolved = ParameterGroup.resolve(inquiry, groups, source);
        List<Valued> all = inquiry.context()
                .inParallel("Value of information", resolved.size(), g -> value(inquiry, method, resolved.get(g)));
        new EvppiReport(inquiry).write(all, into);
    }

    private static Valued value(Inquiry inquiry, Configured<EvppiEstimator> method, ParameterGroup group) {
        if (group.columns().isEmpty()) {
            List<Double> zeros = Collections.nCopies(inquiry.thresholds().size(), 0.0);
            return new Valued(group, new Valuation(zeros, zeros, List.of()));
        }
        RandomStream random = inquiry.context().random().fork(group.name());
        Valuation valuation =
                method.plugin().estimate(method.arguments(), inquiry, group.columns(), random, group.source());
        if (valuation.values().size() != inquiry.thresholds().size()) {
            throw new IllegalStateException(
                    "The estimator '" + method.name() + "' must give one value for each threshold");
        }
        return new Valued(group, valuation);
    }

    private void write(List<Valued> all, Result into) {
        into.put("evppi_thresholds", thresholds).put("ranking", List.of()).at("groups");
        if (all.isEmpty()) {
            into.say("No parameter is uncertain, so there is nothing to learn.");
            return;
        }
        for (Valued one : all) {
            put(one, into);
        }
        OptionalDouble stated = inquiry.simulation().decision().threshold();
        int at = stated.isEmpty()
                ? -1
                : IntStream.range(0, thresholds.length)
                        .filter(t -> thresholds[t] == stated.getAsDouble())
                        .findFirst()
                        .orElseThrow();
        List<Valued> ranked = all.stream()
                .sorted(Comparator.comparingDouble((Valued one) -> at < 0
                                ? Collections.max(one.valuation().values())
                                : one.valuation().values().get(at))
                        .reversed())
                .toList();
        into.put("ranking", ranked.stream().map(one -> one.group().name()).toList());
        if (at < 0) {
            into.add(peaks(ranked))
                    .say("No threshold is stated, so each group is shown at the threshold where it is worth most.");
        } else {
            List<Finding> findings = ranked.stream()
                    .map(one -> new Finding(
                            one.group(),
                            one.valuation().values().get(at),
                            one.valuation().errors().get(at)))
                    .toList();
            new Findings(inquiry.simulation(), thresholds[at], patientLevel, findings).describe(into);
            into.add(bars(findings));
        }
        curves(ranked, into);
    }

    private void put(Valued one, Result into) {
        ParameterGroup group = one.group();
        List<String> notes = new ArrayList<>(one.valuation().notes());
        if (!group.constants().isEmpty()) {
            notes.add(0, Screening.constant(group.constants()));
        }
        Result entry = into.at("groups", group.name());
        entry.put("value", null)
                .put("se", null)
                .put("parameters", group.columns())
                .put("notes", notes);
        entry.at("curve")
                .put("value", one.valuation().values())
                .put("se", one.valuation().errors());
        inquiry.simulation().decision().population().map(Population::people).ifPresent(people -> {
            entry.put("population_value", null).put("population_se", null);
            entry.at("curve")
                    .put(
                            "population_value",
                            one.valuation().values().stream()
                                    .map(value -> value * people)
                                    .toList());
        });
        boolean alone = group.columns().isEmpty() && group.constants().equals(List.of(group.name()));
        notes.forEach(note -> into.say(alone ? note : "For " + group.name() + ": " + note));
    }

    private Table peaks(List<Valued> ranked) {
        Table table = new Table("evppi", phrases.inCurrency("Highest value of learning parameters exactly, per person"))
                .column("Parameters", Format.TEXT)
                .column("Threshold", Format.MONEY)
                .column("EVPPI", Format.MONEY)
                .column("Standard error", Format.MONEY)
                .column("Remark", Format.TEXT);
        for (Valued one : ranked) {
            List<Double> values = one.valuation().values();
            int peak = values.indexOf(Collections.max(values));
            Finding finding = new Finding(
                    one.group(), values.get(peak), one.valuation().errors().get(peak));
            table.row(finding.name(), thresholds[peak], finding.value(), finding.error(), finding.remark());
        }
        return table;
    }

    private Chart bars(List<Finding> findings) {
        List<Finding> shown = findings.subList(0, Math.min(MOST_CHARTED, findings.size()));
        return new Chart("evppi", "Value of learning parameters exactly", phrases.inCurrency("EVPPI per person"), "")
                .bars(
                        "EVPPI",
                        shown.stream().map(Finding::name).toList(),
                        new double[shown.size()],
                        shown.stream().mapToDouble(Finding::value).toArray());
    }

    private void curves(List<Valued> ranked, Result into) {
        Chart chart = new Chart(
                "evppi_curves",
                "EVPPI by threshold",
                phrases.inCurrency("Threshold " + phrases.perUnit()),
                phrases.inCurrency("EVPPI per person"));
        inquiry.simulation().decision().threshold().ifPresent(threshold -> chart.marker("Threshold", threshold));
        ranked.stream()
                .limit(MOST_CURVES)
                .forEach(one -> chart.line(
                        one.group().name(), thresholds, numbers(one.valuation().values())));
        Table table = new Table("evppi_curves", phrases.inCurrency("EVPPI per person by threshold"))
                .column("Parameters", Format.TEXT)
                .column("Threshold", Format.MONEY)
                .column("EVPPI", Format.MONEY)
                .column("Standard error", Format.MONEY);
        for (Valued one : ranked) {
            for (int t = 0; t < thresholds.length; t++) {
                table.row(
                        one.group().name(),
                        thresholds[t],
                        one.valuation().values().get(t),
                        one.valuation().errors().get(t));
            }
        }
        into.add(table.asDetail());
        if (thresholds.length > 1) {
            into.add(chart);
        }
    }

    private static double[] numbers(List<Double> list) {
        return list.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
