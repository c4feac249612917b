package org.qalyx.frontends.authoring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qalyx.api.Plugins;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.result.Result;

/** The JSON Schema of a model file. No section is required, since an included file may hold any of them. */
final class ModelSchema {
    static final String TITLE = "Qalyx model, format 1";

    private static final Shape VALUES = Shape.list(Shape.VALUE);

    private ModelSchema() {}

    static Result of(Plugins installed, Consumer<String> warnings) {
        PluginShapes plugins = new PluginShapes(new Installed(installed, warnings));
        plugins.define("note", () -> Shape.ANY.about("Text for the reader, which changes no result."));
        plugins.define("data", TableShapes::data);
        Shape sections = sections(plugins).closed();
        Result schema = new Result("")
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", TITLE);
        sections.with("definitions", plugins.definitions()).toResult().values().forEach(schema::put);
        return schema;
    }

    private static Keys sections(PluginShapes plugins) {
        DefinitionShapes entries = new DefinitionShapes(plugins);
        Keys share = Keys.NONE.value("share", "The subgroup's share of the population; shares are normalised.");
        return Keys.NONE
                .key("format", Shape.choice("1"), "The version of the model format.")
                .value("name", "The model's title.")
                .key("include", VALUES, "Files to merge in, relative to this one.")
                .value("profile", "The name of an agency's reference case.")
                .key(
                        "requires",
                        Shape.named(Shape.VALUE),
                        "The plug-ins that the model needs, each with a range of versions.")
                .value("horizon", "The time horizon, such as 30 years. A tree needs none.")
                .key("outcomes", Shape.named(outcome()), "What is added up, such as cost and qaly.")
                .key("decision", decision(), "How strategies are compared.")
                .key(
                        "strategies",
                        Shape.named(Keys.NONE.orNamed(entries.variable())),
                        "The options compared, each with the variables that differ by strategy.")
                .key(
                        "subgroups",
                        Shape.named(share.orNamed(entries.variable())),
                        "Groups of patients, each with its share and variables.")
                .key(
                        "parameters",
                        Shape.named(entries.parameter()),
                        "The inputs: each a number, a value or a distribution.")
                .key("correlations", Shape.list(correlation()), "Rank correlations between pairs of parameters.")
                .key(
                        "variables",
                        Shape.named(entries.variable()),
                        "The calculations, which may depend on time, strategy, subgroup and patient.")
                .key("tables", Shape.named(TableShapes.table()), "Data for lookup, in a file or written out.")
                .key("curves", Shape.named(entries.curve()), "Survival curves.")
                .key("equations", Shape.named(entries.equation()), "Regression equations.")
                .key("structure", new StructureShapes(plugins).structure(), "The model proper, by its type.")
                .key(
                        "analyses",
                        analyses(plugins),
                        "What to run after the base case. An entry's type defaults to its name.")
                .key(
                        "scenarios",
                        Shape.named(Shape.named(Shape.ANY)),
                        "Named sets of changes, each written as dotted.path: value.")
                .key(
                        "pin",
                        Shape.named(Shape.VALUE),
                        "Parameters to hold at one value, in the base case and every draw.");
    }

    private static Shape outcome() {
        return Keys.NONE
                .key("discount", Shape.VALUE.with("default", 0), "The yearly rate, such as 3.5%.")
                .option(
                        "discounting",
                        "Whether the factor falls all the time, or once a year.",
                        "smooth",
                        "yearly-steps")
                .key("counting", Shape.choice("start", "end", "half-cycle"), "This outcome's own counting rule.")
                .closed();
    }

    private static Shape decision() {
        Shape steps = Keys.NONE
                .key("from", Shape.VALUE.with("default", 0), "The lowest threshold.")
                .value("to", "The highest threshold.")
                .value("step", "The gap between thresholds.")
                .closed("to");
        Shape population = Keys.NONE
                .key("incidence", VALUES, "New patients a year: one number, or one for each year.")
                .value("prevalence", "The patients who face the decision now.")
                .value("horizon", "The years for which the decision will stand.")
                .value("discount", "The yearly rate for future patients; by default that of the costs.")
                .key(
                        "first_year",
                        Shape.choice("undiscounted", "discounted"),
                        "Whether years count as 0, 1, 2 or as 1, 2, 3.")
                .closed();
        return Keys.NONE
                .key("cost", VALUES.with("default", "cost"), "The outcome that is the cost, or several to sum.")
                .key("effect", VALUES.with("default", "qaly"), "The outcome that is the effect, or several to sum.")
                .option("better", "Whether more or less of the effect is better.", "more", "less")
                .value("threshold", "What a unit of effect is worth.")
                .key(
                        "thresholds",
                        Shape.when(Shape.ANY.with("type", "object"), steps, VALUES),
                        "The thresholds for curves: a list, or from, to and step.")
                .value("currency", "A label for amounts of money.")
                .key("population", population, "The people who face the decision, for the value of research.")
                .closed();
    }

    private static Shape correlation() {
        return Keys.NONE
                .key(
                        "between",
                        Shape.ANY
                                .with("type", "array")
                                .with("items", Shape.VALUE)
                                .with("minItems", 2)
                                .with("maxItems", 2),
                        "The two parameters.")
                .key("rank", Shape.VALUE.with("minimum", -1).with("maximum", 1), "Spearman's rank correlation.")
                .closed("between", "rank");
    }

    private static Shape analyses(PluginShapes plugins) {
        Keys type = Keys.NONE.key("type", plugins.name(Analysis.class), "The analysis, if the entry has another name.");
        Map<String, Shape> byName = new LinkedHashMap<>();
        Shape typed = plugins.define(
                "typed-analysis",
                () -> plugins.byName(Analysis.class, (name, signature) -> {
                            // A name may hold characters that a reference cannot.
                            String id = "analysis-" + byName.size() + "-" + name.replaceAll("[^A-Za-z0-9-]", "");
                            Shape own = plugins.define(id, () -> plugins.mapping(signature.arguments(), type));
                            Shape untyped = Shape.when(Shape.ANY.with("type", "string"), Shape.choice(name), own);
                            byName.put(
                                    name,
                                    Shape.when(Shape.having("type"), Shape.ref("typed-analysis"), untyped)
                                            .about(signature.summary()));
                            return own;
                        })
                        .with("type", "object")
                        .requiring(List.of("type")));
        return Shape.named(typed).with("properties", byName);
    }
}
