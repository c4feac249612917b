package org.qalyx.core.model;

import java.util.Arrays;
import org.qalyx.api.Distribution;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;

/**
 * A parameter that is drawn, perhaps given others that come before it.
 *
 * @param atBase the distribution in the base case, which serves every draw unless it depends on others
 * @param columns where each component goes among the draws; -1 for one that is pinned
 * @param parents the columns on which the distribution depends
 */
record Uncertain(
        String name,
        Recipe<Distribution> distribution,
        Distribution atBase,
        int[] columns,
        int[] parents,
        Setting source) {

    boolean pinned() {
        return Arrays.stream(columns).allMatch(column -> column < 0);
    }

    /** Returns the distribution in one draw, whose parents have been drawn. The row is scratch space. */
    Distribution inDraw(double[][] draws, int draw, double[] row) {
        if (parents.length == 0) {
            return atBase;
        }
        for (int parent : parents) {
            row[parent] = draws[parent][draw];
        }
        try {
            return Point.of(row).make(distribution);
        } catch (InputException fault) {
            throw fault.during("draw " + (draw + 1));
        }
    }

    void store(double[] values, double[][] draws, int draw) {
        for (int i = 0; i < columns.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw source.fault("The value drawn is not finite.", "Check the distribution's arguments.")
                        .during("draw " + (draw + 1));
            }
            if (columns[i] >= 0) {
                draws[columns[i]][draw] = values[i];
            }
        }
    }
}
