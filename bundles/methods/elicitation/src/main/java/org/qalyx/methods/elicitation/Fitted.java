package org.qalyx.methods.elicitation;

import java.util.function.DoubleUnaryOperator;
import org.qalyx.api.Univariate;

/** A member of a {@link Family}, with its exact moments. */
record Fitted(double mean, double sd, double base, DoubleUnaryOperator quantiles) implements Univariate {
    @Override
    public double quantile(double p) {
        return quantiles.applyAsDouble(p);
    }

    boolean isFinite() {
        return Double.isFinite(mean) && Double.isFinite(sd);
    }
}
