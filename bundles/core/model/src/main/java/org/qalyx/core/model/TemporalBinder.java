package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Setting;
import org.qalyx.api.Trajectory;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.api.temporal.TemporalUncertainty;
import org.qalyx.core.formula.Graph;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.temporal.Outlook;

/** Binds what a curve or a variable says about the time beyond its evidence. */
final class TemporalBinder {
    static final List<String> KEYS = List.of("evidence", "extrapolation", "uncertainty");

    private static final List<Argument> STATED = List.of(
            Argument.number("evidence", "").within(Argument.Domain.NON_NEGATIVE),
            Argument.of(Argument.Kind.PLUGINS, "extrapolation", "")
                    .providing(Extrapolation.class)
                    .optional(),
            Argument.of(Argument.Kind.PLUGIN, "uncertainty", "")
                    .providing(TemporalUncertainty.class)
                    .optional());
    private static final List<Argument.Kind> BY_STRATEGY =
            List.of(Argument.Kind.TRAJECTORY, Argument.Kind.PLUGIN, Argument.Kind.PLUGINS);

    private final Binder binder;
    private final Compilation model;
    private final Graph graph;
    private final String name;
    private final Setting entry;
    private final Origin at;

    TemporalBinder(Binder binder, String name, Setting entry) {
        this.binder = binder;
        this.model = binder.model;
        this.graph = binder.graph;
        this.name = name;
        this.entry = entry;
        this.at = Origin.of(entry);
    }

    Recipe<Curve> curve(Recipe<Curve> observed) {
        if (!hasEvidence()) {
            return observed;
        }
        Recipe<Outlook> outlook = outlook(true);
        Recipe<Curve> extended = graph.share(new Recipe<>(
                "extended curve",
                List.of(observed, outlook),
                at,
                point -> point.make(outlook).extend(point.make(observed))));
        model.exposures.mark(extended, name);
        boolean unchanged = entry.find("extrapolation").isEmpty()
                && entry.find("uncertainty").isEmpty();
        return unchanged ? model.trace.formed(extended, new CurveForm.Sum(List.of(observed))) : extended;
    }

    Object variable(Object observed) {
        if (observed instanceof Binder.CurveName curve) {
            return new Binder.CurveName(curve(curve.recipe()));
        }
        if (!hasEvidence()) {
            return observed;
        }
        Node value = Binder.asNumber(observed, at);
        Recipe<Outlook> outlook = outlook(false);
        // Evidence alone changes nothing, so a steady value need not be read as a function of time.
        if (entry.find("extrapolation").isEmpty() && entry.find("uncertainty").isEmpty()) {
            return value;
        }
        Recipe<Trajectory> course = graph.trajectory(value, at);
        Node extended = graph.along(
                graph.share(new Recipe<>(
                        "extended variable",
                        List.of(course, outlook),
                        at,
                        point -> point.make(outlook).extend(point.make(course)))),
                at);
        model.exposures.mark(extended, name);
        return extended;
    }

    private boolean hasEvidence() {
        boolean stated = entry.find("evidence").isPresent();
        for (String key : KEYS) {
            if (!stated && entry.find(key).isPresent()) {
                throw entry.get(key)
                        .keyFault(
                                "'" + key + "' acts from the end of the evidence, and '" + name
                                        + "' has no 'evidence'.",
                                "Say where it ends, as in 'evidence: 5 years'.");
            }
        }
        return stated;
    }

    private Recipe<Outlook> outlook(boolean isCurve) {
        Recipe<Arguments> stated = new ArgumentBinder(binder)
                .bind(STATED, entry, List.copyOf(entry.entries().keySet()));
        Node evidence = binder.timeless(entry.get("evidence"));
        double end =
                NumberArguments.checked(model.parameters.base().finite(evidence), STATED.get(0), entry.get("evidence"));
        double horizon = model.horizonOrZero();
        Map<String, List<Node>> declared = entry.find("uncertainty")
                .map(uncertainty -> declare(uncertainty, evidence, isCurve, horizon))
                .orElse(Map.of());
        List<Term> inputs = new ArrayList<>(List.of(stated));
        declared.values().forEach(inputs::addAll);
        Recipe<Outlook> outlook = graph.share(new Recipe<>("outlook", inputs, at, point -> {
            Arguments arguments = point.make(stated);
            Map<String, double[]> values = new LinkedHashMap<>();
            declared.forEach((parameter, nodes) -> values.put(parameter, point.finite(nodes)));
            return new Outlook(name, entry, arguments.number("evidence"), horizon, arguments, values);
        }));
        model.exposures.add(new Exposure(name, end, isCurve, entry), outlook);
        return outlook;
    }

    private Map<String, List<Node>> declare(Setting uncertainty, Node evidence, boolean isCurve, double horizon) {
        ArgumentBinder.Selected<TemporalUncertainty> method = new ArgumentBinder(binder)
                .select(
                        TemporalUncertainty.class,
                        ArgumentBinder.nameIn(uncertainty, TemporalUncertainty.class),
                        uncertainty,
                        List.of(),
                        plugin -> unread(ExtensionPoints.arguments(TemporalUncertainty.class, plugin)));
        Recipe<Map<String, Distribution>> all = graph.share(new Recipe<>(
                List.of("declarations", name, method.name()), List.of(method.arguments(), evidence), at, point -> {
                    Arguments arguments = point.make(method.arguments());
                    Outlook outlook = new Outlook(name, entry, point.finite(evidence), horizon, arguments, Map.of());
                    return method.plugin().declare(outlook.evidence(isCurve), arguments);
                }));
        Map<String, List<Node>> nodes = new LinkedHashMap<>();
        model.parameters.base().make(all).forEach((parameter, atBase) -> {
            Recipe<Distribution> one =
                    graph.share(new Recipe<>(List.of("declared", parameter), List.of(all), at, point -> {
                        Distribution drawn = point.make(all).get(parameter);
                        if (drawn == null || !drawn.components().equals(atBase.components())) {
                            throw uncertainty.fault(
                                    "The number of parameters that '" + method.name()
                                            + "' declares differs between draws.",
                                    "Give the evidence and any step fixed values.");
                        }
                        return drawn;
                    }));
            Setting source = Setting.mapping(Map.of("distribution", Setting.of(method.name())), uncertainty.location())
                    .keyedAt(uncertainty.keyLocation());
            nodes.put(parameter, model.parameters.declare(name + "." + parameter, one, source, true));
        });
        return nodes;
    }

    /** Leaves as written the arguments that may differ by strategy, which no declaration can depend on. */
    private static List<Argument> unread(List<Argument> arguments) {
        return arguments.stream()
                .map(argument -> BY_STRATEGY.contains(argument.kind())
                        ? Argument.of(Argument.Kind.SETTING, argument.name(), "")
                                .optional()
                        : argument.containing(unread(argument.members()).toArray(Argument[]::new)))
                .toList();
    }
}
