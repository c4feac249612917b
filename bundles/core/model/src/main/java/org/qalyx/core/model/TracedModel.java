package org.qalyx.core.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Configured;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Scope;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.KeyedColumn;
import org.qalyx.core.formula.Named;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;

/**
 * A model compiled so that its parameters and variables keep their names, and none is folded into a constant. It is
 * for writing the model out, not for running it. For one thread.
 */
public final class TracedModel {
    private final ModelCompiler compiler;
    private final CompiledModel compiled;

    private TracedModel(Environment environment, Setting root) {
        compiler = new ModelCompiler(environment, root);
        compiler.model.graph.keepNames();
        compiled = compiler.compile();
    }

    public static TracedModel compile(Environment environment, Setting root) {
        return new TracedModel(environment, root);
    }

    public CompiledModel compiled() {
        return compiled;
    }

    /** Returns the model type with the arguments under {@code structure}. */
    public Configured<ModelType> structure() {
        Setting structure = compiled.source().get("structure");
        return new ArgumentBinder(compiler.model.shared)
                .select(ModelType.class, structure.get("type"), structure, List.of())
                .at(base());
    }

    /** Returns one strategy in one subgroup, whose name is empty in a model without subgroups. */
    public Scope scope(String subgroup, String strategy) {
        Binder binder = Objects.requireNonNull(
                compiler.binders.getOrDefault(subgroup, Map.of()).get(strategy));
        return new ArmScope(binder, strategy, compiled.strategies(), compiled.outcomes());
    }

    /** Compiles what is the same for all strategies and subgroups: a discount rate, a share or a threshold. */
    public Formula shared(Setting formula) {
        return new BoundFormula(compiler.model.shared.timeless(formula), formula);
    }

    /** Returns the base case at time zero. */
    public Point base() {
        Point base = compiler.model.parameters.base();
        return compiled.timeline().isPresent()
                ? base.inCycles(compiler.model.cycleLength().orElseThrow())
                : base;
    }

    /** Returns the parameters and variables: one for each distinct meaning that a name has. */
    public List<Named> names() {
        return compiled.graph().names();
    }

    public Optional<CurveForm> form(Recipe<Curve> curve) {
        return Optional.ofNullable(compiler.model.trace.curves.get(curve));
    }

    /** Returns the column of a table that an argument stands for. */
    public Optional<KeyedColumn> column(Term argument) {
        return Optional.ofNullable(compiler.model.trace.columns.get(argument));
    }

    /** Returns the terms whose values were used up in compiling, each with what it settled, such as "the horizon". */
    public Map<Term, Set<String>> settled() {
        return Collections.unmodifiableMap(compiler.model.trace.settled);
    }
}
