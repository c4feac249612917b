package org.qalyx.core.decision;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Noise;
import org.qalyx.api.analysis.Simulation;

/** The variation between patients in costs, effects and net benefits, from that in a simulation's outcomes. */
public final class PatientNoise {
    private final Simulation simulation;
    private final Noise noise;

    private PatientNoise(Simulation simulation, Noise noise) {
        this.simulation = simulation;
        this.noise = noise;
    }

    /** Returns nothing for a cohort model, or for one patient a draw. */
    public static Optional<PatientNoise> of(Simulation simulation) {
        return simulation.noise().map(noise -> new PatientNoise(simulation, noise));
    }

    public int patients() {
        return noise.patients();
    }

    /** Returns the weights by outcome that add these outcomes up. */
    public double[] sumOf(List<String> outcomes) {
        return simulation.outcomes().stream()
                .mapToDouble(outcome -> outcomes.contains(outcome) ? 1 : 0)
                .toArray();
    }

    /** Returns the weights by outcome that make the net monetary benefit. */
    public double[] netBenefit(double threshold) {
        Decision decision = simulation.decision();
        double[] costs = sumOf(decision.costs());
        double[] effects = sumOf(decision.effects());
        return IntStream.range(0, costs.length)
                .mapToDouble(o -> decision.netBenefit(costs[o], effects[o], threshold))
                .toArray();
    }

    /** Returns the covariance of one patient's weighted totals under two strategies. */
    public double covariance(double[] weights, int strategy, int other) {
        double sum = 0;
        for (int a = 0; a < weights.length; a++) {
            for (int b = 0; b < weights.length; b++) {
                sum += weights[a] * weights[b] * noise.covariance(strategy, a, other, b);
            }
        }
        return sum;
    }

    /** Returns the variance of the difference that the choice between two strategies makes to one patient. */
    public double differenceVariance(double[] weights, int strategy, int other) {
        double apart = covariance(weights, strategy, strategy) + covariance(weights, other, other);
        // Rounding can take a true zero just below it.
        return Math.max(0, apart - 2 * covariance(weights, strategy, other));
    }

    /** Returns the standard error of one draw's weighted total. */
    public double error(double[] weights, int strategy) {
        return Math.sqrt(Math.max(0, covariance(weights, strategy, strategy)) / patients());
    }

    /** Returns the standard error of one draw's difference between two strategies. */
    public double differenceError(double[] weights, int strategy, int other) {
        return Math.sqrt(differenceVariance(weights, strategy, other) / patients());
    }
}
