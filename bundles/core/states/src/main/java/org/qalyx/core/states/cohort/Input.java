package org.qalyx.core.states.cohort;

import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.states.Exit;

/**
 * A formula's values, checked once at the level on which they depend. A bad value becomes 0, so that it cannot leak,
 * and is a fault as soon as it would apply to somebody.
 */
public final class Input {
    /** How far rounding may take a probability, a sum or a hazard beyond its bounds. */
    static final double TOLERANCE = 1e-9;

    /** What a formula stands for, and the values that it may therefore take. */
    public enum Meaning {
        AMOUNT("amount", -Double.MAX_VALUE, Double.MAX_VALUE, ""),
        PROBABILITY("probability", 0, 1, "A probability lies between 0 and 1."),
        RATE("rate", 0, Double.POSITIVE_INFINITY, "A rate cannot be negative."),
        CURVE("hazard over the cycle", 0, Double.POSITIVE_INFINITY, "A curve cannot rise."),
        STAY("length of stay", 0, Double.POSITIVE_INFINITY, "A duration cannot be negative.");

        private final String noun;
        private final double lowest;
        private final double highest;
        private final String rule;

        Meaning(String noun, double lowest, double highest, String rule) {
            this.noun = noun;
            this.lowest = lowest;
            this.highest = highest;
            this.rule = rule;
        }
    }

    private final Site site;
    private final Formula formula;
    private final Setting source;
    private final Meaning meaning;
    private final double scale;
    private final Level level;
    private final Memo memo;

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
        int n = site.lanes().size();
        double[] raw = site.lanes().block().values(formula);
        double[] values = sheet.column(0);
        Columns.scale(scale, raw, values, n);
        double lowest = meaning.lowest;
        double highest = meaning.highest;
        for (int i = 0; i < n; i++) {
            double value = raw[i];
            if (!(value >= lowest && value <= highest)) {
                if (value >= lowest - TOLERANCE && value <= highest + TOLERANCE) {
                    values[i] = scale * (value < lowest ? lowest : highest);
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
        return block.fault(
                source,
                lane,
                "In " + site.place().title() + ", this " + meaning.noun + " is " + Wording.number(value) + ".",
                meaning.rule + " Check the formula, and the distributions of the parameters that it uses.");
    }
}
