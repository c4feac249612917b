package org.qalyx.methods.bayesian.network;

import java.util.Arrays;
import org.qalyx.core.numerics.Portable;
import org.qalyx.methods.bayesian.NormalPrior;

/**
 * The exact likelihood of each arm's predictor, and a normal approximation to it that guides the sampler. The prior of a
 * study's baseline log odds counts as part of the likelihood of its first arm. Each chain has its own.
 */
final class Likelihood {
    private static final double LEAST_WEIGHT = 1e-4;

    /** The precision and centre of the approximation; exact for normal data. */
    final double[] weight;

    final double[] centre;

    private final Network network;
    private final NormalPrior baseline;
    private final double[] saturated;
    private final double[] sumPredictor;
    private final double[] sumSlope;
    private final double[] sumCurvature;
    private int observed;

    Likelihood(Network network, NormalPrior baseline) {
        this.network = network;
        this.baseline = baseline;
        int arms = network.arms();
        weight = network.size.clone();
        centre = network.value.clone();
        saturated = new double[arms];
        sumPredictor = new double[arms];
        sumSlope = new double[arms];
        sumCurvature = new double[arms];
        if (network.binomial()) {
            for (int k = 0; k < arms; k++) {
                double events = network.value[k];
                double others = network.size[k] - events;
                saturated[k] = timesLogShare(events, network.size[k]) + timesLogShare(others, network.size[k]);
                // The half only places the first proposals; it never enters the likelihood.
                approximate(
                        k,
                        Portable.log((events + 0.5) / (others + 0.5)),
                        0,
                        1 / (1 / (events + 0.5) + 1 / (others + 0.5)));
            }
        }
    }

    /** Returns the deviance of a binomial arm from the saturated model. */
    double deviance(int arm, double logOdds) {
        double events = network.value[arm];
        double patients = network.size[arm];
        double linear = logOdds > 0 ? (events - patients) * logOdds : events * logOdds;
        return 2 * (saturated[arm] - linear + patients * Portable.log1p(Portable.exp(-Math.abs(logOdds))));
    }

    /** Returns the log likelihood of a binomial arm from its deviance. */
    double exact(int arm, double logOdds, double deviance) {
        return -0.5 * deviance + (isBaseline(arm) ? baseline.logDensity(logOdds) : 0);
    }

    /** Returns by how much the exact log likelihood exceeds the approximate. */
    double excess(int arm, double logOdds, double deviance) {
        double gap = logOdds - centre[arm];
        return exact(arm, logOdds, deviance) + 0.5 * weight[arm] * gap * gap;
    }

    /** Notes the slope and curvature of the binomial log likelihood where the chain is. */
    void observe(double[] logOdds) {
        observed++;
        for (int k = 0; k < logOdds.length; k++) {
            double risk = risk(logOdds[k]);
            sumPredictor[k] += logOdds[k];
            sumSlope[k] += network.value[k] - network.size[k] * risk;
            sumCurvature[k] += network.size[k] * risk * (1 - risk);
        }
    }

    /** Gives the approximation the mean slope and curvature seen since the last call. */
    void refit() {
        for (int k = 0; k < weight.length; k++) {
            if (network.silent(network.study[k])) {
                // Its likelihood is a plateau with one edge, which a bell would only distort.
                approximate(k, sumPredictor[k] / observed, 0, LEAST_WEIGHT);
            } else {
                approximate(
                        k,
                        sumPredictor[k] / observed,
                        sumSlope[k] / observed,
                        Math.max(LEAST_WEIGHT, sumCurvature[k] / observed));
            }
        }
        observed = 0;
        Arrays.fill(sumPredictor, 0);
        Arrays.fill(sumSlope, 0);
        Arrays.fill(sumCurvature, 0);
    }

    static double risk(double logOdds) {
        return 1 / (1 + Portable.exp(-logOdds));
    }

    private void approximate(int arm, double at, double slope, double curvature) {
        double prior = isBaseline(arm) ? baseline.precision() : 0;
        weight[arm] = curvature + prior;
        centre[arm] = at + (slope + prior * (baseline.mean() - at)) / weight[arm];
    }

    private boolean isBaseline(int arm) {
        return arm == network.first[network.study[arm]];
    }

    private static double timesLogShare(double count, double total) {
        return count == 0 ? 0 : count * Portable.log(count / total);
    }
}
