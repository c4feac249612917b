package org.qalyx.frontends.authoring;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFitter;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.api.temporal.TemporalUncertainty;

/** The entries that formulas can name: parameters, variables, curves and equations. */
final class DefinitionShapes {
    private static final Argument FIT = Argument.of(Kind.PLUGIN, "fit", "How the family is fitted to the data.")
            .providing(SurvivalFitter.class)
            .orElse("maximum-likelihood");

    private final PluginShapes plugins;
    private final Keys evidence;

    DefinitionShapes(PluginShapes plugins) {
        this.plugins = plugins;
        this.evidence = Keys.NONE
                .value("evidence", "Where the evidence ends, such as 5 years.")
                .key(
                        "extrapolation",
                        Shape.list(plugins.plugin(Extrapolation.class)),
                        "What happens after the evidence: one method, or several in order.")
                .key(
                        "uncertainty",
                        plugins.plugin(TemporalUncertainty.class),
                        "How uncertain the time after the evidence is.");
    }

    Shape parameter() {
        Keys shared = Keys.NONE
                .key("range", Shape.ANY, "[low, high], the limits of one-way analysis.")
                .key("temporal", Shape.choice("true", "false"), "Whether it is about the time after the evidence.");
        return plugins.define(
                "parameter",
                () -> Shape.valueOr(Shape.when(
                        Shape.having("distribution"),
                        plugins.selection(
                                DistributionFamily.class,
                                shared.key("base", Shape.ANY, "The value in the base case."),
                                UnaryOperator.identity()),
                        shared.value("value", "A number, or a formula of other parameters.")
                                .key(
                                        "distribution",
                                        plugins.name(DistributionFamily.class),
                                        "The distribution of an uncertain input.")
                                .closed("value"))));
    }

    Shape variable() {
        return plugins.define(
                "variable",
                () -> Shape.valueOr(evidence.value("value", "A formula, or the name of a curve.")
                        .closed("value")));
    }

    Shape curve() {
        Keys derived = evidence.value("base", "The curve from which this one is derived.")
                .value("hazard_ratio", "Multiplies the hazard; it may vary in time.")
                .value("time_ratio", "Multiplies the times to the event.")
                .key("plus", Shape.list(Shape.VALUE), "Curves whose hazards are added.");
        Keys mixture = evidence.key(
                "mixture",
                Shape.named(Shape.VALUE),
                "Curves with their shares of the population; one share may be 'rest'.");
        Keys average = evidence.key("average", Shape.list(Shape.VALUE), "Curves of which each draw picks one.")
                .key(
                        "weights",
                        Shape.when(
                                Shape.ANY.with("type", "array"),
                                Shape.list(Shape.VALUE),
                                Shape.choice("aic", "bic", "dic")),
                        "A weight for each curve, or the criterion that gives them.")
                .value("base", "The curve of the base case.");
        // The other forms' first keys are listed, so that an editor offers them in an empty entry.
        Shape otherwise = derived.key("family", plugins.name(SurvivalFamily.class), "The survival family.")
                .key("mixture", Shape.ANY, "Curves with their shares of the population.")
                .key("average", Shape.ANY, "Curves of which each draw picks one.")
                .closed("base");
        return Shape.when(
                Shape.having("family"),
                family(),
                Shape.when(
                        Shape.having("average"),
                        average.closed("weights"),
                        Shape.when(Shape.having("mixture"), mixture.closed(), otherwise)));
    }

    Shape equation() {
        Shape terms = Shape.valueOr(Shape.named(parameter()));
        return Keys.NONE
                .key(
                        "coefficients",
                        terms,
                        "Each term's coefficient, or the name of a joint parameter that holds them.")
                .key("ratios", terms, "Terms whose coefficient is the logarithm of the ratio given.")
                .key(
                        "covariates",
                        Keys.NONE.orNamed(Shape.VALUE),
                        "A formula for each term that is not a variable's name.")
                .option("link", "The scale on which the terms add up.", "identity", "log", "logit", "probit", "cloglog")
                .closed();
    }

    private Shape family() {
        Keys shared = evidence.option(
                "unit",
                "The unit of time of the parameters or data.",
                "years",
                "months",
                "weeks",
                "days",
                "year",
                "month",
                "week",
                "day");
        Keys stated = shared.key("data", Shape.ANY, "Patient data, to which the family is fitted.");
        Keys fitted = shared.key("at", Keys.NONE.orNamed(Shape.VALUE), "The value of each covariate.");
        UnaryOperator<List<Argument>> toFit =
                arguments -> Stream.concat(PluginShapes.optional(arguments).stream(), Stream.of(FIT))
                        .toList();
        return Shape.when(
                Shape.having("data"),
                fitted.open().and(List.of(plugins.selection(SurvivalFamily.class, fitted.unchecked(), toFit))),
                stated.open()
                        .and(List.of(plugins.selection(
                                SurvivalFamily.class, stated.unchecked(), UnaryOperator.identity()))));
    }
}
