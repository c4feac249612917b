package org.qalyx.methods.anova;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.numerics.Normal;

/** An equal mixture of normal distributions of the {@link Increments}, which differ only in their centres. */
final class Mixture {
    /** With three strategies or more, the fewest points by which the mixture is integrated. */
    private static final int POINTS = 50_000;

    private final Decision decision;
    private final List<String> strategies;
    private final double[][] centres;
    private final double[][] factors;

    /** Takes centres by column and member, and for each independent standard normal factor its effect on each column. */
    Mixture(Decision decision, List<String> strategies, double[][] centres, double[][] factors) {
        this.decision = decision;
        this.strategies = strategies;
        this.centres = centres;
        this.factors = factors;
    }

    /** The thresholds must rise. Two strategies have a closed form; more are sampled from the stream. */
    List<Prospect> over(List<Double> thresholds, RandomStream random) {
        if (strategies.size() == 2) {
            return thresholds.stream().map(this::ofTwo).toList();
        }
        return Acceptability.over(sample(random), thresholds).stream()
                .map(Prospect::of)
                .toList();
    }

    /** Returns the variance of a strategy's incremental net benefit around each centre. */
    double variance(int strategy, double threshold) {
        double variance = 0;
        for (double[] factor : factors) {
            double loading = decision.netBenefit(factor[2 * strategy], factor[2 * strategy + 1], threshold);
            variance += loading * loading;
        }
        return variance;
    }

    private Prospect ofTwo(double threshold) {
        double sd = Math.sqrt(variance(1, threshold));
        int members = centres[0].length;
        double wins = 0;
        double gains = 0;
        double losses = 0;
        for (int member = 0; member < members; member++) {
            double benefit = decision.netBenefit(centres[2][member], centres[3][member], threshold);
            if (sd > 0) {
                double z = benefit / sd;
                double tail = Normal.upperTail(Math.abs(z));
                double beyondZero = sd * Normal.density(z) - Math.abs(benefit) * tail;
                wins += z > 0 ? 1 - tail : tail;
                gains += beyondZero;
                losses += beyondZero;
            } else {
                boolean tied = Math.abs(benefit) <= 1e-12 * Math.abs(centres[2][member]);
                wins += tied ? 0.5 : benefit > 0 ? 1 : 0;
            }
            gains += Math.max(0, benefit);
            losses += Math.max(0, -benefit);
        }
        return new Prospect(List.of(1 - wins / members, wins / members), Math.min(gains, losses) / members);
    }

    /** Samples in opposite pairs, so that the means, and with them the best strategy, stay exact. */
    private Simulation sample(RandomStream random) {
        int members = centres[0].length;
        int pairs = members * ((POINTS / 2 + members - 1) / members);
        double[][][] totals = new double[strategies.size()][2][2 * pairs];
        double[] shift = new double[centres.length];
        for (int pair = 0; pair < pairs; pair++) {
            Arrays.fill(shift, 0);
            for (double[] factor : factors) {
                double z = Normal.quantile(random.nextDouble());
                for (int a = 0; a < shift.length; a++) {
                    shift[a] += z * factor[a];
                }
            }
            for (int a = 0; a < shift.length; a++) {
                totals[a / 2][a % 2][2 * pair] = centres[a][pair % members] + shift[a];
                totals[a / 2][a % 2][2 * pair + 1] = centres[a][pair % members] - shift[a];
            }
        }
        Decision plain = new Decision(
                List.of("cost"),
                List.of("effect"),
                decision.lessIsBetter(),
                decision.threshold(),
                decision.thresholds(),
                decision.currency(),
                decision.source());
        return new Simulation(
                new Draws(Map.of(), 2 * pairs, 2 * pairs), strategies, List.of("cost", "effect"), plain, totals);
    }
}
