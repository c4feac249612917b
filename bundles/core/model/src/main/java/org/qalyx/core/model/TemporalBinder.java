package org.qalyx.core.model;

import java.util.List;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Trajectory;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.core.formula.Graph;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.temporal.Outlook;

/** Binds what a curve or a variable says about the time beyond its evidence. */
final class TemporalBinder {
    static final List<String> KEYS = List.of("evidence", "extrapolation");

    private static final Argument EVIDENCE = Argument.number("evidence", "").within(Argument.Domain.NON_NEGATIVE);
    private static final Argument CHAIN = Argument.of(Argument.Kind.PLUGINS, "extrapolation", "")
            .providing(Extrapolation.class)
            .optional();

    private final Binder binder;
    private final Graph graph;
    private final String name;
    private final Setting entry;
    private final Origin at;

    TemporalBinder(Binder binder, String name, Setting entry) {
        this.binder = binder;
        this.graph = binder.graph;
        this.name = name;
        this.entry = entry;
        this.at = Origin.of(entry);
    }

    Recipe<Curve> curve(Recipe<Curve> observed) {
        if (!hasEvidence()) {
            return observed;
        }
        Recipe<Outlook> outlook = outlook();
        return exposed(graph.share(new Recipe<>(
                "extended curve",
                List.of(observed, outlook),
                at,
                point -> point.make(outlook).extend(point.make(observed)))));
    }

    Object variable(Object observed) {
        if (observed instanceof Binder.CurveName curve) {
            return new Binder.CurveName(curve(curve.recipe()));
        }
        if (!hasEvidence()) {
            return observed;
        }
        Node value = Binder.asNumber(observed, at);
        Recipe<Trajectory> course = graph.trajectory(value, at);
        Recipe<Outlook> outlook = outlook();
        Recipe<Trajectory> extended = graph.share(new Recipe<>(
                "extended variable",
                List.of(course, outlook),
                at,
                point -> point.make(outlook).extend(point.make(course))));
        // Evidence alone changes nothing, so a steady value need not be read as a function of time.
        return entry.find("extrapolation").isEmpty() ? value : exposed(graph.along(extended, at));
    }

    private <T extends Term> T exposed(T term) {
        binder.model.exposed.put(term, name);
        return term;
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

    private Recipe<Outlook> outlook() {
        List<String> others = List.copyOf(entry.entries().keySet());
        Recipe<Arguments> stated = new ArgumentBinder(binder).bind(List.of(EVIDENCE, CHAIN), entry, others);
        double horizon = binder.model.horizonOrZero();
        return graph.share(new Recipe<>("outlook", List.of(stated), at, point -> {
            Arguments arguments = point.make(stated);
            return new Outlook(
                    name,
                    entry,
                    arguments.number("evidence"),
                    horizon,
                    arguments.has("extrapolation")
                            ? arguments.plugins("extrapolation", Extrapolation.class)
                            : List.of());
        }));
    }
}
