package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Comparison;

/**
 * What is regressed: each strategy's cost and effect less those of the best on average, standardised. Differences
 * cancel the noise that strategies share, and costs apart from effects give every threshold from one fit.
 */
final class Responses {
    private static final double ROUNDING = 1e-12;

    private final Simulation simulation;
    private final int reference;
    /** By strategy times 2, plus 1 for the effect. */
    private final Scale[] scales;
    /** The places in the scales of the differences that vary. */
    private final int[] varying;

    private final double[][] columns;

    Responses(Simulation simulation) {
        this.simulation = simulation;
        Decision decision = simulation.decision();
        reference = Comparison.ofMeans(simulation)
                .bestAt(decision.threshold()
                        .orElse(decision.thresholds().get(decision.thresholds().size() / 2)));
        scales = new Scale[2 * simulation.strategies().size()];
        List<double[]> found = new ArrayList<>();
        for (int place = 0; place < scales.length; place++) {
            double[] own = totals(place / 2, place % 2);
            double[] difference = own.clone();
            Dense.add(-1, totals(reference, place % 2), difference, difference.length);
            scales[place] = Scale.of(difference);
            if (scales[place].sd() > ROUNDING * Math.sqrt(Dense.dot(own, own, own.length) / own.length)) {
                found.add(scales[place].standardise(difference));
            } else {
                scales[place] = new Scale(scales[place].mean(), 0);
            }
        }
        varying = IntStream.range(0, scales.length)
                .filter(place -> scales[place].sd() > 0)
                .toArray();
        columns = found.toArray(double[][]::new);
    }

    Simulation simulation() {
        return simulation;
    }

    int draws() {
        return simulation.draws().count();
    }

    int reference() {
        return reference;
    }

    double[][] columns() {
        return columns;
    }

    /** Returns a strategy's mean net benefit less that of the reference. */
    double mean(int strategy, double threshold) {
        return simulation
                .decision()
                .netBenefit(scales[2 * strategy].mean(), scales[2 * strategy + 1].mean(), threshold);
    }

    /** Turns values of the standardised responses into one strategy's net benefits less those of another. */
    void lead(double[][] standardised, int strategy, int other, double threshold, double[] into) {
        Arrays.fill(into, mean(strategy, threshold) - mean(other, threshold));
        for (int r = 0; r < varying.length; r++) {
            int sign = (varying[r] / 2 == strategy ? 1 : 0) - (varying[r] / 2 == other ? 1 : 0);
            if (sign != 0) {
                double sd = sign * scales[varying[r]].sd();
                double weight =
                        varying[r] % 2 == 0 ? -sd : simulation.decision().netBenefit(0, sd, threshold);
                Dense.add(weight, standardised[r], into, into.length);
            }
        }
    }

    private double[] totals(int strategy, int part) {
        return part == 0 ? simulation.costs(strategy) : simulation.effects(strategy);
    }
}
