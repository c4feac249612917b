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

    /**
     * Wraps columns of {@code count} values.
     *
     * @param replicates as in {@link org.qalyx.api.sampling.Sampler.Design#replicates}
     */
    public Draws(Map<String, double[]> columns, int count, int replicates) {
        if (columns.values().stream().anyMatch(column -> column.length != count)) {
            throw new IllegalArgumentException("Every column must hold " + count + " draws");
        }
        this.columns = new LinkedHashMap<>(columns);
        this.count = count;
        this.replicates = replicates;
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
