package org.qalyx.core.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.qalyx.api.InputException;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** The cumulative hazards of a block's curves at every cycle boundary, each tabulated when first wanted. */
final class CurveTables {
    private static final class Table {
        double[][] rows = {};
        int block = -1;
    }

    /** Curves are tabulated along time and read across lanes, so they are turned over a few at a time. */
    private static final int TILE_LANES = 8;

    private final Map<Recipe<Curve>, Table> tables = new HashMap<>();
    private final int capacity;
    private final double[] boundaries;
    private final double[] logBoundaries;
    private double[][] tile = {};

    CurveTables(int capacity, double[] boundaries) {
        this.capacity = capacity;
        this.boundaries = boundaries;
        this.logBoundaries = Arrays.stream(boundaries).map(Portable::log).toArray();
    }

    /**
     * Returns H by boundary and lane, with one lane for a curve that is the same in every draw. A lane that fails
     * anywhere is all NaN, since the failure may never be reached.
     */
    double[][] of(Recipe<Curve> curve, Columns columns) {
        Table table = tables.computeIfAbsent(curve, absent -> new Table());
        if (table.block != columns.blockOf(curve)) {
            boolean byDraw = curve.varies(Varies.BY_DRAW);
            if (table.rows.length == 0) {
                table.rows = new double[boundaries.length][byDraw ? capacity : 1];
            }
            if (tile.length == 0) {
                tile = new double[TILE_LANES][boundaries.length];
            }
            int size = byDraw ? columns.size() : 1;
            for (int firstLane = 0; firstLane < size; firstLane += TILE_LANES) {
                int lanes = Math.min(TILE_LANES, size - firstLane);
                for (int i = 0; i < lanes; i++) {
                    tabulate(curve, columns.made(curve, firstLane + i), tile[i]);
                }
                transpose(table.rows, firstLane, lanes);
            }
            table.block = columns.blockOf(curve);
        }
        return table.rows;
    }

    private void tabulate(Recipe<Curve> curve, Object made, double[] into) {
        try {
            curve.unwrap(made).cumulativeHazards(boundaries, logBoundaries, into);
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
}
