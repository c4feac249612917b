package org.qalyx.methods.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.qalyx.api.Configured;
import org.qalyx.api.Distribution;
import org.qalyx.api.Setting;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.core.numerics.Cholesky;
import org.qalyx.core.numerics.Portable;

/** One family fitted to one sample. */
record ParametricFit(String family, Layout layout, Sample sample, Estimate estimate) implements SurvivalFit {
    /** How far a model may be expected to extrapolate, in multiples of the follow-up. */
    private static final double TAIL = 50;

    static ParametricFit of(Configured<SurvivalFamily> family, Sample sample, boolean cure, Setting at) {
        Layout layout = new Layout(family, sample, cure, at);
        Estimate estimate = Search.maximise(new Likelihood(layout, sample))
                .orElseThrow(() -> at.fault(
                        "The fit of '" + family.name() + "' did not converge: no single best value of its "
                                + layout.size() + " coefficients was found from "
                                + sample.patients().events() + " events.",
                        "Choose a family with fewer coefficients, or use fewer covariates."));
        return new ParametricFit(family.name(), layout, sample, estimate);
    }

    @Override
    public Distribution coefficients() {
        return new FittedCoefficients(components(), estimate.values(), new Cholesky(estimate.covariance()));
    }

    @Override
    public Curve curve(double[] coefficients, double[] covariates) {
        return shifted(coefficients, layout.shift(coefficients, terms(covariates)));
    }

    @Override
    public List<Covariate> covariates() {
        return sample.design().covariates();
    }

    @Override
    public Map<String, Double> criteria() {
        return new TreeMap<>(Map.of("aic", aic(), "bic", bic()));
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        sample.warnings().stream(),
                        Doubts.about(this, TAIL * sample.patients().lastTime()).stream())
                .toList();
    }

    List<String> components() {
        return layout.entries().stream().map(Layout.Entry::component).toList();
    }

    double aic() {
        return 2.0 * layout.size() - 2 * estimate.logLikelihood();
    }

    double bic() {
        return layout.size() * Portable.log(sample.patients().data().size()) - 2 * estimate.logLikelihood();
    }

    double[] terms(double[] covariates) {
        return sample.design().terms().stream()
                .mapToDouble(term -> term.at(covariates))
                .toArray();
    }

    /** Returns what a row's covariates add to the location. */
    double shiftOf(int row) {
        double[][] matrix = sample.design().matrix();
        double[] terms = new double[matrix.length];
        Arrays.setAll(terms, j -> matrix[j][row]);
        return layout.shift(estimate.values(), terms);
    }

    Curve shifted(double[] coefficients, double shift) {
        return layout.curve(layout.natural(coefficients, shift), coefficients);
    }
}
