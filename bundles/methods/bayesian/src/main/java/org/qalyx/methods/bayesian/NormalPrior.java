package org.qalyx.methods.bayesian;

import org.qalyx.api.Wording;

/** A normal prior for a mean or a coefficient. */
public record NormalPrior(double mean, double sd) {
    public double precision() {
        return 1 / (sd * sd);
    }

    /** Returns the log density, but for a constant. */
    public double logDensity(double value) {
        double z = (value - mean) / sd;
        return -0.5 * z * z;
    }

    public String description() {
        return "normal with mean " + Wording.number(mean) + " and SD " + Wording.number(sd);
    }
}
