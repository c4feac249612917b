package org.qalyx.methods.bayesian.pairwise;

import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Distribution;
import org.qalyx.core.numerics.Normal;

/** The joint posterior of a meta-regression's coefficients. A new study's deviation goes into the intercept. */
record JointCoefficients(List<String> components, Regression regression, TauPosterior tau, boolean newStudy)
        implements Distribution {
    @Override
    public double[] baseValues() {
        return IntStream.range(0, components.size())
                .mapToObj(regression::reported)
                .mapToDouble(combination -> tau.average(at -> at.mean(combination)))
                .toArray();
    }

    @Override
    public int dimension() {
        return components.size() + (newStudy ? 2 : 1);
    }

    @Override
    public void invert(double[] uniforms, double[] into) {
        int size = components.size();
        GivenTau given = tau.pick(uniforms[size]);
        for (int j = 0; j < size; j++) {
            into[j] = Normal.quantile(uniforms[j]);
        }
        given.draw(into);
        regression.uncentre(into);
        if (newStudy) {
            into[0] += given.tau() * Normal.quantile(uniforms[size + 1]);
        }
    }
}
