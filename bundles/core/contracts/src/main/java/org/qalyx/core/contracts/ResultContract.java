package org.qalyx.core.contracts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.source.results.ResultTree;

/** The contracts of {@link Analysis} and {@link Tool}, which both give a {@link Result}. */
final class ResultContract {
    private static final String SOUND = "it gives a result whose tables and charts have sound ids";
    private static final String ENTRY = "checked";
    private static final String FOLDER = "$scratch";

    private record ToolRun(Result result, String text) {}

    private ResultContract() {}

    static void analysis(Trial trial) {
        Once<Report> first = new Once<>(() -> analyse(trial, 1));
        trial.check(SOUND, () -> sound(own(first.get())));
        trial.check(
                "it leaves the shared draws as they were",
                () -> Stop.require(
                        Objects.deepEquals(draws(first.get()), draws(trial.bench.run(trial.model(), 1))),
                        "The draws or totals of the probabilistic analysis changed. Copy a column before you sort or change it."));
        trial.check(Repeats.CHECK, () -> Repeats.once(text(own(first.get())), () -> text(own(analyse(trial, 2)))));
    }

    static void tool(Trial trial) {
        Once<ToolRun> first = new Once<>(() -> runTool(trial, 1));
        trial.check(SOUND, () -> sound(first.get().result()));
        trial.check(
                Repeats.CHECK,
                () -> Repeats.once(first.get().text(), () -> runTool(trial, 2).text()));
    }

    private static Report analyse(Trial trial, int threads) {
        Setting model = trial.model();
        Setting entry = Settings.with(trial.example().arguments(), "type", trial.subject.name());
        return trial.bench.run(
                Settings.with(model, "analyses", Settings.with(model.get("analyses"), ENTRY, entry)), threads);
    }

    private static Result own(Report report) {
        return report.result().at("analyses").values().get(ENTRY) instanceof Result result ? result : new Result("");
    }

    static Object draws(Report report) {
        return report.simulation()
                .map(simulation -> new Object[] {
                    ModelTypeContract.totals(simulation),
                    simulation.draws().names().stream()
                            .map(name -> simulation.draws().column(name).clone())
                            .toArray()
                })
                .orElse(new Object[0]);
    }

    private static ToolRun runTool(Trial trial, int threads) {
        Setting given = trial.example().arguments();
        String folder = trial.bench.scratch().newFolder().toString();
        Arguments arguments = trial.bind(Settings.mapTexts(given, text -> text.replace(FOLDER, folder)));
        Result result = trial.plugin(Tool.class)
                .report(arguments, trial.bench.context(threads))
                .result();
        return new ToolRun(result, text(result).replace(folder, FOLDER));
    }

    private static void sound(Result top) {
        Stop.require(
                !top.values().isEmpty()
                        || !top.sentences().isEmpty()
                        || !top.tables().isEmpty()
                        || !top.charts().isEmpty(),
                "The result is empty.");
        ResultTree.walk(top, (path, result) -> {
            ids("table", result.tables().stream().map(Table::id).toList());
            ids("chart", result.charts().stream().map(Chart::id).toList());
        });
    }

    private static void ids(String what, List<String> ids) {
        for (String id : ids) {
            Stop.require(id.matches(SignatureContract.SNAKE_CASE), "The %s id '%s' is not in snake_case.", what, id);
            Stop.require(
                    ids.indexOf(id) == ids.lastIndexOf(id), "The %s id '%s' is used twice in one result.", what, id);
        }
    }

    /** Spells out all of a value, with every digit. */
    static String text(@Nullable Object value) {
        if (value instanceof Result result) {
            return text(List.of(
                    result.title(),
                    List.copyOf(result.values().keySet()),
                    new ArrayList<>(result.values().values()),
                    result.sentences(),
                    result.warnings(),
                    result.tables(),
                    result.charts()));
        }
        if (value instanceof Table table) {
            return text(List.of(table.id(), table.title(), table.columns(), table.rows()));
        }
        if (value instanceof Chart chart) {
            return text(List.of(chart.id(), chart.title(), chart.markers(), chart.series()));
        }
        if (value instanceof Chart.Series series) {
            return series.name()
                    + series.labels()
                    + Arrays.deepToString(new double[][] {series.x(), series.y(), series.upper()});
        }
        return value instanceof List<?> items
                ? items.stream().map(ResultContract::text).toList().toString()
                : String.valueOf(value);
    }
}
