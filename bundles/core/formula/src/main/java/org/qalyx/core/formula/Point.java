package org.qalyx.core.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;

/** One draw at one moment: evaluates nodes one value at a time. For one thread. */
public final class Point {
    private static final double[] NONE = {};

    private final @Nullable Columns columns;
    private final int lane;
    private final double[] parameters;
    private final double time;
    private final double stateTime;
    private @Nullable Map<Term, Object> remembered;
    private @Nullable Point timeless;
    private double[] attributes = NONE;
    private double cycleLength;
    private @Nullable AlikePatients alike;

    private Point(@Nullable Columns columns, int lane, double[] parameters, double time, double stateTime) {
        this.columns = columns;
        this.lane = lane;
        this.parameters = parameters;
        this.time = time;
        this.stateTime = stateTime;
    }

    /** Returns time zero for the given values of the uncertain parameters. */
    public static Point of(double[] parameters) {
        return new Point(null, 0, parameters, 0, 0);
    }

    static Point inLane(Columns columns, int lane, double time, double stateTime) {
        return new Point(columns, lane, NONE, time, stateTime);
    }

    /** Returns time zero for a patient in this draw. The attributes must not change afterwards. */
    public Point forPatient(double[] values, AlikePatients others) {
        Point patient = new Point(columns, lane, parameters, 0, 0);
        patient.attributes = values;
        patient.alike = others;
        return patient;
    }

    /** Returns this point in a model with cycles, whose boundaries it then treats as {@link Columns} do. */
    public Point inCycles(double length) {
        Point same = at(time, stateTime);
        same.cycleLength = length;
        return same;
    }

    public Point atTime(double newTime) {
        return at(newTime, stateTime);
    }

    public Point at(double newTime, double newStateTime) {
        Point moved = new Point(columns, lane, parameters, newTime, newStateTime);
        moved.timeless = timeless == null ? this : timeless;
        moved.attributes = attributes;
        moved.alike = alike;
        moved.cycleLength = cycleLength;
        return moved;
    }

    public double time() {
        return time;
    }

    public double stateTime() {
        return stateTime;
    }

    /** Returns a node's value, or NaN. */
    public double value(Node node) {
        if (node instanceof Constant constant) {
            return constant.value();
        }
        if (columns != null && node.varies() == Varies.BY_DRAW) {
            return columns.values(node)[lane];
        }
        return node.isLarge() ? (Double) remember(node, () -> node.compute(this)) : node.compute(this);
    }

    /** Returns a node's value, or throws an {@link InputException} that says why it has no finite one. */
    public double finite(Node node) {
        double value = value(node);
        if (!Double.isFinite(value)) {
            throw explain(node);
        }
        return value;
    }

    public double[] finite(List<Node> nodes) {
        double[] values = new double[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = finite(nodes.get(i));
        }
        return values;
    }

    /** Returns what a recipe makes here, or throws the {@link InputException} that stopped it. */
    public <T> T make(Recipe<T> recipe) {
        if (columns != null && !recipe.varies(~Varies.BY_DRAW)) {
            return recipe.unwrap(columns.made(recipe, lane));
        }
        AlikePatients others = recipe.varies(Varies.WITH_CLOCKS) ? null : alike;
        return recipe.unwrap(remember(recipe, () -> others == null ? recipe.attempt(this) : others.made(recipe, this)));
    }

    /** Finds where the lack of a finite value arose. An infinite input may be harmless, so NaN is blamed first. */
    public InputException explain(Node node) {
        Node infinite = null;
        for (Term input : node.inputsUsed(this)) {
            if (input instanceof Node part) {
                double value = value(part);
                if (Double.isNaN(value)) {
                    return explain(part);
                }
                infinite = infinite == null && Double.isInfinite(value) ? part : infinite;
            }
        }
        return infinite == null ? node.failure(this) : explain(infinite);
    }

    /** Removes rounding from a time such as {@code time + dt}, so that a step at a cycle boundary is counted once. */
    public double onBoundary(double when) {
        if (cycleLength > 0) {
            double boundary = Math.rint(when / cycleLength) * cycleLength;
            return Math.abs(boundary - when) <= 1e-14 * when ? boundary : when;
        }
        return columns == null ? when : columns.onBoundary(when);
    }

    /** Drops what has been remembered here, which may belong to an earlier block. */
    void forget() {
        remembered = null;
    }

    double attribute(int index) {
        return index < attributes.length ? attributes[index] : Double.NaN;
    }

    double parameter(int column) {
        return columns == null ? parameters[column] : columns.parameter(column, lane);
    }

    private Object remember(Term term, Supplier<Object> computation) {
        Point holder = timeless == null || term.varies(Varies.WITH_CLOCKS) ? this : timeless;
        if (holder.remembered == null) {
            holder.remembered = new HashMap<>(4);
        }
        Map<Term, Object> memory = holder.remembered;
        Object known = memory.get(term);
        if (known == null) {
            known = computation.get();
            memory.put(term, known);
        }
        return known;
    }
}
