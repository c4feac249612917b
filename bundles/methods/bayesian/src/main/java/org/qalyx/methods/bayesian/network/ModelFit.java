package org.qalyx.methods.bayesian.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.core.numerics.Portable;

/** Sums of residual deviances and fitted values over draws, from which come pD and the DIC. */
final class ModelFit {
    /** A good model's deviance is near the number of data points n, give or take the root of 2n at most. */
    private static final double POOR_FIT_SDS = 2;

    private static final int MOST_NAMED = 3;

    private final Network network;
    private final Likelihood likelihood;
    private final double[] studyDeviance;
    private final double[] fitted;
    /** The chance of no event, kept apart because one less the fitted risk can round to zero. */
    private final double[] complement;

    private double draws;

    ModelFit(Network network, Likelihood likelihood) {
        this.network = network;
        this.likelihood = likelihood;
        studyDeviance = new double[network.studies.size()];
        fitted = new double[network.arms()];
        complement = new double[network.arms()];
    }

    /** Adds a draw, and returns its residual deviance. */
    double add(ChainState state) {
        draws++;
        for (int k = 0; k < fitted.length; k++) {
            double predictor = state.predictor[k];
            if (network.binomial()) {
                double odds = Portable.exp(-Math.abs(predictor));
                fitted[k] += (predictor > 0 ? 1 : odds) / (1 + odds);
                complement[k] += (predictor > 0 ? odds : 1) / (1 + odds);
            } else {
                fitted[k] += predictor;
            }
        }
        double total = 0;
        for (int i = 0; i < studyDeviance.length; i++) {
            double deviance = deviance(i, state);
            studyDeviance[i] += deviance;
            total += deviance;
        }
        return total;
    }

    ModelFit merge(ModelFit other) {
        draws += other.draws;
        Arrays.setAll(studyDeviance, i -> studyDeviance[i] + other.studyDeviance[i]);
        Arrays.setAll(fitted, k -> fitted[k] + other.fitted[k]);
        Arrays.setAll(complement, k -> complement[k] + other.complement[k]);
        return this;
    }

    void into(Result report, boolean randomEffects) {
        ChainState mean = atMeanFit();
        Table table = new Table("deviance", "Fit of each study")
                .column("Study", Table.Format.TEXT)
                .column("Data points", Table.Format.COUNT)
                .column("Residual deviance", Table.Format.NUMBER)
                .column("Leverage", Table.Format.NUMBER);
        double total = 0;
        double parameters = 0;
        for (int i = 0; i < studyDeviance.length; i++) {
            double deviance = studyDeviance[i] / draws;
            double leverage = deviance - deviance(i, mean);
            table.row(network.studies.get(i), points(i), deviance, leverage);
            total += deviance;
            parameters += leverage;
        }
        int points = network.dataPoints();
        report.at("fit")
                .put("residual_deviance", total)
                .put("data_points", points)
                .put("pd", parameters)
                .put("dic", total + parameters);
        String against = "residual deviance is " + rounded(total) + " for " + points + " data points";
        report.add(table.asDetail())
                .say("The " + against + "; pD is " + rounded(parameters) + " and the DIC " + rounded(total + parameters)
                        + ".");
        if (total > points + POOR_FIT_SDS * Math.sqrt(2.0 * points)) {
            report.warn("The network model fits poorly: its " + against
                    + ", so its intervals are likely to be too narrow. The worst fitted studies are " + worst() + ". "
                    + (randomEffects
                            ? "Check their data and the prior for tau, and"
                            : "Try the method 'network-random', and check")
                    + " whether direct and indirect evidence disagree.");
        }
    }

    private String worst() {
        return IntStream.range(0, studyDeviance.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -studyDeviance[i] / points(i)))
                .limit(MOST_NAMED)
                .map(i -> "'" + network.studies.get(i) + "'")
                .collect(Collectors.joining(", "));
    }

    private int points(int study) {
        return network.first[study + 1] - network.first[study] - (network.layout == Studies.Layout.CONTRASTS ? 1 : 0);
    }

    private ChainState atMeanFit() {
        ChainState mean = new ChainState(network);
        for (int k = 0; k < fitted.length; k++) {
            if (network.binomial()) {
                mean.deviance[k] = likelihood.deviance(
                        k,
                        Portable.log(fitted[k] + Double.MIN_NORMAL) - Portable.log(complement[k] + Double.MIN_NORMAL));
            } else {
                mean.predictor[k] = fitted[k] / draws;
            }
        }
        return mean;
    }

    private double deviance(int study, ChainState state) {
        int from = network.first[study];
        int to = network.first[study + 1];
        // Contrasts say nothing of a study's level, so its common residual is no misfit.
        double common = 0;
        if (network.layout == Studies.Layout.CONTRASTS) {
            double weights = 0;
            for (int k = from; k < to; k++) {
                common += network.size[k] * (network.value[k] - state.predictor[k]);
                weights += network.size[k];
            }
            common /= weights;
        }
        double sum = 0;
        for (int k = from; k < to; k++) {
            double residual = network.value[k] - state.predictor[k] - common;
            sum += network.binomial() ? state.deviance[k] : network.size[k] * residual * residual;
        }
        return sum;
    }

    private static String rounded(double value) {
        return Wording.number(Math.rint(10 * value) / 10);
    }
}
