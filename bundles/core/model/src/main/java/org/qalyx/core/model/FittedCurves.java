package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Distribution;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.api.survival.SurvivalFitter;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;

/**
 * Binds a curve that is fitted to data. Curves that differ only in {@code at} are one regression: they share one draw of
 * its coefficients, which are named after the first of them in the file.
 */
final class FittedCurves {
    /** A fit, with the description of its data. */
    record Fitted(SurvivalFit fit, String data) {}

    private static final String DEFAULT_FITTER = "maximum-likelihood";

    private final Binder binder;
    private final Compilation model;
    private final String name;
    private final Setting entry;

    FittedCurves(Binder binder, String name, Setting entry) {
        this.binder = binder;
        this.model = binder.model;
        this.name = name;
        this.entry = entry;
    }

    Recipe<Curve> bind() {
        String regression = regression(entry);
        String owner = model.definitions.all().stream()
                .filter(other ->
                        other.kind() == Definitions.Kind.CURVE && other.source().isMapping())
                .filter(other -> regression(other.source()).equals(regression))
                .map(Definitions.Definition::name)
                .findFirst()
                .orElse(name);
        Setting first = Objects.requireNonNull(model.definitions.find(owner)).source();
        Setting familyName = entry.get("family");
        SurvivalFamily family = model.environment.plugins().find(SurvivalFamily.class, familyName.text(), familyName);
        SurvivalFit fit = fit(owner, family);
        fit.warnings().forEach(warning -> model.warn(first, warning));
        Recipe<Distribution> joint = model.graph.share(
                new Recipe<>(List.of("coefficients", owner), List.of(), Origin.of(first), point -> fit.coefficients()));
        List<Node> coefficients = model.parameters.declare(owner, joint, first, false);
        List<Node> covariates = covariates(fit.covariates());
        Recipe<Curve> curve = model.graph.share(new Recipe<>(
                List.of("fitted", owner),
                Stream.concat(coefficients.stream(), covariates.stream()).toList(),
                Origin.of(entry),
                point -> Guard.curveOf(family, fit.curve(point.finite(coefficients), point.finite(covariates)))));
        model.fitted.put(curve, new Fitted(fit, Estimates.canonical(entry.get("data"))));
        return curve;
    }

    private SurvivalFit fit(String owner, SurvivalFamily family) {
        Plugins plugins = model.environment.plugins();
        Setting familyName = entry.get("family");
        Setting fitterName = entry.find("fit").orElse(Setting.scalar(DEFAULT_FITTER, entry.keyLocation()));

        SurvivalFitter fitter = plugins.find(SurvivalFitter.class, fitterName.text(), fitterName);
        List<String> keys = new ArrayList<>(CurveBinder.keys("family", "fit", "unit", "at"));
        Stream.of(family, fitter)
                .forEach(plugin -> plugin.signature().arguments().forEach(one -> keys.add(one.name())));
        ArgumentBinder arguments = new ArgumentBinder(model.shared);
        Recipe<Arguments> held = arguments.bind(ArgumentBinder.optional(family.signature()), entry, keys);
        Recipe<Arguments> options = arguments.bind(fitter.signature().arguments(), entry, keys);
        Point base = model.parameters.base();
        return model.environment
                .estimates()
                .of(
                        model,
                        owner,
                        withoutPlace(entry),
                        List.of(held, options),
                        (context, report) -> fitter.fit(
                                base.make(options),
                                new Configured<>(familyName.text(), family, base.make(held)),
                                context,
                                report));
    }

    private List<Node> covariates(List<SurvivalFit.Covariate> covariates) {
        entry.find("at")
                .ifPresent(at -> at.allowKeys(
                        covariates.stream().map(SurvivalFit.Covariate::name).toList()));
        List<Node> nodes = new ArrayList<>();
        for (SurvivalFit.Covariate covariate : covariates) {
            Setting value = entry.find("at")
                    .flatMap(at -> at.find(covariate.name()))
                    .orElseThrow(() -> entry.keyFault(
                            "The curve depends on '" + covariate.name() + "', whose value is not given.",
                            "Add it, as in 'at: {" + covariate.name() + ": "
                                    + covariate.levels().stream().findFirst().orElse("0") + "}'."));
            List<String> levels = covariate.levels();
            nodes.add(
                    levels.isEmpty()
                            ? binder.timeless(value)
                            : model.graph.constant(levels.indexOf(value.oneOf(levels)), Origin.of(value)));
        }
        return nodes;
    }

    private static String regression(Setting curve) {
        return Estimates.canonical(withoutPlace(curve));
    }

    private static Setting withoutPlace(Setting curve) {
        return Estimates.without(curve, CurveBinder.keys("at", "unit"));
    }
}
