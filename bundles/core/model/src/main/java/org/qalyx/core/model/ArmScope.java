package org.qalyx.core.model;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.engine.DistributionFormula;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.Outcome;
import org.qalyx.api.engine.Scope;
import org.qalyx.api.engine.Timeline;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.Graph;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Operator;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Recipe;

/** One strategy in one subgroup, as its model type sees it. */
record ArmScope(Binder binder, String strategy, List<String> strategies, List<Outcome> outcomes) implements Scope {
    @Override
    public double horizon() {
        return binder.model.horizon();
    }

    @Override
    public Timeline timeline() {
        return binder.model.timeline();
    }

    @Override
    public Formula formula(Setting text) {
        Node node = binder.number(text);
        binder.model.roots.add(node);
        return new BoundFormula(node, text);
    }

    @Override
    public CurveFormula curve(Setting name, Clock clock) {
        Recipe<Curve> curve = binder.curve(name);
        binder.model.roots.add(curve);
        if (clock == Clock.STATE) {
            checkRestart(name, curve);
        }
        Graph graph = binder.graph;
        Origin at = Origin.of(name);
        binder.model.checkFollowUp(name, curve);
        Optional<Formula> increment = binder.model.cycleLength().stream()
                .<Formula>mapToObj(length -> {
                    Node start = graph.time(clock, at);
                    Node end = graph.apply(Operator.PLUS, start, graph.constant(length, at), at);
                    return new BoundFormula(graph.increment(curve, start, end, at), name);
                })
                .findFirst();
        return new BoundCurve(curve, clock, increment, name);
    }

    @Override
    public List<String> attributes() {
        return binder.model.definitions.attributes();
    }

    @Override
    public DistributionFormula distribution(Setting mapping) {
        Recipe<Univariate> recipe = new ArgumentBinder(binder).univariate(mapping);
        binder.model.roots.add(recipe);
        return new BoundDistribution(recipe, mapping);
    }

    private void checkRestart(Setting name, Recipe<Curve> curve) {
        for (String table : Compilation.behind(curve, binder.model.followingAge)) {
            throw name.fault(
                    "This curve depends on the life table '" + table + "', so on the state's clock each arrival would"
                            + " make people young again.",
                    "Give the life table an exit of its own on the model's clock; a target may have a list of exits.");
        }
        for (String input : binder.model.exposures.behind(curve)) {
            warn(name, "On the state's clock, the evidence of '" + input + "' starts again at each arrival.");
        }
    }

    @Override
    public Limits limits() {
        return binder.model.environment.limits();
    }

    @Override
    public void warn(Setting at, String message) {
        binder.model.warn(at, message);
    }
}
