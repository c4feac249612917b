package org.qalyx.methods.pooling;

import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Conditionable;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFit;

/** A pooled curve, whose coefficients are the independent probabilities of the event in its intervals. */
final class IntervalFit implements SurvivalFit, Conditionable {
    private final double[] edges;
    private final List<Univariate> probabilities;
    private final Setting source;

    IntervalFit(double[] edges, List<Univariate> probabilities, Setting source) {
        this.edges = edges;
        this.probabilities = List.copyOf(probabilities);
        this.source = source;
    }

    @Override
    public Distribution coefficients() {
        return this;
    }

    @Override
    public Curve curve(double[] coefficients, double[] covariates) {
        for (int i = 0; i < coefficients.length; i++) {
            if (!Argument.Domain.PROBABILITY.contains(coefficients[i])) {
                throw source.fault(
                        "The probability p" + (i + 1) + " of this curve is " + Wording.number(coefficients[i]) + ".",
                        "Keep it from 0 to 1.");
            }
        }
        return new IntervalCurve(edges, coefficients);
    }

    @Override
    public List<String> components() {
        return IntStream.rangeClosed(1, dimension()).mapToObj(i -> "p" + i).toList();
    }

    @Override
    public double[] baseValues() {
        return probabilities.stream().mapToDouble(Univariate::mean).toArray();
    }

    @Override
    public int dimension() {
        return probabilities.size();
    }

    @Override
    public void invert(double[] uniforms, double[] into) {
        for (int i = 0; i < dimension(); i++) {
            into[i] = probabilities.get(i).quantile(uniforms[i]);
        }
    }

    @Override
    public void sample(RandomStream random, double[] into) {
        for (int i = 0; i < dimension(); i++) {
            into[i] = probabilities.get(i).sample(random);
        }
    }

    @Override
    public Conditionable.Remainder given(double[] known) {
        return this::sample;
    }
}
