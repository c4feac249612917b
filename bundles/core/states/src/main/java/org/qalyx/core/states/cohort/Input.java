package org.qalyx.core.states.cohort;

import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.numerics.Vectors;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Meaning;

/**
 * A formula's values, checked once at the level on which they depend. A bad value becomes 0, so that it cannot leak,
 * and is a fault as soon as it would apply to somebody.
 */
public final class Input {

    private final Site site;
    private final Formula formula;
    private final Setting source;
    private final Meaning meaning;
    private final double scale;
    private final Level level;
    private final Memo memo;
    private double ceiling = Double.POSITIVE_INFINITY;

    public Input(Site site, Formula formula, Setting source, Meaning meaning, double scale) {
        this.site = site;
        this.formula = formula;
        this.source = source;
        this.meaning = meaning;
        this.scale = scale;
        this.level = Level.of(formula);
        this.memo = new Memo(site, level, 1, this::fill);
    }

    Input(Site site, Exit exit, Meaning meaning, double scale) {
        this(site, exit.formula(), exit.source(), meaning, scale);
    }

    Level level() {
        return level;
    }

    /** Has the check on the values look out for a tighter bound too, which costs nothing more. Call this first. */
    void watchFor(double newCeiling) {
        ceiling = newCeiling;
    }

    /** Tells whether all values so far were good and within the bound that is watched for. */
    boolean keptUnderCeiling() {
        return ceiling < Double.POSITIVE_INFINITY;
    }

    /** Returns the scaled values, with 0 for bad ones. */
    double[] values() {
        return memo.get().column(0);
    }

    /** Returns the scaled values, which must be good in every lane where there are people. */
    public double[] valuesFor(double[] people) {
        Sheet sheet = memo.get();
        int lane = sheet.firstMarkedAmong(people);
        if (lane >= 0) {
            throw fault(lane);
        }
        return sheet.column(0);
    }

    private void fill(Sheet sheet) {
        Block block = site.lanes().block();
        double[] raw = block.values(formula);
        boolean good = meaning.surelyAllows(block, formula, ceiling);
        if (good && scale == 1 && !memo.isTabulated()) {
            sheet.borrow(raw, site.lanes().moves(level));
            return;
        }
        double[] values = sheet.column(0);
        Vectors.scale(scale, raw, values, site.lanes().size());
        if (!good) {
            ceiling = Double.POSITIVE_INFINITY;
            checkEach(raw, values, sheet);
        }
    }

    private void checkEach(double[] raw, double[] values, Sheet sheet) {
        int n = site.lanes().size();

        for (int i = 0; i < n; i++) {
            double value = raw[i];
            if (!meaning.allows(value)) {
                if (meaning.nearlyAllows(value)) {
                    values[i] = scale * meaning.nearestBound(value);
                } else {
                    values[i] = 0;
                    sheet.mark(i);
                }
            }
        }
    }

    private InputException fault(int lane) {
        Block block = site.lanes().block();
        double value = block.values(formula)[lane];
        if (Double.isNaN(value) || meaning == Meaning.AMOUNT) {
            return block.undefined(formula, lane);
        }
        return block.fault(source, lane, meaning.cause(site.place().title(), value), meaning.remedy());
    }
}
