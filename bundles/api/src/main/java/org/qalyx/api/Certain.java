package org.qalyx.api;

/** A distribution that has shrunk to one value, as with a standard error of 0. */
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
