package org.qalyx.core.decision;

/**
 * An amount whose sign makes a decision.
 *
 * @param error its standard error from chance among patients; 0 in a cohort model
 * @param patients how many each draw followed
 */
public record Lead(double value, double error, int patients) {
    private static final double NORMAL_975 = 1.959963984540054;
    /** A lead of this many errors clears the noise in four runs out of five. */
    private static final double SETTLED = 2.8;

    public boolean withinNoise() {
        return Math.abs(value) < NORMAL_975 * error;
    }

    /** Gives the size and the error of a lead that is within noise, and the patients that would settle it. */
    public String doubt(Phrases phrases) {
        double ratio = SETTLED * error / value;
        double needed = Math.ceil(patients * ratio * ratio);
        return phrases.money(value) + ", with a standard error of " + Phrases.rough(error) + " from following "
                + Phrases.number(patients) + " patients. "
                + (needed <= Integer.MAX_VALUE
                        ? "Raise structure.patients to about " + Phrases.number(needed)
                                + " to settle an amount of that size; a smaller one needs more."
                        : "That is too near a tie to say how many would settle it. Raise structure.patients a hundredfold and look again.");
    }
}
