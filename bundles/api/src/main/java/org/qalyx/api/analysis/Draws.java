package org.qalyx.api.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Values of the uncertain parameters: a column for each, a row for each draw. Columns are shared: do not change them. */
public final class Draws {
    private final Map<String, double[]> columns;
    private final int count;
    private final int replicates;
    private final long first;

    /**
     * Wraps columns of {@code count} values.
     *
     * @param replicates as in {@link org.qalyx.api.sampling.Sampler.Design#replicates}
     */
    public Draws(Map<String, double[]> columns, int count, int replicates) {
        this(columns, count, replicates, 0);
    }

    private Draws(Map<String, double[]> columns, int count, int replicates, long first) {
        if (columns.values().stream().anyMatch(column -> column.length != count)) {
            throw new IllegalArgumentException("Every column must hold " + count + " draws");
        }
        if (replicates < Math.min(1, count)) {
            throw new IllegalArgumentException("Draws come in one replicate or more");
        }
        this.columns = new LinkedHashMap<>(columns);
        this.count = count;
        this.replicates = replicates;
        this.first = first;
    }

    /** Returns the same values under other numbers. A draw's number chooses its patients, and nothing else. */
    public Draws numberedFrom(long number) {
        return new Draws(columns, count, replicates, number);
    }

    /** Returns the number of the first draw: 0, unless {@link #numberedFrom} changed it. */
    public long first() {
        return first;
    }

    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    public double[] column(String name) {
        return Objects.requireNonNull(columns.get(name), () -> "There are no draws of " + name);
    }

    public int count() {
        return count;
    }

    public int replicates() {
        return replicates;
    }
}
