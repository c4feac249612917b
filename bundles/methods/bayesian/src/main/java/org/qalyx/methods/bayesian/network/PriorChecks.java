package org.qalyx.methods.bayesian.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.core.mcmc.Posterior;
import org.qalyx.methods.bayesian.HeterogeneityPrior;

/** Warns where a result comes from a prior and not from the studies. */
final class PriorChecks {
    /** A prior more than this many times as wide as the posterior supplies under a ninth of its precision. */
    private static final double VAGUE_RATIO = 3;

    private static final double NEAR_BOUND = 0.9;
    private static final int FEWEST_DEGREES = 3;

    private PriorChecks() {}

    static void warn(Network network, NetworkPriors priors, Posterior posterior, Result report) {
        List<String> unbounded = network.binomial() ? unbounded(network) : List.of();
        if (!unbounded.isEmpty()) {
            report.warn(
                    "Because of arms in which no patient, or every patient, had the event, the studies do not bound the effect of "
                            + String.join(", ", unbounded) + " against " + network.treatments.get(0)
                            + ". Its size comes from the prior. Do not use it in a model without a realistic 'prior_sd'.");
        }
        List<String> vague = IntStream.range(1, network.treatments.size())
                .filter(t -> VAGUE_RATIO
                                * posterior
                                        .marginal(posterior.names().get(t - 1))
                                        .sd()
                        > priors.effect().sd())
                .mapToObj(network.treatments::get)
                .filter(name -> !unbounded.contains(name))
                .toList();
        if (!vague.isEmpty()) {
            report.say("The prior has a marked influence on the effect of " + String.join(", ", vague) + ".");
        }
        HeterogeneityPrior heterogeneity = priors.heterogeneity();
        if (heterogeneity == null) {
            return;
        }
        int degrees = network.arms() - network.studies.size() - (network.treatments.size() - 1);
        if (degrees < FEWEST_DEGREES) {
            report.warn(
                    "The network has only " + degrees + (degrees == 1 ? " comparison" : " comparisons")
                            + " beyond those needed to connect it, so tau and the width of every interval depend on the prior for tau. Choose it with 'tau_prior' and try others.");
        } else if (posterior.marginal(NetworkMethod.TAU).upper() > NEAR_BOUND * heterogeneity.upper()) {
            report.warn("The posterior of tau reaches the bound of its prior, " + Wording.number(heterogeneity.upper())
                    + ". Raise 'tau_upper', or choose another 'tau_prior'.");
        }
    }

    /**
     * A study bounds one treatment's effect from below, relative to another's, if the first has an event and the second a
     * patient without one. An effect is bounded if such links lead both to it from the reference and back.
     */
    private static List<String> unbounded(Network network) {
        boolean[] above = linked(network, true);
        boolean[] below = linked(network, false);
        return IntStream.range(0, above.length)
                .filter(t -> !above[t] || !below[t])
                .mapToObj(network.treatments::get)
                .toList();
    }

    private static boolean[] linked(Network network, boolean upwards) {
        boolean[] reached = new boolean[network.treatments.size()];
        reached[0] = true;
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        while (!open.isEmpty()) {
            for (int arm : network.armsOf[open.pop()]) {
                for (int k = network.first[network.study[arm]]; k < network.first[network.study[arm] + 1]; k++) {
                    int withEvent = upwards ? arm : k;
                    int without = upwards ? k : arm;
                    if (!reached[network.treatment[k]]
                            && network.value[withEvent] > 0
                            && network.value[without] < network.size[without]) {
                        reached[network.treatment[k]] = true;
                        open.push(network.treatment[k]);
                    }
                }
            }
        }
        return reached;
    }
}
