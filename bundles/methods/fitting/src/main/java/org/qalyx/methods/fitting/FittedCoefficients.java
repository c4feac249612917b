package org.qalyx.methods.fitting;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.Conditionable;
import org.qalyx.core.numerics.Cholesky;
import org.qalyx.core.numerics.ConditionalNormal;
import org.qalyx.core.numerics.Normal;

/** The large-sample normal distribution of estimates on their working scale. */
record FittedCoefficients(List<String> components, double[] estimates, Cholesky factor) implements Conditionable {
    @Override
    public Remainder given(double[] known) {
        return ConditionalNormal.of(estimates, factor, known)::sample;
    }

    @Override
    public double[] baseValues() {
        return estimates.clone();
    }

    @Override
    public int dimension() {
        return estimates.length;
    }

    @Override
    public void invert(double[] uniforms, double[] into) {
        double[] deviations = new double[estimates.length];
        Arrays.setAll(deviations, i -> Normal.quantile(uniforms[i]));
        factor.correlate(deviations);
        System.arraycopy(Vectors.plus(estimates, 1, deviations), 0, into, 0, estimates.length);
    }
}
