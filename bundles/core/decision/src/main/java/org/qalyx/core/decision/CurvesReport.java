package org.qalyx.core.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;

/** Writes acceptability, expected loss and EVPI over the decision's thresholds into a result. */
public final class CurvesReport {
    private static final int ROWS_PRINTED = 6;

    private final List<String> names;
    private final OptionalDouble stated;
    private final Phrases phrases;
    private final List<Acceptability> points;

    public CurvesReport(Simulation simulation) {
        names = simulation.strategies();
        stated = simulation.decision().threshold();
        phrases = new Phrases(simulation.decision());
        points = Acceptability.over(simulation, simulation.decision().thresholds());
    }

    public void describe(Result into) {
        double[] thresholds = curve(Acceptability::threshold);
        double[] ceaf = curve(Acceptability::frontierProbability);
        double[] evpi = curve(at -> at.evpi().value());
        Result curves = into.at("curves").put("thresholds", thresholds);
        Chart ceacChart = chart("ceac", "Cost-effectiveness acceptability curves", "Probability of being best");
        Chart lossChart = chart("expected_loss", "Expected loss", phrases.inCurrency("Loss per person"));
        for (int i = 0; i < names.size(); i++) {
            int strategy = i;
            double[] ceac = curve(at -> at.probabilities().get(strategy).value());
            double[] loss = curve(at -> at.expectedLosses().get(strategy));
            curves.at("ceac").put(names.get(strategy), ceac);
            curves.at("expected_loss").put(names.get(strategy), loss);
            ceacChart.line(names.get(strategy), thresholds, ceac);
            lossChart.line(names.get(strategy), thresholds, loss);
        }
        List<@Nullable Double> errors = new ArrayList<>();
        points.forEach(at -> errors.add(ComparisonReport.orNull(at.evpi().error())));
        curves.put("best", points.stream().map(at -> names.get(at.best())).toList())
                .put("ceaf", ceaf)
                .put("evpi", evpi)
                .put("evpi_se", errors);
        if (names.size() == 1) {
            return;
        }
        if (stated.isEmpty()) {
            into.add(overview());
        }
        into.add(details())
                .add(ceacChart)
                .add(frontierChart(thresholds, ceaf))
                .add(lossChart)
                .add(chart("evpi", "Expected value of perfect information", phrases.inCurrency("EVPI per person"))
                        .line("EVPI", thresholds, evpi));
    }

    /** Gives each best strategy its own line, since the frontier jumps where the decision changes. */
    private Chart frontierChart(double[] thresholds, double[] ceaf) {
        Chart chart = chart("ceaf", "Cost-effectiveness acceptability frontier", "Probability that the choice is best");
        int from = 0;
        for (int to = 1; to <= points.size(); to++) {
            int best = points.get(from).best();
            if (to == points.size() || points.get(to).best() != best) {
                double[] x = Arrays.copyOfRange(thresholds, from, to);
                double[] y = Arrays.copyOfRange(ceaf, from, to);
                if (x.length == 1) {
                    chart.points(names.get(best), x, y);
                } else {
                    chart.line(names.get(best), x, y);
                }
                from = to;
            }
        }
        return chart;
    }

    private Table overview() {
        Table table = table("thresholds", "The decision at several thresholds");
        int rows = Math.min(ROWS_PRINTED, points.size());
        for (int row = 0; row < rows; row++) {
            table.row(cells(points.get(row * (points.size() - 1) / Math.max(1, rows - 1)))
                    .toArray());
        }
        return table;
    }

    private Table details() {
        Table table = table("curves", "Acceptability and the value of information by threshold");
        names.forEach(name -> table.column("Probability: " + name, Format.PROBABILITY));
        names.forEach(name -> table.column("Expected loss: " + name, Format.MONEY));
        for (Acceptability at : points) {
            List<Object> cells = cells(at);
            at.probabilities().forEach(probability -> cells.add(probability.value()));
            cells.addAll(at.expectedLosses());
            table.row(cells.toArray());
        }
        return table.asDetail();
    }

    private Table table(String id, String title) {
        return new Table(id, phrases.inCurrency(title))
                .column("Threshold", Format.MONEY)
                .column("Best on average", Format.TEXT)
                .column("Probability best", Format.PROBABILITY)
                .column("EVPI", Format.MONEY);
    }

    private List<Object> cells(Acceptability at) {
        return new ArrayList<>(List.of(
                at.threshold(),
                names.get(at.best()),
                at.frontierProbability(),
                at.evpi().value()));
    }

    private Chart chart(String id, String title, String yLabel) {
        Chart chart = new Chart(id, title, phrases.inCurrency("Threshold " + phrases.perUnit()), yLabel);
        stated.ifPresent(threshold -> chart.marker("Threshold", threshold));
        return chart;
    }

    private double[] curve(ToDoubleFunction<Acceptability> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
