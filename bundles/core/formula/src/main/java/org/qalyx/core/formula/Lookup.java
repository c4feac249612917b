package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.InputException;

/** {@code lookup(table.column, key)}. */
final class Lookup extends Node {
    private final KeyedColumn column;
    private final Node key;

    Lookup(KeyedColumn column, Node key, Origin origin) {
        super(column, List.of(key), origin);
        this.column = column;
        this.key = key;
    }

    @Override
    public Form form() {
        return new Form.Row(column, key);
    }

    @Override
    protected double compute(Point point) {
        return column.at(point.value(key));
    }

    @Override
    protected void fill(Columns columns, double[] into) {
        double[] keys = columns.values(key);
        for (int lane = 0; lane < columns.size(); lane++) {
            into[lane] = column.at(keys[lane]);
        }
    }

    @Override
    protected InputException failure(Point point) {
        return column.missing(point.value(key), origin());
    }

    @Override
    protected double untilBreak(Point point) {
        double slope = key.slope(point);
        double now = point.value(key);
        return (column.nextKey(now, slope > 0) - now) / slope;
    }
}
