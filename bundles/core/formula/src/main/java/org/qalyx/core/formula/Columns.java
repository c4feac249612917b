package org.qalyx.core.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Ranges;

/**
 * Evaluates nodes for a block of draws at a time, each as a loop over lanes. A column is computed when first wanted and
 * kept until something that it depends on changes. For one thread; reuse it from block to block.
 */
public final class Columns {
    /** What is kept for one term, and when it was computed. */
    private static final class Entry {
        double[] values = {};

        @Nullable
        Object[] made = {};

        int block = -1;
        double time;
        double stateTime;

        @Nullable
        Bounds bounds;
    }

    private final @Nullable Entry[] entries;
    private final @Nullable Point[] origins;
    private final int capacity;
    private final double[] boundaries;
    private final CurveTables tables;
    private double[][] parameters = {};
    private int first;
    private int size;
    private int block;
    private double time;
    private double stateTime;

    /** Makes room for {@code capacity} lanes; curves are tabulated at the evenly spaced boundaries. */
    public Columns(Graph graph, int capacity, double[] boundaries) {
        this.entries = new Entry[graph.size()];
        this.origins = new Point[capacity];
        this.capacity = capacity;
        this.boundaries = boundaries;
        this.tables = new CurveTables(capacity, boundaries);
    }

    /** Takes {@code count} draws, starting at {@code firstDraw}, of each parameter's column. */
    public void load(double[][] parameterColumns, int firstDraw, int count) {
        parameters = parameterColumns;
        first = firstDraw;
        size = count;
        block++;
    }

    public void moveTo(double newTime, double newStateTime) {
        time = newTime;
        stateTime = newStateTime;
    }

    public int size() {
        return size;
    }

    public Point point(int lane) {
        return Point.inLane(this, lane, time, stateTime);
    }

    public double[] values(Node node) {
        Entry entry = entry(node);
        if (entry.block != blockOf(node)
                || (node.varies(Varies.WITH_TIME) && entry.time != time)
                || (node.varies(Varies.WITH_STATE_TIME) && entry.stateTime != stateTime)) {
            refresh(node, entry);
        }
        return entry.values;
    }

    /** Tells whether a node is finite and between two limits, inclusive, in every lane. */
    public boolean allWithin(Node node, double lowest, double highest) {
        return bounds(node).within(lowest, highest) || Ranges.allWithin(values(node), size, lowest, highest);
    }

    /** Returns what is known of a node's range without looking at every lane in every cycle. */
    Bounds bounds(Node node) {
        double[] values = values(node);
        Entry entry = entry(node);
        Bounds known = entry.bounds;
        if (known == null) {
            known = node.varies(Varies.WITH_CLOCKS) ? node.bounds(this) : Bounds.of(values, size);
            entry.bounds = known;
        }
        return known;
    }

    /** Lets a node that is being filled pass on what it has found of its range. */
    void note(Node node, Bounds found) {
        entry(node).bounds = found;
    }

    double parameter(int column, int lane) {
        return parameters[column][first + lane];
    }

    void copyParameter(int column, double[] into) {
        System.arraycopy(parameters[column], first, into, 0, size);
    }

    Object made(Recipe<?> recipe, int lane) {
        Entry entry = entry(recipe);
        if (entry.block != blockOf(recipe)) {
            entry.made = new Object[recipe.varies(Varies.BY_DRAW) ? capacity : 1];
            entry.block = blockOf(recipe);
        }
        int slot = recipe.varies(Varies.BY_DRAW) ? lane : 0;
        Object made = entry.made[slot];
        if (made == null) {
            made = recipe.attempt(origin(slot));
            entry.made[slot] = made;
        }
        return made;
    }

    /** Returns the index of the cycle boundary at a time, give or take rounding, or -1. */
    int boundaryAt(double when) {
        if (boundaries.length < 2) {
            return -1;
        }
        double index = Math.rint(when / boundaries[1]);
        boolean found =
                index >= 0 && index < boundaries.length && Math.abs(boundaries[(int) index] - when) <= 1e-14 * when;
        return found ? (int) index : -1;
    }

    double onBoundary(double when) {
        int index = boundaryAt(when);
        return index < 0 ? when : boundaries[index];
    }

    double[][] cumulativeHazards(Recipe<Curve> curve) {
        return tables.of(curve, this);
    }

    /** Returns a number that changes whenever a term has to be worked out for other draws. */
    int blockOf(Term term) {
        return term.varies(Varies.BY_DRAW) ? block : 0;
    }

    /** Returns time zero in a lane. Making this anew for every curve would leave more garbage than the curve itself. */
    private Point origin(int lane) {
        Point origin = origins[lane];
        if (origin == null) {
            origin = Point.inLane(this, lane, 0, 0);
            origins[lane] = origin;
        }
        origin.forget();
        return origin;
    }

    private void refresh(Node node, Entry entry) {
        if (entry.values.length == 0) {
            entry.values = new double[capacity];
        }
        if (node.varies(Varies.BY_DRAW)) {
            entry.bounds = null;
            node.fill(this, entry.values);
        } else {
            double value = point(0).value(node);
            // Rates from a table often stay the same for many cycles.
            if (Double.compare(value, entry.values[0]) != 0) {
                Arrays.fill(entry.values, value);
            }
            entry.bounds = Bounds.between(value, value);
        }
        entry.block = blockOf(node);
        entry.time = time;
        entry.stateTime = stateTime;
    }

    private Entry entry(Term term) {
        Entry entry = entries[term.id];
        if (entry == null) {
            entry = new Entry();
            entries[term.id] = entry;
        }
        return entry;
    }
}
