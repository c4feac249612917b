package org.qalyx.core.states;

import org.qalyx.api.Wording;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.Formula;

/** What a formula stands for, and the values that it may therefore take. */
public enum Meaning {
    AMOUNT("amount", -Double.MAX_VALUE, Double.MAX_VALUE, ""),
    PROBABILITY("probability", 0, 1, "A probability lies between 0 and 1."),
    RATE("rate", 0, Double.POSITIVE_INFINITY, "A rate cannot be negative."),
    CURVE("hazard over the cycle", 0, Double.POSITIVE_INFINITY, "A curve cannot rise."),
    STAY("length of stay", 0, Double.POSITIVE_INFINITY, "A duration cannot be negative.");

    /** How far rounding may take a probability, a sum or a hazard beyond its bounds. */
    public static final double TOLERANCE = 1e-9;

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

    public boolean allows(double value) {
        return value >= lowest && value <= highest;
    }

    /** Tells quickly that a formula is allowed and has nothing above a ceiling. Huge values give false, even if allowed. */
    public boolean surelyAllows(Block block, Formula formula, double ceiling) {
        return block.allWithin(formula, lowest, ceiling < highest ? ceiling : highest);
    }

    public boolean nearlyAllows(double value) {
        return value >= lowest - TOLERANCE && value <= highest + TOLERANCE;
    }

    /** Returns the bound that a value has passed. */
    public double nearestBound(double value) {
        return value < lowest ? lowest : highest;
    }

    public String cause(String where, double value) {
        return "In " + where + ", this " + noun + " is " + Wording.number(value) + ".";
    }

    public String remedy() {
        return rule + " Check the formula, and the distributions of the parameters that it uses.";
    }
}
