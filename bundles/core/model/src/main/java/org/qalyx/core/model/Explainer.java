package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.DataTable;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.engine.Timeline;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Term;
import org.qalyx.core.formula.Varies;

/** Shows what a name is made from, and its base-case values by strategy, subgroup and cycle. */
public final class Explainer {
    /** Years at which a curve is shown when the model has no cycles. */
    private static final double[] LANDMARKS = {0, 0.5, 1, 2, 5, 10, 20, 50};

    private final ModelCompiler compiler;
    private final CompiledModel compiled;
    private final Compilation model;
    private final String name;
    private final Result result;

    private Explainer(Environment environment, Setting root, String name) {
        this.compiler = new ModelCompiler(environment, root);
        this.compiled = compiler.compile();
        this.model = compiler.model;
        this.name = name;
        this.result = new Result(name).put("name", name);
    }

    public static Result explain(Environment environment, Setting root, String name) {
        return new Explainer(environment, root, name).explain();
    }

    private Result explain() {
        Setting asked = Setting.scalar(name, new Location("explain", 1, 1));
        Definitions.Definition definition = model.definitions.find(name.split("\\.", 2)[0]);
        if (definition == null) {
            throw asked.fault(
                    "The model does not define '" + name + "'.", Wording.suggest(name, model.definitions.names()));
        }
        result.put("kind", definition.kind().name().toLowerCase(Locale.ROOT))
                .say("'" + definition.name() + "' is " + definition.kind().label + ", defined at "
                        + definition.source().keyLocation() + ".");
        List<Parameter> parameters = compiled.parameters().stream()
                .filter(parameter ->
                        parameter.name().equals(name) || parameter.name().startsWith(name + "."))
                .toList();
        if (definition.kind() == Definitions.Kind.TABLE) {
            return table(model.tables.table(definition));
        }
        formulas(definition, asked);
        if (!parameters.isEmpty()) {
            ParameterTable.describe(parameters, result);
        }
        if (definition.kind() != Definitions.Kind.PARAMETER || parameters.isEmpty()) {
            values(asked);
        }
        return result;
    }

    /** Lists the definition, and those of all the names that it mentions, and that they mention. */
    private void formulas(Definitions.Definition top, Setting asked) {
        List<Definitions.Definition> reached = Stream.concat(
                        Stream.of(top.name()), model.allMentions(top.name()).stream())
                .distinct()
                .flatMap(input -> Stream.ofNullable(model.definitions.find(input)))
                .toList();
        Table table = new Table("formulas", "Definition and inputs")
                .column("Entry", Table.Format.TEXT)
                .column("As written", Table.Format.TEXT);
        for (Definitions.Definition next : reached) {
            Map<String, String> entries = new LinkedHashMap<>();
            compiler.binders
                    .values()
                    .forEach(group -> group.values().forEach(binder -> {
                        Setting entry = binder.arm().entry(next, Origin.of(asked));
                        entries.put(entry.path(), withoutNotes(entry));
                    }));
            entries.forEach((path, text) -> {
                table.row(path, text);
                result.at("formulas").put(path, text);
            });
        }
        result.put(
                        "inputs",
                        reached.stream()
                                .skip(1)
                                .map(Definitions.Definition::name)
                                .toList())
                .add(table);
    }

    private static String withoutNotes(Setting entry) {
        if (!entry.isMapping()) {
            return entry.toString();
        }
        Map<String, Setting> entries = entry.entries();
        entries.keySet().removeAll(Setting.NOTES);
        return Setting.mapping(entries, entry.location()).toString();
    }

    private void values(Setting asked) {
        Map<List<String>, Node> series = new LinkedHashMap<>();
        boolean[] curve = {false};
        compiler.binders.forEach((group, strategies) -> strategies.forEach((strategy, binder) -> {
            Object meaning = binder.named(name, Origin.of(asked));
            curve[0] = meaning instanceof Binder.CurveName;
            Node node = curve[0]
                    ? binder.number(Setting.scalar("survival(" + name + ", time)", asked.location()))
                    : Binder.asNumber(meaning, Origin.of(asked));
            series.put(compiler.binders.size() > 1 ? List.of(group, strategy) : List.of(strategy), node);
        }));
        int varies = Term.varies(List.copyOf(series.values()));
        if ((varies & Varies.BY_PATIENT) != 0) {
            result.say(
                    "It differs by patient. To see it at work, ask for some lives, as in --set structure.histories=3.");
            return;
        }
        double[] times = (varies & Varies.WITH_CLOCKS) == 0
                ? new double[] {0}
                : compiled.timeline().map(Timeline::times).orElse(LANDMARKS);
        int rows = times.length - (compiled.timeline().isPresent() && times.length > 1 && !curve[0] ? 1 : 0);
        if ((varies & Varies.WITH_STATE_TIME) != 0) {
            result.say("It depends on time in state, and is shown for someone who has been in one state all along.");
        }
        tabulate(series, Arrays.copyOf(times, rows), curve[0]);
    }

    private void tabulate(Map<List<String>, Node> series, double[] times, boolean curve) {
        boolean numbered = times.length > 1 && !curve && compiled.timeline().isPresent();
        Table table = new Table("values", curve ? "Survival in the base case" : "Values in the base case");
        List<List<@Nullable Object>> columns = new ArrayList<>();
        if (numbered) {
            table.column("Cycle", Table.Format.COUNT);
            columns.add(new ArrayList<>(
                    IntStream.rangeClosed(1, times.length).boxed().toList()));
        }
        if (times.length > 1) {
            table.column("Time", Table.Format.NUMBER);
            columns.add(new ArrayList<>(Arrays.stream(times).boxed().toList()));
            result.put("times", times);
        }
        series.forEach((path, node) -> {
            Point base = model.parameters.base();
            List<@Nullable Object> values = new ArrayList<>();
            for (double time : times) {
                Point point = base.at(time, time);
                double value = point.value(node);
                if (!Double.isFinite(value) && !values.contains(null)) {
                    result.warn("There is no value at time " + Wording.number(time) + ". "
                            + point.explain(node).getMessage());
                }
                values.add(Double.isFinite(value) ? value : null);
            }
            table.column(String.join(": ", path), Table.Format.NUMBER);
            columns.add(values);
            Result holder = path.size() > 1 ? result.at("subgroups", path.get(0), "values") : result.at("values");
            holder.put(path.get(path.size() - 1), times.length > 1 ? values : values.get(0));
        });
        for (int row = 0; row < times.length; row++) {
            int index = row;
            table.row(columns.stream().map(column -> column.get(index)).toArray());
        }
        result.add(table);
    }

    private Result table(DataTable data) {
        Table table = new Table("rows", data.name());
        data.columns().forEach(column -> table.column(column, Table.Format.TEXT));
        List<List<String>> cells = data.columns().stream().map(data::texts).toList();
        for (int row = 0; row < data.rows(); row++) {
            int index = row;
            table.row(cells.stream().map(column -> column.get(index)).toArray());
        }
        return result.add(table);
    }
}
