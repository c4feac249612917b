package org.qalyx.frontends.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.CurvesReport;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.source.results.ResultTree;

/** What the page makes of the probabilistic draws: the decision, its table, and the charts that follow the slider. */
final class Uncertainty {
    private final Simulation simulation;
    private final Comparison means;
    private final Result described = new Result("");
    private final Stops stops;

    Uncertainty(Simulation simulation) {
        this.simulation = simulation;
        means = Comparison.ofMeans(simulation);
        means.describe(described);
        stops = new Stops(simulation, means);
    }

    boolean hasChoice() {
        return simulation.strategies().size() > 1;
    }

    List<String> statedDecision() {
        return hasChoice() && simulation.decision().threshold().isPresent()
                ? stops.start().sentences()
                : described.sentences();
    }

    String basis() {
        return "From the means of " + Phrases.number(simulation.draws().count()) + " probabilistic draws.";
    }

    /** Says so if the base case names another strategy as best. */
    Optional<String> disagreement(Object baseBest) {
        return means.best().stream()
                .boxed()
                .findFirst()
                .filter(best -> !means.strategies().get(best).equals(baseBest))
                .map(best -> "At the stated threshold the deterministic base case favours " + baseBest
                        + ", and the draws favour " + means.strategies().get(best) + ".");
    }

    void writeTable(Result top, Page page) {
        for (Table own : described.tables()) {
            // An analysis that reports these draws has the same table, under a name that leads to its file.
            page.table(everyones(top, Result::tables).stream()
                    .filter(table -> table.id().equals(own.id()) && table.rows().equals(own.rows()))
                    .findFirst()
                    .orElse(own));
        }
    }

    void writeCharts(Result top, Page page) {
        Html html = page.html();
        stops.writeSlider(html);

        Plane plane = new Plane(simulation, means);
        html.element("p", plane.note(), "class", "note").open("div", "class", "figures");
        Charts.write(
                plane.chart(),
                Map.of(
                        "follows",
                        "slope",
                        "sign",
                        simulation.decision().lessIsBetter() ? -1 : 1,
                        "order",
                        simulation.strategies()),
                html);
        Result curves = new Result("");
        new CurvesReport(simulation).describe(curves);
        for (Chart own : curves.charts()) {
            Charts.write(own, Map.of("follows", "marker", "order", simulation.strategies()), html);
            String data = Json.of(Charts.data(own));
            everyones(top, Result::charts).stream()
                    .filter(chart -> chart.id().equals(own.id())
                            && Json.of(Charts.data(chart)).equals(data))
                    .findFirst()
                    .ifPresent(page::omit);
        }
        html.close("div");
    }

    /** Lists the tables or charts that may come from these draws. */
    private static <T> List<T> everyones(Result top, Function<Result, List<T>> items) {
        List<T> all = new ArrayList<>();
        ResultTree.walk(top, (path, result) -> {
            if (path.isEmpty() || path.get(0).equals("analyses")) {
                all.addAll(items.apply(result));
            }
        });
        return all;
    }
}
