package org.qalyx.methods.bayesian.pairwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.qalyx.core.numerics.Portable;
import org.qalyx.methods.bayesian.HeterogeneityPrior;

/** The posterior of tau, as weighted points at each of which the coefficients are normal. Immutable. */
final class TauPosterior {
    private static final double LEAST_WEIGHT = 1e-17;

    private final List<Panel> panels;
    private final List<GivenTau> points = new ArrayList<>();
    private final double[] weights;
    private final double[] cumulative;
    private final double total;
    private final double meanSquare;

    private TauPosterior(List<Panel> panels, Regression regression, HeterogeneityPrior prior) {
        this.panels = panels;
        total = integralTo(panels, Double.POSITIVE_INFINITY);
        double[] kept = new double[panels.size() * Panel.POINTS];
        double squares = 0;
        for (Panel panel : panels) {
            for (int j = 0; j < Panel.POINTS; j++) {
                double tau = Portable.exp(panel.point(j));
                double weight = panel.mass(j) / total;
                squares += weight * tau * tau;
                if (weight > LEAST_WEIGHT) {
                    kept[points.size()] = weight;
                    points.add(regression.given(tau));
                }
            }
        }
        Panel last = panels.get(panels.size() - 1);
        if (last.to() >= Quadrature.HIGHEST) {
            // With two studies and a vague gamma prior the tail falls so slowly that most of this mean lies further
            // out.
            squares += last.lastValue()
                    / total
                    * Portable.exp(2 * last.to())
                    / (prior.tailPower() + regression.studies() - 3);
        }
        meanSquare = squares;
        weights = Arrays.copyOf(kept, points.size());
        cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    /** Integrates; empty if the priors or the data are too extreme for an accurate answer. */
    static Optional<TauPosterior> of(Regression regression, HeterogeneityPrior prior) {
        List<Panel> panels = Quadrature.cover(
                logTau -> {
                    double tau = Math.min(Portable.exp(logTau), prior.upper());
                    return regression.given(tau).logLikelihood() + prior.logDensity(tau) + logTau;
                },
                Portable.log(prior.upper()));
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new TauPosterior(panels, regression, prior))
                        .filter(found -> Double.isFinite(found.meanSquare));
    }

    double meanSquare() {
        return meanSquare;
    }

    double cdf(double tau) {
        return integralTo(panels, Portable.log(tau)) / total;
    }

    double quantile(double p) {
        double rest = p * total;
        int index = 0;
        while (index < panels.size() - 1 && panels.get(index).integralTo(Double.POSITIVE_INFINITY) < rest) {
            rest -= panels.get(index++).integralTo(Double.POSITIVE_INFINITY);
        }
        Panel panel = panels.get(index);
        double low = panel.from();
        double high = panel.to();
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if (panel.integralTo(middle) < rest) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Portable.exp(low);
    }

    /** Returns the posterior mean of anything that is known once tau is. */
    double average(ToDoubleFunction<GivenTau> quantity) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * quantity.applyAsDouble(points.get(i));
        }
        return sum;
    }

    /** Picks a point by its weight. What is then drawn has its posterior to the accuracy of the quadrature. */
    GivenTau pick(double uniform) {
        int found = Arrays.binarySearch(cumulative, uniform);
        return points.get(Math.min(points.size() - 1, found < 0 ? -found - 1 : found));
    }

    /** Returns the posterior of a quantity that is normal given tau; for a new study, with tau squared added. */
    NormalMixture mix(ToDoubleFunction<GivenTau> mean, ToDoubleFunction<GivenTau> variance, boolean newStudy) {
        double centre = average(mean);
        double spread = average(at -> {
            double gap = mean.applyAsDouble(at) - centre;
            return variance.applyAsDouble(at) + gap * gap;
        });
        return new NormalMixture(
                weights,
                points.stream().mapToDouble(mean).toArray(),
                points.stream()
                        .mapToDouble(at -> Math.sqrt(variance.applyAsDouble(at) + (newStudy ? at.tau() * at.tau() : 0)))
                        .toArray(),
                centre,
                Math.sqrt(spread + (newStudy ? meanSquare : 0)));
    }

    private static double integralTo(List<Panel> panels, double logTau) {
        double sum = 0;
        for (Panel panel : panels) {
            sum += panel.integralTo(logTau);
        }
        return sum;
    }
}
