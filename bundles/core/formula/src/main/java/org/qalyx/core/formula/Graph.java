package org.qalyx.core.formula;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.qalyx.api.Limits;
import org.qalyx.api.Trajectory;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.survival.Curve;

/** All the formulas of one model. Equal parts are shared and constant parts are computed at once. */
public final class Graph {
    private final Map<Object, Term> terms = new HashMap<>();
    private final Limits limits;
    private final Set<Named> names = new LinkedHashSet<>();
    private boolean keepsNames;

    public Graph(Limits limits) {
        this.limits = limits;
    }

    /** From now on, names stay in the graph, and nothing that rests on one is replaced by its value. */
    public void keepNames() {
        keepsNames = true;
    }

    /** Returns the named node if names are kept, and otherwise what it means. */
    public Node name(Node meaning, Supplier<Named> naming) {
        if (!keepsNames) {
            return meaning;
        }
        Named named = share(naming.get());
        names.add(named);
        return named;
    }

    public List<Named> names() {
        return List.copyOf(names);
    }

    /** Returns the term that stands for this one. Add terms before making {@link Columns}, and on one thread. */
    @SuppressWarnings("unchecked")
    public <T extends Term> T share(T term) {
        limits.require("formula_depth", term.depth(), term.origin().formula());
        Term known = terms.putIfAbsent(term.key(), term);
        if (known != null) {
            return (T) known;
        }
        term.id = terms.size() - 1;
        return term;
    }

    /** Shares a node, or replaces it by its value. One that fails is kept, to be explained if it is ever used. */
    public Node add(Node node) {
        if (node.varies() == Varies.NEVER && !(keepsNames && restsOnNames(node))) {
            double value = Point.of(new double[0]).value(node);
            if (Double.isFinite(value)) {
                return constant(value, node.origin());
            }
        }
        return share(node);
    }

    private static boolean restsOnNames(Node node) {
        return node instanceof Lookup || !node.inputs().stream().allMatch(Constant.class::isInstance);
    }

    public Node constant(double value, Origin origin) {
        return share(new Constant(value, origin));
    }

    /** Returns the uncertain parameter in a column of the draws. */
    public Node input(int column, Origin origin) {
        return share(new Input(column, origin));
    }

    public Node attribute(int index, String name, Origin origin) {
        return share(new Attribute(index, name, origin));
    }

    public Node time(Clock clock, Origin origin) {
        return share(new ClockReading(clock, origin));
    }

    public Node cycle(Clock clock, double cycleLength, Origin origin) {
        return share(new CycleNumber(time(clock, origin), cycleLength, origin));
    }

    public Node apply(Operator operator, Node left, Node right, Origin origin) {
        if (operator == Operator.TIMES && (Constant.is(left, 1) || Constant.is(right, 1))) {
            return Constant.is(left, 1) ? right : left;
        }
        return add(new Operation(operator, left, right, origin));
    }

    public Node choose(Node condition, Node whenTrue, Node whenFalse, Origin origin) {
        if (condition instanceof Constant constant) {
            return constant.value() != 0 ? whenTrue : whenFalse;
        }
        return add(new Choice(condition, whenTrue, whenFalse, origin));
    }

    public Node call(String name, FormulaFunction function, List<Node> arguments, Origin origin) {
        return add(new FunctionCall(name, function, arguments, origin));
    }

    public Node lookup(KeyedColumn column, Node key, Origin origin) {
        return add(new Lookup(column, key, origin));
    }

    public Node hazard(Recipe<Curve> curve, Node time, Origin origin) {
        return add(new HazardAt(curve, time, origin));
    }

    /** Returns H(to) - H(from). */
    public Node increment(Recipe<Curve> curve, Node from, Node to, Origin origin) {
        return add(new HazardIncrement(curve, from, to, origin));
    }

    /** Returns the probability of the event, or of none, given a rise in the cumulative hazard. */
    public Node probability(Node increment, boolean ofEvent, Origin origin) {
        return add(new EventProbability(increment, ofEvent, origin));
    }

    /** Returns a trajectory's value at the current {@code time}. */
    public Node along(Recipe<Trajectory> trajectory, Origin origin) {
        return share(new Along(trajectory, time(Clock.MODEL, origin), origin));
    }

    /** Returns a formula as a function of its own {@code time}. */
    public Recipe<Trajectory> trajectory(Node formula, Origin origin) {
        Breaks breaks = new Breaks(formula);
        return share(new Recipe<>(
                "trajectory",
                List.of(formula),
                formula.varies() & ~Varies.WITH_TIME,
                origin,
                point -> formula.varies(Varies.WITH_TIME)
                        ? new FormulaTrajectory(formula, breaks, point)
                        : Trajectory.constant(point.finite(formula))));
    }

    int size() {
        return terms.size();
    }
}
