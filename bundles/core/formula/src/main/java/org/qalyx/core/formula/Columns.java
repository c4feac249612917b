package org.qalyx.core.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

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

        double[][] table = {};
        int block = -1;
        int tableBlock = -1;
        double time;
        double stateTime;
        boolean finiteKnown;
        boolean finite;
    }

    /** Curves are tabulated along time and read across lanes, so they are turned over a few at a time. */
    private static final int TILE_LANES = 8;

    private final @Nullable Entry[] entries;
    private final int capacity;
    private final double[] boundaries;
    private final double[] logBoundaries;
    private double[][] parameters = {};
    private double[][] tile = {};
    private int first;
    private int size;
    private int block;
    private double time;
    private double stateTime;

    /** Makes room for {@code capacity} lanes; curves are tabulated at the evenly spaced boundaries. */
    public Columns(Graph graph, int capacity, double[] boundaries) {
        this.entries = new Entry[graph.size()];
        this.capacity = capacity;
        this.boundaries = boundaries;
        this.logBoundaries = Arrays.stream(boundaries).map(Portable::log).toArray();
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

    /** Tells whether a node is finite in every lane. */
    public boolean isFinite(Node node) {
        double[] values = values(node);
        Entry entry = entry(node);
        if (!entry.finiteKnown) {
            boolean finite = true;
            int count = node.varies(Varies.BY_DRAW) ? size : 1;
            for (int lane = 0; lane < count; lane++) {
                finite &= Math.abs(values[lane]) <= Double.MAX_VALUE;
            }
            entry.finite = finite;
            entry.finiteKnown = true;
        }
        return entry.finite;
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
            made = recipe.attempt(Point.inLane(this, slot, 0, 0));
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

    /**
     * Returns H by boundary and lane, for a curve that varies by draw. A lane that fails anywhere is all NaN, since the
     * failure may never be reached.
     */
    double[][] cumulativeHazards(Recipe<Curve> curve) {
        Entry entry = entry(curve);
        if (entry.tableBlock != block) {
            if (entry.table.length == 0) {
                entry.table = new double[boundaries.length][capacity];
            }
            if (tile.length == 0) {
                tile = new double[TILE_LANES][boundaries.length];
            }
            for (int firstLane = 0; firstLane < size; firstLane += TILE_LANES) {
                int lanes = Math.min(TILE_LANES, size - firstLane);
                for (int i = 0; i < lanes; i++) {
                    tabulate(curve, firstLane + i, tile[i]);
                }
                transpose(entry.table, firstLane, lanes);
            }
            entry.tableBlock = block;
        }
        return entry.table;
    }

    private void tabulate(Recipe<Curve> curve, int lane, double[] into) {
        try {
            curve.unwrap(made(curve, lane)).cumulativeHazards(boundaries, logBoundaries, into);
        } catch (InputException explainedOnlyIfUsed) {
            Arrays.fill(into, Double.NaN);
        }
    }

    private void transpose(double[][] table, int firstLane, int lanes) {
        double[] a = tile[0];
        double[] b = tile[1];
        double[] c = tile[2];
        double[] d = tile[3];
        double[] e = tile[4];
        double[] f = tile[5];
        double[] g = tile[6];
        double[] h = tile[7];
        for (int boundary = 0; lanes == TILE_LANES && boundary < table.length; boundary++) {
            double[] row = table[boundary];
            row[firstLane] = a[boundary];
            row[firstLane + 1] = b[boundary];
            row[firstLane + 2] = c[boundary];
            row[firstLane + 3] = d[boundary];
            row[firstLane + 4] = e[boundary];
            row[firstLane + 5] = f[boundary];
            row[firstLane + 6] = g[boundary];
            row[firstLane + 7] = h[boundary];
        }
        for (int i = 0; lanes < TILE_LANES && i < lanes; i++) {
            for (int boundary = 0; boundary < table.length; boundary++) {
                table[boundary][firstLane + i] = tile[i][boundary];
            }
        }
    }

    private void refresh(Node node, Entry entry) {
        if (entry.values.length == 0) {
            entry.values = new double[capacity];
        }
        if (node.varies(Varies.BY_DRAW)) {
            node.fill(this, entry.values);
        } else {
            Arrays.fill(entry.values, point(0).value(node));
        }
        entry.block = blockOf(node);
        entry.time = time;
        entry.stateTime = stateTime;
        entry.finiteKnown = false;
    }

    private int blockOf(Term term) {
        return term.varies(Varies.BY_DRAW) ? block : 0;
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
