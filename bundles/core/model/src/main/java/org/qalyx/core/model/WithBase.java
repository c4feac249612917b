package org.qalyx.core.model;

import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;

/** A distribution whose base-case value the user has stated. */
record WithBase(Univariate distribution, double base) implements Univariate {
    @Override
    public double mean() {
        return distribution.mean();
    }

    @Override
    public double sd() {
        return distribution.sd();
    }

    @Override
    public double quantile(double p) {
        return distribution.quantile(p);
    }

    @Override
    public double sample(RandomStream random) {
        return distribution.sample(random);
    }

    @Override
    public boolean discrete() {
        return distribution.discrete();
    }
}
