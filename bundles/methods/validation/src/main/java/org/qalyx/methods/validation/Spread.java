package org.qalyx.methods.validation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.numerics.Summary;

/** The median and the central interval of a modelled share over the draws of the parameters. */
record Spread(double lower, double median, double upper) {
    static List<Spread> of(
            Model model, Simulation simulation, List<Target> targets, Level level, Setting at, Result into) {
        Draws draws = simulation.draws();
        model.limits().require("trace_cells", (double) draws.count() * targets.size(), at);
        Model sized = simulation
                .noise()
                .map(noise -> model.withPatients(noise.patients()))
                .orElse(model);
        double[][] shares = new double[targets.size()][draws.count()];
        int[] done = {0};
        sized.trace(draws, trace -> {
            for (int i = 0; i < shares.length; i++) {
                Target target = targets.get(i);
                for (int draw = 0; draw < trace.draws(); draw++) {
                    shares[i][done[0] + draw] = target.measure().at(trace, target.time(), draw);
                }
            }
            done[0] += trace.draws();
        });
        // A mean over subgroups is not binomial, and one patient a draw leaves no measure of noise.
        boolean removable =
                sized.patients().orElse(0) > 1 && simulation.subgroups().size() < 2;
        if (sized.patients().isPresent() && !removable) {
            into.warn(
                    "The validation's PSA intervals include patient noise, so they are too wide. Use more patients in each draw.");
        }
        return Arrays.stream(shares)
                .map(values -> of(values, level.tail(1), removable ? sized.patients() : OptionalInt.empty()))
                .toList();
    }

    /** Draws the quantiles in towards the mean, until the binomial variance of the patients is gone. */
    private static Spread of(double[] shares, double tail, OptionalInt patients) {
        double[] quantiles = Summary.quantiles(shares, tail, 0.5, 1 - tail);
        if (patients.isPresent() && shares.length > 1) {
            Summary summary = Summary.of(shares, 1);
            double noise =
                    Summary.meanOf(Arrays.stream(shares).map(p -> p * (1 - p)).toArray()) / (patients.getAsInt() - 1);
            double variance = summary.sd() * summary.sd();
            double kept = variance > noise ? Math.sqrt(1 - noise / variance) : 0;
            Arrays.setAll(quantiles, i -> summary.mean() + kept * (quantiles[i] - summary.mean()));
        }
        return new Spread(quantiles[0], quantiles[1], quantiles[2]);
    }

    Margin margin() {
        return new Margin(median - lower, upper - median);
    }
}
