package org.qalyx.api.synthesis;

/** What the effects measure, and the way back from the scale of the analysis to the natural one. Scales may be added. */
public enum Scale {
    /** Effects that were given without saying what they measure. */
    UNSTATED("effect", "effect"),
    LOG_ODDS_RATIO("log odds ratio", "odds ratio"),
    LOG_RISK_RATIO("log risk ratio", "risk ratio"),
    LOG_HAZARD_RATIO("log hazard ratio", "hazard ratio"),
    LOG_RATE_RATIO("log rate ratio", "rate ratio"),
    RISK_DIFFERENCE("risk difference", "risk difference"),
    MEAN_DIFFERENCE("mean difference", "mean difference"),
    STANDARDISED_MEAN_DIFFERENCE("standardised mean difference", "standardised mean difference"),
    LOGIT_PROPORTION("log odds", "proportion");

    private final String label;
    private final String naturalLabel;

    Scale(String label, String naturalLabel) {
        this.label = label;
        this.naturalLabel = naturalLabel;
    }

    public String label() {
        return label;
    }

    public String naturalLabel() {
        return naturalLabel;
    }

    /** Tells whether the natural scale differs from that of the analysis. */
    public boolean transformed() {
        return !label.equals(naturalLabel);
    }

    public double natural(double effect) {
        if (this == LOGIT_PROPORTION) {
            return 1 / (1 + StrictMath.exp(-effect));
        }
        return transformed() ? StrictMath.exp(effect) : effect;
    }

    /** The inverse of {@link #natural}; not finite for an impossible value. */
    public double analysed(double value) {
        if (this == LOGIT_PROPORTION) {
            return StrictMath.log(value / (1 - value));
        }
        return transformed() ? StrictMath.log(value) : value;
    }
}
