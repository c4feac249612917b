package org.qalyx.core.model;

import org.qalyx.api.Univariate;

/** A plain value, given where a distribution may be. */
record Certain(double mean) implements Univariate {
    @Override
    public double quantile(double p) {
        return mean;
    }

    @Override
    public double sd() {
        return 0;
    }
}
