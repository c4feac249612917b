package org.qalyx.methods.evsi.designs;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.qalyx.api.Univariate;
import org.qalyx.core.numerics.Normal;

/** Recognises a distribution by its quantiles, whichever plug-in made it and however it was stated. */
public final class Shapes {
    private static final double[] CHECKED = {0.001, 0.05, 0.3, 0.5, 0.7, 0.95, 0.999};

    private Shapes() {}

    public static boolean isNormal(Univariate prior) {
        return matches(prior, p -> prior.mean() + prior.sd() * Normal.quantile(p));
    }

    static boolean matches(Univariate prior, DoubleUnaryOperator quantile) {
        double tolerance = 1e-6 * prior.sd();
        return Arrays.stream(CHECKED)
                .allMatch(p -> Math.abs(prior.quantile(p) - quantile.applyAsDouble(p)) < tolerance);
    }
}
