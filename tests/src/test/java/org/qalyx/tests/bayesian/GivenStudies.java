package org.qalyx.tests.bayesian;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;
import org.qalyx.core.states.cohort.Layout;
import org.qalyx.methods.bayesian.pairwise.BayesianMetaAnalysis;

/** Effects with at most one covariate, for calling the method without a file. */
final class GivenStudies implements Studies {
    private final double[] effects;
    private final double[] variances;
    private final double[] covariate;
    final Result report = new Result("");
    Scale scale = Scale.UNSTATED;

    GivenStudies(double[] effects, double[] variances, double... covariate) {
        this.effects = effects;
        this.variances = variances;
        this.covariate = covariate;
    }

    Synthesis pool(Map<String, ?> priors) {
        SynthesisMethod method = new BayesianMetaAnalysis();
        return method.synthesize(this, Arguments.of(method.signature(), priors), null, report);
    }

    double reported(String... path) {
        return ((Number)
                        report.at(Arrays.copyOf(path, path.length - 1)).values().get(path[path.length - 1]))
                .doubleValue();
    }

    @Override
    public Layout layout() {
        return Layout.EFFECTS;
    }

    @Override
    public Scale scale() {
        return scale;
    }

    @Override
    public List<String> names() {
        return IntStream.range(0, effects.length).mapToObj(i -> "s" + i).toList();
    }

    @Override
    public double[] effects() {
        return effects;
    }

    @Override
    public double[] variances() {
        return variances;
    }

    @Override
    public List<String> covariates() {
        return covariate.length == 0 ? List.of() : List.of("x");
    }

    @Override
    public double[][] covariateValues() {
        return IntStream.range(0, effects.length)
                .mapToObj(i -> covariate.length == 0 ? new double[0] : new double[] {covariate[i]})
                .toArray(double[][]::new);
    }

    @Override
    public List<String> treatments() {
        return List.of();
    }

    @Override
    public List<Arm> arms() {
        return List.of();
    }

    @Override
    public List<Contrast> contrasts() {
        return List.of();
    }

    @Override
    public InputException fault(int row, String cause, String remedy) {
        return new InputException(Location.NOWHERE, cause, remedy);
    }
}
