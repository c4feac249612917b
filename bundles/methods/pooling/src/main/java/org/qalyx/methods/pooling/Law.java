package org.qalyx.methods.pooling;

import java.util.function.DoubleUnaryOperator;
import org.qalyx.api.Univariate;

/** A distribution given by its moments and its quantile function. */
record Law(double mean, double sd, DoubleUnaryOperator inverse) implements Univariate {
    @Override
    public double quantile(double p) {
        return inverse.applyAsDouble(p);
    }
}
